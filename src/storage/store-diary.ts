import { countPersonalValues, randomId, sharedLength } from '../diary/chain.ts';
import { fold } from '../diary/state.ts';
import type { Entry } from '../diary/types.ts';
import { BULK, committed, withDatabase, type StoredSummary } from './database.ts';
import { markExported } from './exported.ts';
import { rangeAfter, linkedRun, putEntries, writing } from './rows.ts';
import { SecondCopy } from './second-copy.ts';
import { summarise } from './summary.ts';

export type Stored = { slot: string; outcome: 'added' | 'extended' | 'present' | 'branch' };

/**
 * Stores a whole diary without ever losing an entry. It extends the device's copy if it continues
 * it, changes nothing if the device has it all, and takes a slot of its own if the two have branched.
 */
export async function storeDiary(entries: Entry[], exported = 0): Promise<Stored> {
  const state = fold(entries);
  const { merged, ...stored } = await withDatabase(async (database) => {
    const transaction = writing(database);
    const diaries = transaction.objectStore('diaries');

    const write = async (slot: string, held: Entry[], before?: StoredSummary): Promise<Entry[]> => {
      // A full copy restores the personal fields that a copy without them left out, never the reverse.
      const fresh = entries.filter(
        (entry, index) => !held[index] || countPersonalValues(entry) > countPersonalValues(held[index]),
      );
      const merged = [...held];
      for (const entry of fresh) merged[entry.seq - 1] = entry;
      await Promise.all([
        putEntries(transaction, slot, merged, fresh),
        diaries.put(before && held.length >= entries.length ? before : summarise(slot, state)),
      ]);
      return merged;
    };

    const place = async (): Promise<Stored & { merged: Entry[] }> => {
      const copies = (await diaries.getAll()).filter(({ header }) => header.id === state.header.id);
      for (const copy of copies) {
        const held = await transaction.objectStore('entries').getAll(rangeAfter(copy.slot, 0));
        // A damaged copy is left as it is, beside the sound one.
        if (linkedRun(held).length < held.length) continue;
        if (sharedLength(held, entries) < Math.min(held.length, entries.length)) continue;
        const outcome = held.length < entries.length ? 'extended' : 'present';
        return { slot: copy.slot, outcome, merged: await write(copy.slot, held, copy) };
      }
      // Never a slot used before: a tab may still hold another branch that was deleted from it.
      const slot = `${state.header.id}-${randomId().slice(0, 8)}`;
      return { slot, outcome: copies.length > 0 ? 'branch' : 'added', merged: await write(slot, []) };
    };
    return committed(transaction, place());
  }, BULK);
  markExported(stored.slot, exported);
  await new SecondCopy(stored.slot).update(merged);
  return stored;
}
