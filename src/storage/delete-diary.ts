import { deleteFiles } from './copy-files.ts';
import { BULK, withDatabase } from './database.ts';
import { deleteDrafts } from './drafts.ts';
import { StorageError } from './failure.ts';
import { freeUnusedFiles } from './free-files.ts';
import { keepRosterFile } from './rosters.ts';
import { rangeAfter, writing } from './rows.ts';

/** Removes a diary from the device: both copies, its drafts, its unsaved entries and the files that only it used. */
export async function deleteDiary(slot: string): Promise<void> {
  // A database that does not work must be found out before the only other copy goes.
  await withDatabase((database) => database.getKey('diaries', slot));
  // The second copy goes first: if the page died in between, it would restore what was deleted.
  await deleteFiles(slot);
  await withDatabase((database) => {
    const transaction = writing(database);
    return Promise.all([
      transaction.objectStore('diaries').delete(slot),
      transaction.objectStore('entries').delete(rangeAfter(slot, 0)),
      transaction.objectStore('packs').delete(rangeAfter(slot, 0)),
      transaction.done,
    ]);
  }, BULK);
  // Another page may have made a copy meanwhile, finding that the diary had none.
  await deleteFiles(slot);
  await deleteDrafts(`${slot}:`);
  await keepRosterFile(slot, undefined);
  await freeUnusedFiles().catch(({ message }: Error) => {
    throw new StorageError(
      `Il diario è eliminato, ma i suoi allegati potrebbero essere ancora qui. ${message}`,
    );
  });
}
