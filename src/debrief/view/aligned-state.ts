import { fold, type DiaryState } from '../../diary/state.ts';
import type { Entry, Stamp } from '../../diary/types.ts';
import type { Log, RowOf } from '../types.ts';

/** A log's state with every time on the debrief's common clock, for code that reads one diary by itself. */
export function alignedState(log: Log, rowOf: RowOf): DiaryState {
  const { entries } = log.state;
  const bySeq = new Map(entries.map((entry) => [entry.seq, entry]));
  const aligned = (entry: Entry): Stamp => {
    const { at, offset } = rowOf(log, entry);
    return { at, offset };
  };
  return fold(
    entries.map((entry): Entry => {
      const happened = aligned(entry);
      if (entry.kind !== 'correction' || entry.change !== 'time') return { ...entry, happened };
      // A corrected time overrides the entry's own, so it must be aligned too.
      return { ...entry, happened, time: aligned(bySeq.get(entry.amends) ?? entry) };
    }),
  );
}
