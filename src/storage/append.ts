// The two transactions that add entries to a stored diary. Both resolve only after a strict commit.
import type { DiaryState } from '../diary/state.ts';
import type { Entry } from '../diary/types.ts';
import { committed, withDatabase } from './database.ts';
import { summarise } from './diaries.ts';
import { after, packUpTo, writing } from './rows.ts';

/** A tab's copy of a diary. The first `saved` of its entries are stored. */
type Copy = { slot: string; state: DiaryState; saved: number };

export type Make = (state: DiaryState) => Entry | undefined;

/**
 * The usual case, in one trip to the database: it trusts that the tab is up to date, and `add`
 * fails if another tab has taken the number. Anything but an entry calls for `appendAfterReading`.
 */
export async function appendAtOnce({ slot, state, saved }: Copy, make: Make): Promise<Entry | undefined> {
  const next = saved === state.entries.length && make(state);
  if (!next) return undefined;
  const [, first] = await withDatabase((database) => {
    const transaction = writing(database);
    const rows = transaction.objectStore('entries');
    const send = async (): Promise<unknown[]> => {
      const requests = [
        rows.add(next, [slot, next.seq]),
        rows.getKey([slot, 1]),
        packUpTo(transaction, slot, state.entries, next),
        transaction.objectStore('diaries').put(summarise(slot, state, next)),
      ];
      transaction.commit();
      return Promise.all(requests);
    };
    return committed(transaction, send());
  }, false);
  // With its first entry gone the diary was deleted meanwhile, and must be stored whole.
  return first ? next : undefined;
}

/** Tells `catchUp` what the database holds, then stores whatever of `copy` it lacks and the entry returned. */
export function appendAfterReading(
  copy: Copy,
  catchUp: (stored: number, fresh: Entry[]) => Entry | undefined,
): Promise<Entry | undefined> {
  const { slot } = copy;
  return withDatabase((database) => {
    const transaction = writing(database);
    const rows = transaction.objectStore('entries');
    const append = async (): Promise<Entry | undefined> => {
      const fresh = (await rows.getKey([slot, 1])) && (await rows.getAll(after(slot, copy.saved)));
      const stored = fresh ? copy.saved + fresh.length : 0;
      const next = catchUp(stored, fresh ?? []);
      for (const entry of [...copy.state.entries.slice(stored), ...(next ? [next] : [])]) {
        await rows.put(entry, [slot, entry.seq]);
        await packUpTo(transaction, slot, copy.state.entries, entry);
      }
      await transaction.objectStore('diaries').put(summarise(slot, copy.state, next));
      return next;
    };
    return committed(transaction, append());
  });
}
