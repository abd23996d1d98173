// Whether a change of phase excuses a step that has no mark.
import type { Tone } from '../../plan/types.ts';
import type { Doubt, Log, RowOf } from '../types.ts';
import { doubtsAmong, doubtsBetween } from './doubts.ts';
import { placesOf } from './order.ts';
import type { LoggedStep } from './step-index.ts';
import { phaseChanges } from './timeline.ts';

/** A post that leaves a phase within this was passing through. */
export const BRIEF_STAY_SECONDS = 120;

const GRAVITY: Tone[] = ['neutral', 'notice', 'warning', 'danger'];

/** `steps` were overtaken. `doubts` say why the others may have been, or these may not. */
export type Overtaken = { steps: LoggedStep[]; doubts: Doubt[] };

/** All the time that the post spent in a phase that it has since left, in any variant. */
function stayIn(log: Log, phase: string, rowOf: RowOf): { brief: boolean; doubts: Doubt[] } {
  const changes = phaseChanges(log, rowOf);
  const stays = changes.flatMap(({ row, list }, index) =>
    list.phase === phase ? [{ from: row, to: changes[index + 1]!.row }] : [],
  );
  const milliseconds = stays.reduce((sum, { from, to }) => sum + Math.max(0, to.at - from.at), 0);
  return {
    brief: milliseconds <= BRIEF_STAY_SECONDS * 1000,
    doubts: doubtsAmong(...stays.flatMap(({ from, to }) => doubtsBetween(from, to, rowOf))),
  };
}

/** The steps that no done step comes after. A receipt comes when it comes, so it does not count as one. */
function notYetReached(steps: LoggedStep[]): LoggedStep[] {
  const places = placesOf(steps[0]!.list);
  const reached = steps.flatMap(({ step, progress }) =>
    progress.status === 'done' && !step.answers && places.has(step) ? [places.get(step)!] : [],
  );
  const furthest = Math.max(...reached);
  return steps.filter(({ step }) => (places.get(step) ?? Infinity) >= furthest);
}

/**
 * `steps` are those of one checklist in force. The ones not yet reached are overtaken if the stay was
 * brief, or if a graver phase interrupted a post at work. Idleness is never what earns the excuse.
 */
export function overtakenAmong(steps: LoggedStep[], rowOf: RowOf): Overtaken {
  const { log, list } = steps[0]!;
  const { openings } = log.state;
  const later = openings.slice(openings.findLastIndex((each) => each.list.phase === list.phase) + 1);
  if (later.length === 0) return { steps: [], doubts: [] };
  const escalated = later.some((each) => GRAVITY.indexOf(each.list.tone) > GRAVITY.indexOf(list.tone));
  const atWork = steps.some(({ progress }) => progress.mark || progress.items.size > 0);
  if (escalated && atWork) return { steps: notYetReached(steps), doubts: [] };
  const { brief, doubts } = stayIn(log, list.phase, rowOf);
  return { steps: brief ? notYetReached(steps) : [], doubts };
}
