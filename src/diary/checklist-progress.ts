// How far a post is through the checklist in force.
import { failsAny } from './conditions.ts';
import type { DiaryState } from './state.ts';
import { isWaiting, progressOf, type PlacedStep } from './steps.ts';

export function currentSteps(state: DiaryState): PlacedStep[] {
  const list = state.current;
  return list?.steps.map((step) => ({ list, step, progress: progressOf(state, list.phase, step) })) ?? [];
}

/** Whether a choice made elsewhere in the list rules the step out, as opposed to its own "Non ricorre". */
export const isOfOtherCase = (state: DiaryState, { list, step }: PlacedStep): boolean =>
  failsAny(
    state,
    list.phase,
    step.when?.filter(({ on }) => on !== step.id),
  );

/** The other case's steps are left out. "Non ricorre" settles a step like a tick. */
export function tallyOf(state: DiaryState, steps: PlacedStep[]): { settled: number; total: number } {
  const counted = steps.filter((placed) => !isOfOtherCase(state, placed));
  return { settled: counted.filter(({ progress }) => !isWaiting(progress)).length, total: counted.length };
}
