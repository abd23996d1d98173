// The bytes of attached files, deflated, by hash. They have a database of their own: a further store in
// the diaries' database would raise its version, and lock out the tabs of an earlier release.
import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { PackedFile } from '../diary/files.ts';
import { committed, STRICT } from './database.ts';
import { explainFailure, Stalled, withDeadline } from './failure.ts';
import { openOrReplace, renewLog } from './open-database.ts';

const NAME = 'diario-di-sala-files';
const PATIENCE_MS = 20_000;
const STORES = ['files', 'sizes'] as const;

interface FileStores extends DBSchema {
  files: { key: string; value: PackedFile };
  /** The deflated sizes, so that adding them up reads no file. */
  sizes: { key: string; value: { sha256: string; packed: number } };
}

type FileDatabase = IDBPDatabase<FileStores>;

async function open(): Promise<FileDatabase> {
  const attempt = (): Promise<FileDatabase> =>
    openDB<FileStores>(NAME, 1, {
      upgrade(database) {
        for (const name of STORES) database.createObjectStore(name, { keyPath: 'sha256' });
      },
    });
  return openOrReplace(NAME, attempt, renewLog);
}

/** Each use has its own connection, so none is held that the browser could drop or a later release wait for. */
function withFiles<T>(work: (database: FileDatabase) => Promise<T>): Promise<T> {
  const run = async (): Promise<T> => {
    const database = await open();
    return work(database).finally(() => database.close());
  };
  return withDeadline(run(), PATIENCE_MS).catch((error: Error) =>
    Promise.reject(error instanceof Stalled ? error : explainFailure(error, true)),
  );
}

export const getStoredFile = (sha256: string): Promise<PackedFile | undefined> =>
  withFiles((database) => database.get('files', sha256));

/** The deflated size of every stored file, by hash. */
export const storedSizes = (): Promise<Map<string, number>> =>
  withFiles(async (database) => {
    return new Map((await database.getAll('sizes')).map(({ sha256, packed }) => [sha256, packed]));
  });

/** Resolves after a strict commit. */
export const putStoredFile = (file: PackedFile): Promise<unknown> =>
  withFiles((database) => {
    const transaction = database.transaction(STORES, 'readwrite', STRICT);
    const put = async (): Promise<unknown> =>
      Promise.all([
        transaction.objectStore('files').put(file),
        transaction.objectStore('sizes').put({ sha256: file.sha256, packed: file.deflated.length }),
      ]);
    return committed(transaction, put());
  });

export const deleteStoredFiles = (hashes: string[]): Promise<unknown> =>
  withFiles((database) => {
    const transaction = database.transaction(STORES, 'readwrite', STRICT);
    const requests = STORES.flatMap((name) =>
      hashes.map((hash) => transaction.objectStore(name).delete(hash)),
    );
    return committed(transaction, Promise.all(requests));
  });
