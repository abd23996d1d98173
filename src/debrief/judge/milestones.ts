import type { Passage, Target } from '../../plan/types.ts';
import type { Row } from '../types.ts';
import type { JudgedStep } from './conduct.ts';
import { StepIndex, type End } from './step-index.ts';
import { phaseChanges, secondsBetween } from './timeline.ts';

export type Verdict = 'aim' | 'within' | 'over' | 'not-reached' | 'no-start' | 'clock';

/** A step with a target time. It is counted from the step in `from`, or else from the opening of the phase. */
export type Milestone = {
  step: JudgedStep;
  target: Passage & Target;
  from?: End;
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
  index: StepIndex,
  { log, list }: JudgedStep,
  { from }: Target,
): Pick<Milestone, 'start' | 'from'> {
  if (from) return { start: index.sent(from), from: index.endOf(from) };
  const opening = phaseChanges(log, index.rowOf).find((change) => change.list.phase === list.phase);
  return { start: opening?.row };
}

/** `steps` are those that were done or due. */
export function milestonesOf(index: StepIndex, steps: JudgedStep[]): Milestone[] {
  return steps.flatMap((step) =>
    step.step.parts.flatMap((target): Milestone[] => {
      if (target.kind !== 'target') return [];
      const reached = step.outcome === 'done' ? step.row : undefined;
      const known = { step, target, reached, ...startOf(index, step, target) };
      if (!reached || !known.start) return [{ ...known, verdict: reached ? 'no-start' : 'not-reached' }];
      const seconds = secondsBetween(known.start, reached);
      return [{ ...known, seconds, verdict: verdictOf(target, seconds) }];
    }),
  );
}
