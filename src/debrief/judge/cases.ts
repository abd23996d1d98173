// Which case applied to a post, when its diary has branches that may differ on it.
import { groundsOf } from '../../diary/grounds.ts';
import { keyOf } from '../../diary/state.ts';
import type { Entry } from '../../diary/types.ts';
import { conditionsOf } from '../../plan/conditions.ts';
import { postOf } from '../files/branches.ts';
import type { LoggedStep } from './step-index.ts';

/** Every entry that bears on a step's conditions, withdrawn or not, and their corrections. */
function historyOf({ log: { state }, list, step }: LoggedStep): Entry[] {
  return conditionsOf(step)
    .map(({ on }) => keyOf({ phase: list.phase, step: on }))
    .flatMap((key): Entry[] => [...(state.cases.get(key) ?? []), ...(state.byStep.get(key) ?? [])])
    .flatMap((entry) => [entry, ...(state.corrections.get(entry.seq) ?? [])]);
}

const knowsHistoryOf = ({ log }: LoggedStep, other: LoggedStep): boolean =>
  historyOf(other).every(({ seq, hash }) => log.state.entries[seq - 1]?.hash === hash);

/** Whether `twin`, the same step in another branch, went on to decide its case otherwise. */
export const decidesLater = (twin: LoggedStep, step: LoggedStep): boolean =>
  twin.progress.applicability !== step.progress.applicability &&
  knowsHistoryOf(twin, step) &&
  !knowsHistoryOf(step, twin);

const isSurelyDue = (placed: LoggedStep): boolean =>
  !placed.step.conditional ||
  (placed.progress.applicability === 'due' && groundsOf(placed.log.state, placed).length > 0);

/** Whether one step, in all of these diaries, is always due or was declared so. */
export const isDueInAll = (steps: LoggedStep[]): boolean =>
  steps.every(
    (step) =>
      isSurelyDue(step) ||
      steps.some(
        (twin) =>
          postOf(twin.log) === postOf(step.log) &&
          !twin.log.unverified &&
          isSurelyDue(twin) &&
          decidesLater(twin, step),
      ),
  );
