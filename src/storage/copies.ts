// Changes to a stored diary as a whole. Entries are added one by one in session.ts.
import { randomId, sharedLength } from '../diary/chain.ts';
import { fold } from '../diary/state.ts';
import type { Entry } from '../diary/types.ts';
import { committed, withDatabase, type StoredSummary } from './database.ts';
import { exportedCount, summarise } from './diaries.ts';
import { after, packUpTo, writing } from './rows.ts';
import { localNames, writeLocal } from './local.ts';

export function markExported(slot: string, count: number): void {
  if (count > exportedCount(slot)) writeLocal(`${slot}:exported`, count);
}

export async function deleteDiary(slot: string): Promise<void> {
  await withDatabase((database) => {
    const transaction = writing(database);
    return Promise.all([
      transaction.objectStore('diaries').delete(slot),
      transaction.objectStore('entries').delete(after(slot, 0)),
      transaction.objectStore('packs').delete(after(slot, 0)),
      transaction.done,
    ]);
  });
  for (const name of localNames(`${slot}:`)) writeLocal(name, undefined);
}

export type Stored = { slot: string; outcome: 'added' | 'extended' | 'present' | 'branch' };

const sealedValues = ({ personal = {} }: Entry): number =>
  Object.values(personal).filter((field) => 'value' in field).length;

/**
 * Stores a whole diary without ever losing an entry. It extends the device's copy if it continues
 * it, changes nothing if the device has it all, and takes a slot of its own if the two have branched.
 */
export async function storeDiary(entries: Entry[], exported = 0): Promise<Stored> {
  const state = fold(entries);
  const stored = await withDatabase(async (database) => {
    const transaction = writing(database);
    const [diaries, rows] = [transaction.objectStore('diaries'), transaction.objectStore('entries')];

    const write = async (slot: string, held: Entry[], before?: StoredSummary): Promise<void> => {
      // A full copy restores the personal fields that a copy without them left out, never the reverse.
      const fresh = entries.filter(
        (entry, index) => !held[index] || sealedValues(entry) > sealedValues(held[index]),
      );
      const summary = before && held.length >= entries.length ? before : summarise(slot, state);
      const merged = [...held];
      for (const entry of fresh) merged[entry.seq - 1] = entry;
      await Promise.all([
        ...fresh.map((entry) => rows.put(entry, [slot, entry.seq])),
        ...(fresh.length > 0 ? merged.map((entry) => packUpTo(transaction, slot, merged, entry)) : []),
        diaries.put(summary),
      ]);
    };

    const place = async (): Promise<Stored> => {
      const copies = (await diaries.getAll()).filter(({ header }) => header.id === state.header.id);
      for (const copy of copies) {
        const held = await rows.getAll(after(copy.slot, 0));
        if (sharedLength(held, entries) < Math.min(held.length, entries.length)) continue;
        await write(copy.slot, held, copy);
        return { slot: copy.slot, outcome: held.length < entries.length ? 'extended' : 'present' };
      }
      // Never a slot used before: a tab may still hold another branch that was deleted from it.
      const slot = `${state.header.id}-${randomId().slice(0, 8)}`;
      await write(slot, []);
      return { slot, outcome: copies.length > 0 ? 'branch' : 'added' };
    };
    return committed(transaction, place());
  });
  markExported(stored.slot, exported);
  return stored;
}
