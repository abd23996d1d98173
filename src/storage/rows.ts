// How entries lie in the database. Each has its row. Every full run of 250 is also kept as one piece
// of JSON, written in the same transaction, because 20 of those read far faster than 5,000 rows.
import type { IDBPTransaction } from 'idb';
import type { Entry } from '../diary/types.ts';
import { STRICT, withDatabase, type Database, type Stores } from './database.ts';

const PACK = 250;

const STORES = ['diaries', 'entries', 'packs'] as const;
export type Writing = IDBPTransaction<Stores, typeof STORES, 'readwrite'>;
export const writing = (database: Database): Writing => database.transaction(STORES, 'readwrite', STRICT);

export const after = (slot: string, seq: number): IDBKeyRange =>
  IDBKeyRange.bound([slot, seq + 1], [slot, Infinity]);

/** Stores the pack that `entry` completes, if it completes one. `earlier` holds at least the entries before it. */
export function packUpTo(
  transaction: Writing,
  slot: string,
  earlier: Entry[],
  entry: Entry,
): Promise<unknown> | undefined {
  if (entry.seq % PACK !== 0) return undefined;
  const json = JSON.stringify([...earlier.slice(entry.seq - PACK, entry.seq - 1), entry]);
  return transaction.objectStore('packs').put(json, [slot, entry.seq]);
}

/** A diary's entries, from the start or after number `seq`. */
export function readEntries(slot: string, seq = 0): Promise<Entry[]> {
  return withDatabase(async (database) => {
    const packs = seq === 0 ? await database.getAll('packs', after(slot, 0)) : [];
    // The rows are the record, so they take over wherever the packs stop following one another.
    const packed = packs
      .flatMap((json): Entry[] => JSON.parse(json))
      .filter((entry, index) => entry.seq === index + 1);
    return packed.concat(await database.getAll('entries', after(slot, seq + packed.length)));
  });
}
