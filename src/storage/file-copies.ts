// The second copy of attached files: one cache for all diaries, since two may share a file.
// copy-files.ts says why it is a cache, and why nothing in it is overwritten.
import type { PackedFile } from '../diary/files.ts';
import { orElse } from './copy-files.ts';

const CACHE = 'diario-di-sala:files';
/** Only a key: nothing is ever requested from this address. */
const FOLDER = '/diario-di-sala-files/';
const SIZE = 'Unpacked-Size';
const PATIENCE_MS = 20_000;

/** It creates nothing. */
export const copiedHashes = (): Promise<string[]> =>
  orElse(async () => {
    const keys = (await caches.has(CACHE)) ? await (await caches.open(CACHE)).keys() : [];
    return keys.map(({ url }) => url.split(FOLDER)[1] ?? '');
  }, []);

export function getCopy(sha256: string): Promise<PackedFile | undefined> {
  const read = async (): Promise<PackedFile | undefined> => {
    const response = await (await caches.open(CACHE)).match(FOLDER + sha256);
    if (!response) return undefined;
    const deflated = new Uint8Array(await response.arrayBuffer());
    return { sha256, size: Number(response.headers.get(SIZE)), deflated };
  };
  return orElse(read, undefined, PATIENCE_MS);
}

/** Whether the copy was made. It never rejects. */
export function putCopy({ sha256, size, deflated }: PackedFile): Promise<boolean> {
  const write = async (): Promise<boolean> => {
    const response = new Response(deflated, { headers: { [SIZE]: String(size) } });
    await (await caches.open(CACHE)).put(FOLDER + sha256, response);
    return true;
  };
  return orElse(write, false, PATIENCE_MS);
}

export async function deleteCopies(hashes: string[]): Promise<void> {
  for (const sha256 of hashes) await (await caches.open(CACHE)).delete(FOLDER + sha256);
}
