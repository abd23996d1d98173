import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { Entry, Header, Stamp } from '../diary/types.ts';

/** What the list of diaries shows, kept beside the entries in the same transaction. */
export type StoredSummary = {
  /** The diary's place on this device: its id, with a suffix if it came from a file. */
  slot: string;
  header: Header;
  opened: Stamp;
  updated: Stamp;
  count: number;
  operator: string;
  phase: string | null;
  /** The variant last used, in any phase. */
  variant: string | null;
  listName: string;
  closed: boolean;
};

/** `exported` is how many entries the last exported PDF held. */
export type Summary = StoredSummary & { exported: number };

export interface Stores extends DBSchema {
  diaries: { key: string; value: StoredSummary };
  entries: { key: [slot: string, seq: number]; value: Entry };
  packs: { key: [slot: string, lastSeq: number]; value: string };
  /** Apart from the rest, because some iPhones fail to store a CryptoKey. */
  keys: { key: string; value: unknown };
  /** Anything else that must outlive the page, such as the work on a debrief. */
  documents: { key: string; value: unknown };
}

export type Database = IDBPDatabase<Stores>;

export const STRICT = { durability: 'strict' } as const;

let connection: Promise<Database> | undefined;

/**
 * A crash can leave half a record at the end of Chromium's LevelDB log. Chromium goes on writing
 * after it, finds the log corrupt at the next start, and erases every database of the site. Deleting
 * any database makes it compact into a new log first, so each page makes one in order to delete it.
 */
function renewLog(): void {
  const name = 'diario-di-sala-scratch';
  const request = indexedDB.open(name);
  request.onsuccess = () => {
    request.result.close();
    indexedDB.deleteDatabase(name);
  };
}

function connect(): Promise<Database> {
  renewLog();
  const forget = (): void => {
    void connection?.then(
      (database) => database.close(),
      () => undefined,
    );
    connection = undefined;
  };
  return openDB<Stores>('diario-di-sala', 1, {
    upgrade(database) {
      database.createObjectStore('diaries', { keyPath: 'slot' });
      for (const name of ['entries', 'packs', 'keys', 'documents'] as const) database.createObjectStore(name);
    },
    blocking: forget,
    terminated: forget,
  });
}

/** The device's storage failed. The message gives the cause and the next step. */
export class StorageError extends Error {}

function explain(error: Error, connected: boolean): StorageError {
  if (error.name === 'QuotaExceededError')
    return new StorageError('La memoria del dispositivo è piena. Libera spazio e riprova.');
  if (error.name === 'VersionError')
    return new StorageError('I dati sono di una versione più recente del sito. Aggiorna la pagina.');
  return new StorageError(
    connected
      ? 'Il collegamento con la memoria del browser si è interrotto. Riprova.'
      : 'La memoria del browser non è disponibile. Esci dalla navigazione privata o consenti i dati del sito, poi riprova.',
  );
}

/**
 * Runs `work` on the database. Safari drops connections in the background, so a storage failure is
 * retried once on a new one: `work` must be safe to repeat. Its own errors pass through.
 */
export async function withDatabase<T>(work: (database: Database) => Promise<T>, retry = true): Promise<T> {
  let database: Database | undefined;
  try {
    database = await (connection ??= connect());
    return await work(database);
  } catch (error) {
    if (database && !(error instanceof DOMException)) throw error;
    connection = undefined;
    database?.close();
    if (retry) return withDatabase(work, false);
    throw explain(error as Error, !!database);
  }
}

type Transaction = { abort: () => void; done: Promise<void>; error: DOMException | null };

/** Waits for `work` and for its transaction to commit. If either fails, nothing is stored. */
export async function committed<T>(transaction: Transaction, work: Promise<T>): Promise<T> {
  try {
    return (await Promise.all([work, transaction.done]))[0];
  } catch (error) {
    // Requests of an aborted transaction say only "aborted"; the transaction knows why.
    const cause = transaction.error ?? error;
    try {
      // Left alone, it would commit whatever came before the failure.
      transaction.abort();
    } catch {
      // The failure had aborted it already.
    }
    throw cause;
  }
}
