import { parseRef } from '../../plan/refs.ts';
import type { Passage, Target } from '../../plan/types.ts';
import { postOf } from '../files/branches.ts';
import type { Doubt, Row } from '../types.ts';
import type { JudgedStep } from './conduct.ts';
import { doubtIfOpen, doubtsAmong, doubtsOfTiming } from './doubts.ts';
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
  /** How many of those seconds the exercise was paused. */
  paused?: number;
  verdict: Verdict;
  doubts: Doubt[];
};

function verdictOf({ within, aim }: Target, seconds: number): Verdict {
  if (seconds < 0) return 'clock';
  if (seconds > within) return 'over';
  return aim !== undefined && seconds <= aim ? 'aim' : 'within';
}

/** The ticks or the opening from which the time may be counted, earliest first. */
function startsOf(index: StepIndex, { log, list }: JudgedStep, { from }: Target): Row[] {
  if (!from) {
    const opening = phaseChanges(log, index.rowOf).find((change) => change.list.phase === list.phase);
    return opening ? [opening.row] : [];
  }
  if (parseRef(from).role !== log.role) return index.sendings(from);
  const own = index.sent(from, postOf(log));
  return own ? [own] : [];
}

function milestoneOf(index: StepIndex, step: JudgedStep, target: Passage & Target): Milestone {
  const starts = startsOf(index, step, target);
  const [start] = starts;
  const reached = step.outcome === 'done' ? step.row : undefined;
  const from = target.from === undefined ? undefined : index.endOf(target.from);
  const known = { step, target, from, start, reached };
  if (!reached) return { ...known, verdict: 'not-reached', doubts: step.doubts };
  if (!start) {
    const senders = index.logs.filter(({ role }) => role === from?.role);
    return { ...known, verdict: 'no-start', doubts: doubtsAmong(doubtIfOpen(senders)) };
  }
  const seconds = secondsBetween(start, reached);
  const doubts = doubtsAmong(
    ...doubtsOfTiming(start, reached, index.rowOf),
    ...(from ? index.doubtsOfSending(from.ref, start, starts) : []),
  );
  return { ...known, seconds, verdict: verdictOf(target, seconds), doubts };
}

/** `steps` are those that were done, or that were or may have been due. */
export const milestonesOf = (index: StepIndex, steps: JudgedStep[]): Milestone[] =>
  steps.flatMap((step) =>
    step.step.parts.flatMap((part) => (part.kind === 'target' ? [milestoneOf(index, step, part)] : [])),
  );
