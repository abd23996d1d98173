import { isRetracted, timeOf } from '../../diary/state.ts';
import type { Entry, Snapshot, Stamp } from '../../diary/types.ts';
import type { Clocks } from '../clocks/align.ts';
import type { Log, Row, RowOf } from '../types.ts';

export function rowMaker({ clockOf, stamp }: Clocks): RowOf {
  return (log, entry) => {
    const clock = clockOf(log, entry);
    const { at, offset } = stamp(timeOf(log.state, entry).at + clock.offset * 1000);
    return { at, offset, log, entry, clock };
  };
}

/** The entries that this log brings: those that no other branch has. */
export const ownEntries = (log: Log): Entry[] => log.state.entries.slice(log.shared);

/** Every entry once, in time order. The sort is stable, so equal times keep the diary's order. */
export const timelineOf = (logs: Log[], rowOf: RowOf): Row[] =>
  logs.flatMap((log) => ownEntries(log).map((entry) => rowOf(log, entry))).sort((a, b) => a.at - b.at);

/** Whole seconds between two times as they are shown, so that a reader's own subtraction agrees. */
export const secondsBetween = (from: Stamp, to: Stamp): number =>
  Math.floor(to.at / 1000) - Math.floor(from.at / 1000);

export const isWithdrawn = ({ log, entry }: Row): boolean => isRetracted(log.state, entry);
export const isCorrected = ({ log, entry }: Row): boolean => log.state.corrections.has(entry.seq);
export const isLate = ({ entry }: Row): boolean => !!entry.happened;

export type PhaseChange = { row: Row; list: Snapshot };

/** A post's moves to a phase or variant, in the diary's order. */
export const phaseChanges = (log: Log, rowOf: RowOf): PhaseChange[] =>
  log.state.openings.flatMap(({ seq, list }) => {
    // The entries of an altered diary may be out of place.
    const { entries } = log.state;
    const entry = entries[seq - 1]?.seq === seq ? entries[seq - 1] : entries.find((each) => each.seq === seq);
    return entry ? [{ row: rowOf(log, entry), list }] : [];
  });

/** Each phase of the event, when the first post entered it. */
export function phasesOf(logs: Log[], rowOf: RowOf): PhaseChange[] {
  const first = new Map<string, PhaseChange>();
  for (const change of logs.flatMap((log) => phaseChanges(log, rowOf)).sort((a, b) => a.row.at - b.row.at))
    if (!first.has(change.list.phase) && !change.row.log.overruled.has(change.row.entry))
      first.set(change.list.phase, change);
  return [...first.values()];
}

export const usesUnverified = (...rows: (Row | undefined)[]): boolean =>
  rows.some((row) => row?.log.unverified);

/** The first and last row of the event itself: an addendum may come days later. */
export function spanOf({ timeline }: { timeline: Row[] }): [Row, Row] | undefined {
  const last = timeline.findLast(({ entry }) => entry.kind !== 'addendum');
  return last && [timeline[0]!, last];
}
