// What the branches of one diary know of each other, and which diaries are one post's.
import { isRetracted, type DiaryState } from '../../diary/state.ts';
import type { Entry } from '../../diary/types.ts';
import type { Log } from '../types.ts';

/** Only a copy or a branch of a diary continues it. Another diary of the same role is another post. */
export const postOf = ({ state }: Log): string => state.header.id;

const correctionCount = ({ state }: Log, { seq }: Entry): number => state.corrections.get(seq)?.length ?? 0;

/** The entries that `log` shares with another branch, and that were corrected further in that one. */
export function overruledEntries(log: Log, logs: Log[]): Set<Entry> {
  const branches = logs.filter(
    (other) => other !== log && !other.unverified && !log.unverified && postOf(other) === postOf(log),
  );
  return new Set(
    branches.flatMap((other) =>
      log.state.entries.filter((entry, index) => {
        if (other.state.entries[index]?.hash !== entry.hash) return false;
        const further = correctionCount(other, entry) - correctionCount(log, entry);
        // A tick is also withdrawn with its phase, by a correction that does not name it.
        return (
          further > 0 || (further === 0 && isRetracted(other.state, entry) && !isRetracted(log.state, entry))
        );
      }),
    ),
  );
}

/** Whether `log` changed phase, or took a change back, after it parted from the `other` branch. */
export const knowsLaterPhases = (log: Log, other: Log): boolean =>
  log.state.openings.some(
    ({ seq }) => log.state.entries[seq - 1]?.hash !== other.state.entries[seq - 1]?.hash,
  ) || [...other.overruled].some(({ kind }) => kind === 'checklist');

/**
 * Whether a diary may be of another event, such as the next call: it was joined by time alone, and
 * another diary of its role was closed before it was opened, or opened after it was closed.
 */
export function mayBeOfAnotherEvent(log: Log, logs: Log[]): boolean {
  const endsBefore = (a: Log, b: Log): boolean =>
    !!a.state.closed && a.state.closed.at <= b.state.entries[0]!.at;
  return logs.some(
    (other) =>
      other.role === log.role &&
      postOf(other) !== postOf(log) &&
      ![log, other].some(({ mistaken }) => mistaken) &&
      ![log, other].every(({ state }) => state.header.event.shared) &&
      (endsBefore(log, other) || endsBefore(other, log)),
  );
}

/** A diary's moves to a phase, without those that another branch of it withdrew or corrected. */
export const openingsInForce = ({ state, overruled }: Log): DiaryState['openings'] =>
  state.openings.filter(({ seq }) => !overruled.has(state.entries[seq - 1]!));
