import { deleteDB, type IDBPDatabase } from 'idb';
import { explainFailure, Stalled, withDeadline } from './failure.ts';
import { DATABASE_NAME, openDatabase } from './open-database.ts';
import { whileOnPage } from './page-life.ts';
import type { Stores } from './schema.ts';

export type { StoredSummary, Stores, Summary } from './schema.ts';

export type Database = IDBPDatabase<Stores>;

export const STRICT = { durability: 'strict' } as const;

/** How long anything but a whole diary's worth of rows may take before it counts as failed. */
const PATIENCE_MS = 8000;
/** For reading or writing up to 50,000 rows on a slow phone. */
export const BULK = { patience: 60_000 };

let connection: Promise<Database> | undefined;
let wasConnected = false;

/** Closes a connection once its transactions end. The next use opens another. */
function disconnect(which = connection): void {
  if (which === connection) connection = undefined;
  which?.then((database) => database.close()).catch(() => undefined);
}

/** Deletes the database and all that it holds. The second copies stay. */
export function eraseDatabase(): Promise<void> {
  disconnect();
  return withDeadline(deleteDB(DATABASE_NAME), BULK.patience).catch((error: Error) =>
    Promise.reject(error instanceof Stalled ? error : explainFailure(error, wasConnected)),
  );
}

/**
 * Runs `work` on the database, and fails with `Stalled` rather than wait for ever. Safari drops
 * connections in the background, so any other storage failure is retried once on a new one: `work` must
 * be safe to repeat. Its own errors pass through.
 */
export async function withDatabase<T>(
  work: (database: Database) => Promise<T>,
  { retry = true, patience = PATIENCE_MS } = {},
): Promise<T> {
  await whileOnPage();
  const used = (connection ??= openDatabase(() => disconnect()));
  let connected = false;
  const run = async (database: Database): Promise<T> => {
    connected = wasConnected = true;
    await whileOnPage();
    return withDeadline(work(database), patience);
  };
  try {
    return await run(await withDeadline(used, PATIENCE_MS));
  } catch (error) {
    const stalled = error instanceof Stalled;
    if (connected && !stalled && !(error instanceof DOMException)) throw error;
    disconnect(used);
    if (stalled) throw error;
    if (retry) return withDatabase(work, { retry: false, patience });
    throw explainFailure(error as Error, wasConnected);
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
