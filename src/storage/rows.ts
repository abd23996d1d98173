// How entries lie in the database. Each has its row. Every full run of 250 is also kept as one piece
// of JSON, a pack, written in the same transaction, because 20 of those read far faster than 5,000 rows.
import type { IDBPTransaction } from 'idb';
import { lacksPersonalData } from '../diary/chain.ts';
import type { Entry } from '../diary/types.ts';
import { STRICT, withDatabase, type Database, type Stores } from './database.ts';

const PACK = 250;

const STORES = ['diaries', 'entries', 'packs'] as const;
export type Writing = IDBPTransaction<Stores, typeof STORES, 'readwrite'>;
export const writing = (database: Database): Writing => database.transaction(STORES, 'readwrite', STRICT);

export const rangeAfter = (slot: string, seq: number): IDBKeyRange =>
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

/** Stores the rows in `changed`, which are some of the diary's `entries`, and renews the packs from there on. */
export function putEntries(
  transaction: Writing,
  slot: string,
  entries: Entry[],
  changed: Entry[],
): Promise<unknown> {
  const repacked = changed[0] ? entries.slice(changed[0].seq - 1) : [];
  // Async, so that a request refused on the spot does not leave the earlier ones with nobody to await them.
  return Promise.all([
    ...changed.map(async (entry) => transaction.objectStore('entries').put(entry, [slot, entry.seq])),
    ...repacked.map(async (entry) => packUpTo(transaction, slot, entries, entry)),
  ]);
}

/** The first of `entries` that name one another in turn, starting after `before`. It checks no hash. */
export function linkedRun(entries: Entry[], before?: Entry): Entry[] {
  const end = entries.findIndex((entry, index) => {
    const previous = index > 0 ? entries[index - 1] : before;
    return entry?.seq !== (previous?.seq ?? 0) + 1 || entry.prev !== (previous?.hash ?? null);
  });
  return end < 0 ? entries : entries.slice(0, end);
}

/**
 * The rows are the record, so they take over from a pack that is unreadable, or that lacks personal
 * fields: it may come from a tab that had a copy without them while the rows were given them back.
 */
function unpack(json: string): Entry[] {
  try {
    const entries: Entry[] = JSON.parse(json);
    return lacksPersonalData(entries) ? [] : entries;
  } catch {
    return [];
  }
}

/** A diary's entries as they are stored, from the start or after number `seq`. */
export function readEntries(slot: string, seq = 0): Promise<Entry[]> {
  return withDatabase(async (database) => {
    const packs = seq === 0 ? await database.getAll('packs', rangeAfter(slot, 0)) : [];
    const packed = linkedRun(packs.flatMap(unpack));
    return packed.concat(await database.getAll('entries', rangeAfter(slot, seq + packed.length)));
  });
}
