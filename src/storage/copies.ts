// Changes to a stored diary as a whole. Entries are added one by one in session.ts.
import { randomId, sharedLength } from '../diary/chain.ts';
import { fold } from '../diary/state.ts';
import type { Entry } from '../diary/types.ts';
import { committed, STRICT, withDatabase, type Summary } from './database.ts';
import { entriesAfter, summarise } from './diaries.ts';
import { localNames, writeLocal } from './local.ts';

export function markExported(slot: string, count: number): Promise<void> {
  return withDatabase(async (database) => {
    const { store, done } = database.transaction('diaries', 'readwrite', STRICT);
    const mark = async (): Promise<unknown> => {
      const summary = await store.get(slot);
      return summary && store.put({ ...summary, exported: Math.max(summary.exported, count) });
    };
    await Promise.all([mark(), done]);
  });
}

export async function deleteDiary(slot: string): Promise<void> {
  await withDatabase((database) => {
    const transaction = database.transaction(['diaries', 'entries'], 'readwrite', STRICT);
    return Promise.all([
      transaction.objectStore('diaries').delete(slot),
      transaction.objectStore('entries').delete(entriesAfter(slot, 0)),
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
export function storeDiary(entries: Entry[], exported = 0): Promise<Stored> {
  const state = fold(entries);
  return withDatabase(async (database) => {
    const transaction = database.transaction(['diaries', 'entries'], 'readwrite', STRICT);
    const [diaries, rows] = [transaction.objectStore('diaries'), transaction.objectStore('entries')];

    const write = async (slot: string, held: Entry[], before?: Summary): Promise<void> => {
      // A full copy restores the personal fields that a copy without them left out, never the reverse.
      const fresh = entries.filter(
        (entry, index) => !held[index] || sealedValues(entry) > sealedValues(held[index]),
      );
      const summary = before && held.length >= entries.length ? before : summarise(slot, state, 0);
      await Promise.all([
        ...fresh.map((entry) => rows.put(entry, [slot, entry.seq])),
        diaries.put({ ...summary, exported: Math.max(exported, before?.exported ?? 0) }),
      ]);
    };

    const place = async (): Promise<Stored> => {
      const copies = (await diaries.getAll()).filter(({ header }) => header.id === state.header.id);
      for (const copy of copies) {
        const held = await rows.getAll(entriesAfter(copy.slot, 0));
        if (sharedLength(held, entries) < Math.min(held.length, entries.length)) continue;
        await write(copy.slot, held, copy);
        return { slot: copy.slot, outcome: held.length < entries.length ? 'extended' : 'present' };
      }
      const taken = copies.length > 0 || (await diaries.getKey(state.header.id)) !== undefined;
      const slot = taken ? `${state.header.id}-${randomId().slice(0, 8)}` : state.header.id;
      await write(slot, []);
      return { slot, outcome: copies.length > 0 ? 'branch' : 'added' };
    };
    return committed(transaction, place());
  });
}
