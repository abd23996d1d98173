// The entries on which a step's applicability rests, for whoever must account for it.
import { conditionsOf } from '../plan/conditions.ts';
import { verdictOn } from './conditions.ts';
import type { DiaryState } from './state.ts';
import type { PlacedStep } from './steps.ts';
import type { Entry } from './types.ts';

/** The declarations that made a step due or ruled it out. The step's own ticks are none. */
export function groundsOf(state: DiaryState, { list, step, progress }: PlacedStep): Entry[] {
  if (progress.applicability === 'undecided') return [];
  const entries = conditionsOf(step).flatMap((condition) => {
    const verdict = verdictOn(state, list.phase, condition);
    return verdict?.holds === (progress.applicability === 'due') ? [verdict.entry] : [];
  });
  return [...new Set(entries)].filter((entry) => entry.kind !== 'step' || entry.step !== step.id);
}

/** The same in words, or nothing if there are none. */
export function groundsText(state: DiaryState, placed: PlacedStep): string | undefined {
  const numbers = groundsOf(state, placed).map(({ seq }) => `n. ${seq}`);
  if (numbers.length === 0) return undefined;
  const verb = placed.progress.applicability === 'due' ? 'Dovuto' : 'Escluso';
  return `${verb} per quanto dichiarato ${numbers.length > 1 ? 'alle voci' : 'alla voce'} ${numbers.join(', ')}.`;
}
