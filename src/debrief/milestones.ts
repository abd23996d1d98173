import { parseRef } from '../plan/refs.ts';
import type { Passage, Target } from '../plan/types.ts';
import type { JudgedStep } from './conduct.ts';
import type { Ticks } from './ticks.ts';
import { phaseChanges, secondsBetween } from './timeline.ts';
import type { Row } from './types.ts';

export type Verdict = 'aim' | 'within' | 'over' | 'not-reached' | 'no-start' | 'clock';

/** A step with a target time. `startName` says what the time is counted from. */
export type Milestone = {
  step: JudgedStep;
  target: Passage & Target;
  startName: string;
  start?: Row;
  reached?: Row;
  seconds?: number;
  verdict: Verdict;
};

function verdictOf({ within, aim }: Target, seconds: number): Verdict {
  if (seconds < 0) return 'clock';
  if (seconds > within) return 'over';
  return aim !== undefined && seconds <= aim ? 'aim' : 'within';
}

function startOf(
  ticks: Ticks,
  { log, list }: JudgedStep,
  { from }: Target,
): Pick<Milestone, 'start' | 'startName'> {
  if (from) {
    const { role, step } = parseRef(from);
    return {
      start: ticks.sent(from),
      startName: `${ticks.roleName(role)}, «${ticks.at(from)[0]?.step.text ?? step}»`,
    };
  }
  const opening = phaseChanges(log, ticks.rowOf).find((change) => change.list.phase === list.phase);
  return { start: opening?.row, startName: `apertura della fase ${list.phaseName}` };
}

/** `steps` are those that were done or due. */
export function milestonesOf(ticks: Ticks, steps: JudgedStep[]): Milestone[] {
  return steps.flatMap((step) =>
    step.step.parts.flatMap((target): Milestone[] => {
      if (target.kind !== 'target') return [];
      const reached = step.outcome === 'done' ? step.row : undefined;
      const known = { step, target, reached, ...startOf(ticks, step, target) };
      if (!reached || !known.start) return [{ ...known, verdict: reached ? 'no-start' : 'not-reached' }];
      const seconds = secondsBetween(known.start, reached);
      return [{ ...known, seconds, verdict: verdictOf(target, seconds) }];
    }),
  );
}
