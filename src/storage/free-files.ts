// Frees the bytes that nothing on the device names any more. Two diaries may share a file, so it looks
// at them all, wherever their entries lie: a count of owners would miss what an earlier release deletes.
import { attachedFiles } from '../diary/files.ts';
import type { Entry } from '../diary/types.ts';
import { fileNames, readFiles, slotsWithFiles } from './copy-files.ts';
import { BULK, withDatabase } from './database.ts';
import { inFilesTurn } from './file-bytes.ts';
import { copiedHashes, deleteCopies } from './file-copies.ts';
import { deleteStoredFiles, storedSizes } from './file-database.ts';
import { readLocal } from './local.ts';
import { draftedHashes } from './photo-drafts.ts';
import { rangeAfter } from './rows.ts';
import { slotsWithUnsaved, type Kept } from './unsaved-entries.ts';

async function hashesInUse(): Promise<Set<string>> {
  const used = new Set(draftedHashes());
  const note = (entries: Entry[]): void => {
    // A damaged row may be anything.
    for (const { sha256 } of attachedFiles(entries.filter(Boolean))) used.add(sha256);
  };
  for (const slot of await withDatabase((database) => database.getAllKeys('diaries')))
    note(await withDatabase((database) => database.getAll('entries', rangeAfter(slot, 0)), BULK));
  for (const slot of slotsWithUnsaved()) note(readLocal<Kept>(`${slot}:unsaved`)?.entries ?? []);
  for (const slot of await slotsWithFiles()) {
    for (const held of await readFiles<Entry[] | Kept>(slot, await fileNames(slot)))
      note(Array.isArray(held) ? held : held.entries);
  }
  return used;
}

/** If the diaries cannot be read it rejects, and frees nothing. */
export const freeUnusedFiles = (): Promise<void> =>
  inFilesTurn(async () => {
    const [stored, copied] = [[...(await storedSizes()).keys()], await copiedHashes()];
    if (stored.length + copied.length === 0) return;
    const used = await hashesInUse();
    // The second copy goes first: if the page died in between, it would restore what was deleted.
    await deleteCopies(copied.filter((hash) => !used.has(hash)));
    await deleteStoredFiles(stored.filter((hash) => !used.has(hash)));
  });
