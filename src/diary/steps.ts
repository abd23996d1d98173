import type { Step } from '../plan/types.ts';
import { applicabilityOf, type Applicability } from './conditions.ts';
import { isRetracted, keyOf, phaseStart, stepAt, type DiaryState } from './state.ts';
import type { EntryOf, Snapshot, StepKey, StepStatus } from './types.ts';

export type StepProgress = {
  status: StepStatus | 'open';
  /** The entry that settled the step: its own mark, or the tick of its last sub-item. */
  mark?: EntryOf<'step'>;
  items: Map<string, EntryOf<'step'>>;
  values: Map<string, EntryOf<'value'>>;
  notes: EntryOf<'note'>[];
  /**
   * Sub-items that this variant adds to a step ticked in another one. They reopen the step: a
   * recipient who was not on the list at the time has not been told.
   */
  added: string[];
  applicability: Applicability;
};

export const itemsOf = (step: Step): string[] =>
  step.parts.flatMap((part) => (part.kind === 'item' ? [part.id] : []));

export function progressOf(state: DiaryState, phase: string, step: Step): StepProgress {
  const progress: StepProgress = {
    status: 'open',
    items: new Map(),
    values: new Map(),
    notes: [],
    added: [],
    applicability: applicabilityOf(state, phase, step),
  };
  const items = itemsOf(step);
  let whole: EntryOf<'step'> | undefined;
  let lastItem: EntryOf<'step'> | undefined;
  for (const entry of state.byStep.get(keyOf({ phase, step: step.id })) ?? []) {
    if (isRetracted(state, entry)) continue;
    if (entry.kind === 'note') progress.notes.push(entry);
    else if (entry.kind === 'value') progress.values.set(entry.field, entry);
    else if (entry.item) progress.items.set(entry.item, (lastItem = entry));
    else {
      whole = entry;
      // Ticking a whole step ticks the sub-items that it showed then.
      const covered =
        entry.status === 'done' && items.length > 0 ? itemsOf(stepAt(state, entry) ?? step) : [];
      for (const item of covered) if (!progress.items.has(item)) progress.items.set(item, entry);
    }
  }
  const missing = items.filter((item) => !progress.items.has(item));
  if (whole?.status === 'done' && missing.length > 0) return { ...progress, added: missing };
  const mark = whole ?? (items.length > 0 && missing.length === 0 ? lastItem : undefined);
  return { ...progress, mark, status: mark?.status ?? 'open' };
}

/** Whether a step still wants something of the operator: a tick, or a word on whether it applies. */
export const isWaiting = ({ status, applicability }: StepProgress): boolean =>
  status === 'open' && applicability !== 'ruled-out';

/** Whether anything was recorded on a step of a phase that is not withdrawn. */
export const isTouched = (state: DiaryState, key: StepKey): boolean =>
  state.byStep.has(keyOf(key)) && !!phaseStart(state, key.phase);

/** For each phase opened, in the order first opened, the checklist last used in it. */
export function listsInForce(state: DiaryState): Snapshot[] {
  return [...new Map(state.openings.map(({ list }) => [list.phase, list])).values()];
}

export type PlacedStep = { list: Snapshot; step: Step; progress: StepProgress };

/** The steps of the lists in force, and those touched in a variant since left. */
export function stepsOf(state: DiaryState): PlacedStep[] {
  const placed = new Map<string, PlacedStep>();
  const inForce = listsInForce(state);
  for (const list of [...inForce, ...state.checklists.values()]) {
    for (const step of list.steps) {
      const key = { phase: list.phase, step: step.id };
      if (placed.has(keyOf(key)) || !(inForce.includes(list) || isTouched(state, key))) continue;
      placed.set(keyOf(key), { list, step, progress: progressOf(state, list.phase, step) });
    }
  }
  return [...placed.values()];
}

/** The steps of the lists in force that have no mark, and are due or else as `applicability` says. */
export function openSteps(state: DiaryState, applicability: Applicability = 'due'): PlacedStep[] {
  const inForce = listsInForce(state);
  return stepsOf(state).filter(
    ({ list, progress }) =>
      inForce.includes(list) && progress.status === 'open' && progress.applicability === applicability,
  );
}

export const openStepKeys = (state: DiaryState): StepKey[] =>
  openSteps(state).map(({ list, step }) => ({ phase: list.phase, step: step.id }));

/** The step to do next. An undecided one that the operator has gone past is not it, while another is open. */
export function nextStep(steps: PlacedStep[]): PlacedStep | undefined {
  const open = steps.filter(({ progress }) => isWaiting(progress));
  const lastMarked = steps.findLastIndex(({ progress }) => progress.mark);
  return (
    open.find((placed) => placed.progress.applicability === 'due' || steps.indexOf(placed) > lastMarked) ??
    open[0]
  );
}

/** The steps touched in a phase or variant other than the present one. */
export function earlierSteps(state: DiaryState): PlacedStep[] {
  if (state.checklists.size < 2) return [];
  return stepsOf(state).filter(
    ({ list, step }) => list !== state.current && isTouched(state, { phase: list.phase, step: step.id }),
  );
}
