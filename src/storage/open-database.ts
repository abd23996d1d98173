// Opening the database, and what each engine needs around that after a crash.
import { deleteDB, openDB, type IDBPDatabase } from 'idb';
import type { Stores } from './schema.ts';

export const DATABASE_NAME = 'diario-di-sala';
const SCRATCH = 'diario-di-sala-scratch';

/**
 * A crash can leave half a record at the end of Chromium's LevelDB log. Chromium goes on writing after
 * it (`reuse_logs`, which it turned off on ChromeOS alone, for corrupting IndexedDB: see
 * third_party/leveldatabase/env_chromium.cc and https://crbug.com/460568). At the next start it finds
 * the log corrupt and erases every database of the site. Deleting any database makes it compact into
 * a new log (`kDeferredWithCompaction` in content/browser/indexed_db/instance/leveldb/backing_store.cc),
 * so each page makes one in order to delete it. tests/browser/crash.spec.ts reproduces the fault.
 * Says whether it could, and never rejects.
 */
export async function renewLog(): Promise<boolean> {
  try {
    (await openDB(SCRATCH)).close();
    await deleteDB(SCRATCH);
    return true;
  } catch {
    return false;
  }
}

/**
 * Chromium and Firefox replace a corrupt database with an empty one. WebKit leaves it there, and fails
 * to open it for ever. Its message could also mean a full or locked disk, so the file counts as corrupt
 * only if another database has just been made, and WebKit cannot even read this one's name.
 */
async function isCorrupt(
  { message }: Error,
  madeAnother: Promise<boolean>,
  database: string,
): Promise<boolean> {
  if (message !== 'Unable to open database file on disk' || !(await madeAnother)) return false;
  return !(await indexedDB.databases()).some(({ name }) => name === database);
}

/** Opens the database called `name`, replacing it with an empty one if it is corrupt. */
export async function openOrReplace<T>(
  name: string,
  open: () => Promise<T>,
  makeAnother: () => Promise<boolean>,
): Promise<T> {
  try {
    return await open();
  } catch (error) {
    if (!(await isCorrupt(error as Error, makeAnother(), name))) throw error;
    // Another tab may have replaced it meanwhile.
    return open().catch(() => deleteDB(name).then(open));
  }
}

/** `onEnd` is called if the browser drops the connection, or another tab needs it closed. */
export async function openDatabase(onEnd: () => void): Promise<IDBPDatabase<Stores>> {
  const renewed = renewLog();
  const open = (): Promise<IDBPDatabase<Stores>> =>
    openDB<Stores>(DATABASE_NAME, 1, {
      upgrade(database) {
        database.createObjectStore('diaries', { keyPath: 'slot' });
        for (const name of ['entries', 'packs', 'keys', 'documents'] as const)
          database.createObjectStore(name);
      },
      blocking: onEnd,
      terminated: onEnd,
    });
  return openOrReplace(DATABASE_NAME, open, () => renewed);
}
