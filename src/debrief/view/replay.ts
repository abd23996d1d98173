import type { Snapshot } from '../../diary/types.ts';
import type { Debrief } from '../analyse.ts';
import { postOf } from '../files/branches.ts';
import { isWithdrawn, phaseChanges } from '../judge/timeline.ts';
import type { Log, Row } from '../types.ts';

/** Where a post stood at one moment. `awaited` names those whose alert it had yet to confirm. */
export type Standing = { log: Log; list?: Snapshot; done: number; total: number; last?: Row; awaited: Row[] };

/** How many of the rows, which are in time order, had happened by `at`. */
export function countUntil(rows: Row[], at: number): number {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rows[middle]!.at <= at) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The event as it stood at `at`, with corrections applied: a tick later withdrawn never counts. */
export function standingsAt(debrief: Debrief, at: number): Standing[] {
  const last = new Map<Log, Row>();
  for (
    let index = countUntil(debrief.timeline, at) - 1;
    index >= 0 && last.size < debrief.logs.length;
    index--
  ) {
    const row = debrief.timeline[index]!;
    if (!last.has(row.log) && !isWithdrawn(row)) last.set(row.log, row);
  }
  const pending = [
    ...debrief.handoffs
      .filter(({ sent, received }) => sent.at <= at && at < received.at)
      .map(({ sent, received }) => ({ sent, receiver: received.log })),
    ...debrief.unacknowledged.filter(({ sent }) => sent.at <= at),
  ];
  return debrief.conducts.map(({ log, steps }) => {
    const list = phaseChanges(log, debrief.rowOf).findLast(({ row }) => row.at <= at)?.list;
    const own = steps.filter(
      (each) => each.list.phase === list?.phase && list.steps.some(({ id }) => id === each.step.id),
    );
    return {
      log,
      list,
      done: own.filter(({ outcome, row }) => outcome === 'done' && row!.at <= at).length,
      total: list?.steps.length ?? 0,
      last: last.get(log),
      awaited: pending.filter(({ receiver }) => postOf(receiver) === postOf(log)).map(({ sent }) => sent),
    };
  });
}
