// Times that an operator typed, as opposed to those that the device took.
import { timeOf, type DiaryState } from '../../diary/state.ts';
import type { Entry } from '../../diary/types.ts';

/** The entry in which the time now in force was typed: a correction, or a late entry itself. */
export const timeDeclaredIn = (state: DiaryState, entry: Entry): Entry | undefined =>
  state.corrections.get(entry.seq)?.findLast(({ change }) => change === 'time') ??
  (entry.happened ? entry : undefined);

/** "10:05" is stored as 10:05:00, and may mean any second of that minute. */
export const isTypedToTheMinute = (state: DiaryState, entry: Entry): boolean =>
  !!timeDeclaredIn(state, entry) && timeOf(state, entry).at % 60_000 === 0;
