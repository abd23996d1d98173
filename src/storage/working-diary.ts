import { sharedLength } from '../diary/chain.ts';
import { nextEntry } from '../diary/recorder.ts';
import { apply, fold, type DiaryState } from '../diary/state.ts';
import type { Draft, Entry } from '../diary/types.ts';

/** An entry that waited, and that the diary no longer accepts because another tab moved on. */
export type Refused = { entry: Entry; reason: string };

/** A waiting entry as a draft again. If it names another waiting one, that one's number has changed. */
function draftFrom(
  { seq, prev, hash, personal, ...draft }: Entry,
  waiting: Entry[],
  state: DiaryState,
): Draft {
  const values = Object.entries(personal ?? {}).map(([name, { value = '' }]) => [name, value]);
  if ('amends' in draft) {
    const amended = waiting.findLast((each) => each.seq === draft.amends);
    if (amended) draft.amends = state.entries.find(({ id }) => id === amended.id)?.seq ?? 0;
  }
  return { ...draft, personal: Object.fromEntries(values) };
}

/** A diary in a tab's memory: the stored entries, then those that wait to be stored, always as one chain. */
export class WorkingDiary {
  state: DiaryState;
  /** How many of `state.entries` are stored. */
  saved: number;
  refused: Refused[] = [];

  constructor(entries: Entry[], saved: number) {
    this.state = fold(entries);
    this.saved = saved;
  }

  get waiting(): Entry[] {
    return this.state.entries.slice(this.saved);
  }

  /** Takes in `stored`, all that the database holds after number `from`. What it lacks goes on waiting. */
  takeStored(from: number, stored: Entry[]): void {
    const own = this.state.entries.slice(from);
    if (own.length === 0) {
      for (const entry of stored) apply(this.state, entry);
    } else if (stored.length > 0) {
      this.state = fold([...this.state.entries.slice(0, from), ...stored]);
      this.chainWaiting(own.slice(sharedLength(own, stored)));
    }
    this.saved = from + stored.length;
  }

  /** Chains entries at the end, with their own times. One that the diary has already is skipped. */
  chainWaiting(waiting: Entry[]): void {
    for (const entry of waiting) {
      if (this.refused.some((each) => each.entry.id === entry.id)) continue;
      try {
        const follows = entry.prev === this.state.entries.at(-1)?.hash;
        const next = follows ? entry : nextEntry(this.state, draftFrom(entry, waiting, this.state));
        if (next) apply(this.state, next);
      } catch (error) {
        this.refused = [...this.refused, { entry, reason: (error as Error).message }];
      }
    }
  }
}
