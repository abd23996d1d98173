// The base map is a file in the origin's private file system, so no write of it ever touches the diaries' database.
import { formatSize } from '../base/file-size.ts';
import type { Position } from '../geo/types.ts';
import { StorageError } from './failure.ts';

export type BaseMapDetails = {
  name: string;
  size: number;
  /** Its format and reference system, in words. */
  kind: string;
  /** South-west and north-east corners. */
  extent: [Position, Position];
  attribution?: string;
  advice?: { text: string; command: string };
};

export type KeptBaseMap = BaseMapDetails & { id: string };

/** The room that must still be free for diaries and their attached files once a map is stored. */
export const DIARY_RESERVE = 300 * 1024 * 1024;

const FOLDER = 'diario-di-sala-base-map';
const PIECE_BYTES = 8 * 1024 * 1024;

/** TypeScript has these for workers only. Safari before 26 has no other way to write. */
type Writer = {
  write: (bytes: Uint8Array, options: { at: number }) => number;
  truncate: (size: number) => void;
  flush: () => void;
  close: () => void;
};
type Writable = FileSystemFileHandle & { createSyncAccessHandle: () => Promise<Writer> };

async function openFolder(): Promise<FileSystemDirectoryHandle> {
  try {
    return await (await navigator.storage.getDirectory()).getDirectoryHandle(FOLDER, { create: true });
  } catch {
    throw new StorageError(
      'Qui il browser non può conservare una carta. Apri il sito con https://, fuori dalla navigazione privata, o usa un altro browser.',
    );
  }
}

async function namesIn(folder: FileSystemDirectoryHandle): Promise<string[]> {
  const names: string[] = [];
  for await (const name of folder.keys()) names.push(name);
  return names.sort();
}

const fileIn = async (folder: FileSystemDirectoryHandle, name: string): Promise<File> =>
  (await folder.getFileHandle(name)).getFile();

/** A map counts only once its details are written, which happens last. */
async function newestWhole(folder: FileSystemDirectoryHandle): Promise<KeptBaseMap | undefined> {
  for (const name of (await namesIn(folder)).filter((each) => each.endsWith('.json')).reverse()) {
    try {
      const kept = JSON.parse(await (await fileIn(folder, name)).text()) as KeptBaseMap;
      if ((await fileIn(folder, kept.id)).size === kept.size) return kept;
    } catch {
      // Still being written, or cut short by a crash. The one before it stands.
    }
  }
  return undefined;
}

async function removeAllBut(folder: FileSystemDirectoryHandle, kept?: KeptBaseMap): Promise<void> {
  for (const name of await namesIn(folder))
    if (name.replace(/\.json$/, '') !== kept?.id) await folder.removeEntry(name);
}

const clearLeftovers = async (folder: FileSystemDirectoryHandle): Promise<void> =>
  removeAllBut(folder, await newestWhole(folder)).catch(() => undefined);

/** The map on this device, if any. It also frees the room of a copy that was interrupted. */
export async function keptBaseMap(): Promise<KeptBaseMap | undefined> {
  const folder = await openFolder().catch(() => undefined);
  if (!folder) return undefined;
  await navigator.locks.request(FOLDER, { ifAvailable: true }, (lock) => lock && clearLeftovers(folder));
  return newestWhole(folder);
}

export const baseMapFile = async (id: string): Promise<File> => fileIn(await openFolder(), id);

export async function removeBaseMap(): Promise<void> {
  await navigator.locks.request(FOLDER, async () => removeAllBut(await openFolder()));
}

function noRoom(size: number, replacing: boolean): StorageError {
  return new StorageError(
    `Non c'è spazio per questa carta: occupa ${formatSize(size)}, e ${formatSize(DIARY_RESERVE)} devono restare liberi per i diari. ` +
      `${replacing ? 'Rimuovi prima la carta attuale, libera' : 'Libera'} spazio sul dispositivo o ritaglia la carta sulla zona che serve.`,
  );
}

async function writeTo(
  folder: FileSystemDirectoryHandle,
  name: string,
  work: (writer: Writer) => unknown,
): Promise<void> {
  const writer = await (
    (await folder.getFileHandle(name, { create: true })) as Writable
  ).createSyncAccessHandle();
  try {
    await work(writer);
    writer.flush();
  } finally {
    writer.close();
  }
}

async function copy(from: Blob, to: Writer, onProgress?: (fraction: number) => void): Promise<void> {
  for (let at = 0; at < from.size; at += PIECE_BYTES) {
    const piece = new Uint8Array(await from.slice(at, at + PIECE_BYTES).arrayBuffer());
    if (to.write(piece, { at }) !== piece.length) throw new DOMException('', 'QuotaExceededError');
    onProgress?.((at + piece.length) / from.size);
  }
}

/** Runs in a worker. The present map stays until the new one is whole. */
export async function keepBaseMap(
  file: Blob,
  details: BaseMapDetails,
  onProgress: (fraction: number) => void,
): Promise<void> {
  const folder = await openFolder();
  await navigator.locks.request(FOLDER, async () => {
    await clearLeftovers(folder);
    const present = await newestWhole(folder);
    const { quota = Infinity, usage = 0 } = (await navigator.storage.estimate?.()) ?? {};
    if (quota - usage < file.size + DIARY_RESERVE) throw noRoom(file.size, !!present);
    const id = String(Math.max(Date.now(), Number(present?.id ?? 0) + 1));
    try {
      // A browser may report a made-up quota, against fingerprinting. Claiming the room for a moment tests the real one.
      await writeTo(folder, id, (writer) => {
        writer.truncate(file.size + DIARY_RESERVE);
        writer.truncate(0);
      });
      await writeTo(folder, id, (writer) => copy(file, writer, onProgress));
      await writeTo(folder, `${id}.json`, (writer) =>
        copy(new Blob([JSON.stringify({ ...details, id })]), writer),
      );
    } catch (error) {
      if ((error as Error).name === 'QuotaExceededError') throw noRoom(file.size, !!present);
      throw new StorageError(
        'La copia della carta si è interrotta. Controlla che il file sia ancora al suo posto e che ci sia spazio, poi riprova.',
      );
    } finally {
      await clearLeftovers(folder);
    }
  });
}
