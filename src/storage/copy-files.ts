// Where a diary's files lie outside IndexedDB: one cache of the Cache API for each diary. Browsers keep
// caches in files of their own, so damage to the database does not reach them. The origin's private file
// system would do as well, but WebKitGTK has none, and Safari long wrote to it only from a worker.
// Chromium drops a file before it writes another of the same name, so none is ever overwritten.
import { withDeadline } from './failure.ts';

const PREFIX = 'diario-di-sala:copy:';
/** Only a key: nothing is ever requested from this address. */
const FOLDER = '/diario-di-sala-copy/';
const PATIENCE_MS = 5000;

/** False on an insecure origin. */
export const hasCopyFiles = (): boolean => !!globalThis.caches;

/** Runs `work`, and gives `otherwise` if caches are missing, failing or hung. The copy never stops the diary. */
export const orElse = <T>(work: () => Promise<T>, otherwise: T, patience = PATIENCE_MS): Promise<T> =>
  withDeadline((async () => work())(), patience).catch(() => otherwise);

export const slotsWithFiles = (): Promise<string[]> =>
  orElse(async () => {
    const names = await caches.keys();
    return names.filter((name) => name.startsWith(PREFIX)).map((name) => name.slice(PREFIX.length));
  }, []);

export async function deleteFiles(slot: string): Promise<void> {
  if ((await slotsWithFiles()).includes(slot)) await caches.delete(PREFIX + slot);
}

export type Files = {
  names: () => Promise<string[]>;
  /** Undefined if the file is missing or unreadable. */
  read: <T>(name: string) => Promise<T | undefined>;
  write: (name: string, value: unknown) => Promise<void>;
  remove: (name: string) => Promise<unknown>;
};

/** Once the diary is deleted, what is written through these goes nowhere, so a late write cannot bring it back. */
export async function openFiles(slot: string): Promise<Files> {
  const cache = await caches.open(PREFIX + slot);
  return {
    names: async () => (await cache.keys()).map(({ url }) => url.split(FOLDER)[1] ?? ''),
    read: (name) =>
      cache
        .match(FOLDER + name)
        .then((response) => response?.json())
        .catch(() => undefined),
    write: (name, value) => cache.put(FOLDER + name, new Response(JSON.stringify(value))),
    remove: (name) => cache.delete(FOLDER + name),
  };
}

/** The names of a diary's files. It creates nothing. */
export const fileNames = (slot: string): Promise<string[]> =>
  orElse(async () => ((await caches.has(PREFIX + slot)) ? (await openFiles(slot)).names() : []), []);

/** What the named files hold, without the unreadable ones. */
export async function readFiles<T>(slot: string, names: string[]): Promise<T[]> {
  if (names.length === 0) return [];
  const read = async (): Promise<(T | undefined)[]> =>
    Promise.all(names.map((await openFiles(slot)).read<T>));
  return (await orElse(read, [], PATIENCE_MS + 100 * names.length)).filter((value) => value !== undefined);
}
