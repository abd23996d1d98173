// A file's bytes in both their places. Nothing is taken on trust: bytes count only if their hash holds.
import type { Bytes } from '../base/bytes.ts';
import { unpackFile, type PackedFile } from '../diary/files.ts';
import { hasCopyFiles } from './copy-files.ts';
import { copiedHashes, getCopy, putCopy } from './file-copies.ts';
import { getStoredFile, putStoredFile, storedSizes } from './file-database.ts';

let queue: Promise<unknown> = Promise.resolve();

/**
 * Bytes are stored before the entry that names them. Doing both in one turn keeps a deletion in any tab
 * from freeing them in between. An insecure origin has no Web Locks, and orders this tab's work only.
 */
export function inFilesTurn<T>(work: () => Promise<T>): Promise<T> {
  const locks = globalThis.navigator?.locks;
  const result = queue.then(() => (locks ? locks.request('diario-di-sala:files', work) : work()));
  queue = result.catch(() => undefined);
  return result as Promise<T>;
}

type Sound = { packed: PackedFile; bytes: Bytes };

async function sound(packed: PackedFile | undefined, sha256: string): Promise<Sound | undefined> {
  const bytes = packed && (await unpackFile({ ...packed, sha256 }));
  return bytes && { packed, bytes };
}

/** From the database, or else from the second copy, which then mends it. It never rejects. */
export async function loadFile(sha256: string): Promise<Sound | undefined> {
  const stored = await sound(await getStoredFile(sha256).catch(() => undefined), sha256);
  if (stored) return stored;
  const copy = await sound(await getCopy(sha256), sha256);
  if (copy) await putStoredFile(copy.packed).catch(() => undefined);
  return copy;
}

/** Commits the bytes to the database, or rejects with a StorageError. The second copy follows if it can. */
export async function keepFile(file: PackedFile): Promise<void> {
  await putStoredFile(file);
  if (!(await sound(await getCopy(file.sha256), file.sha256))) await putCopy(file);
}

/** Gives each of the two places the files that only the other has. It never rejects. */
export async function mendFiles(): Promise<void> {
  if (!hasCopyFiles()) return;
  await inFilesTurn(async () => {
    const [stored, copied] = [new Set((await storedSizes()).keys()), new Set(await copiedHashes())];
    for (const sha256 of copied) if (!stored.has(sha256)) await loadFile(sha256);
    for (const sha256 of stored) {
      const file = copied.has(sha256) ? undefined : await loadFile(sha256);
      if (file) await putCopy(file.packed);
    }
  }).catch(() => undefined);
}
