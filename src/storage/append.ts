// The two transactions that add entries to a stored diary. Both resolve only after a strict commit.
import type { DiaryState } from '../diary/state.ts';
import type { Entry } from '../diary/types.ts';
import { BULK, committed, withDatabase } from './database.ts';
import { rangeAfter, linkedRun, packUpTo, putEntries, writing } from './rows.ts';
import { summarise } from './summary.ts';
import type { WorkingDiary } from './working-diary.ts';

/** The entry to add to a diary in this state, if any. It may be asked more than once. */
export type MakeEntry = (state: DiaryState) => Entry | undefined;

type Append = {
  slot: string;
  diary: WorkingDiary;
  make: MakeEntry;
  /** Aborted once the caller has stopped waiting. From then on `diary` is not this write's to change. */
  signal: AbortSignal;
  /** Called if the database turns out to lack entries that it had, as after another tab deleted the diary. */
  onLoss: () => void;
};

/**
 * The usual case, in one trip to the database: it trusts that the tab is up to date, and `add`
 * fails if another tab has taken the number. Anything but an entry calls for `appendAfterReading`.
 */
async function appendAtOnce({ slot, diary, make, signal, onLoss }: Append): Promise<Entry | undefined> {
  const { state, saved } = diary;
  const next = saved === state.entries.length && make(state);
  if (!next) return undefined;
  const [, before] = await withDatabase(
    (database) => {
      signal.throwIfAborted();
      const transaction = writing(database);
      const rows = transaction.objectStore('entries');
      const send = async (): Promise<[unknown, Entry | undefined, unknown, unknown]> => {
        const requests = [
          rows.add(next, [slot, next.seq]),
          rows.get([slot, saved]),
          packUpTo(transaction, slot, state.entries, next),
          transaction.objectStore('diaries').put(summarise(slot, state, next)),
        ] as const;
        transaction.commit();
        return Promise.all(requests);
      };
      return committed(transaction, send());
    },
    { ...BULK, retry: false },
  );
  if (before?.hash === next.prev) return next;
  // The row just written is an orphan. Until the whole diary is stored again, none of it counts as saved.
  diary.saved = 0;
  onLoss();
  return undefined;
}

/** Catches up with what the database holds, then stores whatever it lacks and the new entry. */
function appendAfterReading({ slot, diary, make, signal, onLoss }: Append): Promise<Entry | undefined> {
  return withDatabase((database) => {
    const transaction = writing(database);
    const rows = transaction.objectStore('entries');
    const append = async (): Promise<Entry | undefined> => {
      const lastSaved = diary.state.entries[diary.saved - 1];
      const isThere = lastSaved && (await rows.get([slot, lastSaved.seq]))?.hash === lastSaved.hash;
      const from = isThere ? lastSaved.seq : 0;
      const stored = await rows.getAll(rangeAfter(slot, from));
      signal.throwIfAborted();
      if (lastSaved && !isThere) onLoss();
      diary.takeStored(from, linkedRun(stored, isThere ? lastSaved : undefined));
      const next = make(diary.state);
      const entries = diary.state.entries.concat(next ?? []);
      await Promise.all([
        transaction.objectStore('diaries').put(summarise(slot, diary.state, next)),
        putEntries(transaction, slot, entries, entries.slice(diary.saved)),
      ]);
      return next;
    };
    return committed(transaction, append());
  }, BULK);
}

/** Stores the diary's waiting entries and the one that `make` gives, and returns that one, not yet applied. */
export async function append(job: Append): Promise<Entry | undefined> {
  const stored = await appendAtOnce(job).catch(() => undefined);
  if (stored) return stored;
  job.signal.throwIfAborted();
  return appendAfterReading(job);
}
