import { checklistOf, variantsOf } from '../plan/checklists.ts';
import { parseRef } from '../plan/refs.ts';
import type { Passage, Phase, Plan, Role, Sheet, Step, Variant } from '../plan/types.ts';
import { wordsOf } from './words.ts';

type Source = Pick<Plan, 'sheets' | 'phases' | 'variants' | 'roles'>;

export const sheetOf = (plan: Source, phase: string, role: string): Sheet | undefined =>
  plan.sheets.find((sheet) => sheet.phase === phase && sheet.role === role);

export const variantName = (plan: Source, variant: string | null): string =>
  plan.variants.find(({ id }) => id === variant)?.name ?? '';

/** `none` is the plan's silence; `not-involved` is the plan saying so. */
export type Involvement =
  { kind: 'none' | 'not-involved' } | { kind: 'involved'; fewest: number; most: number; only?: Variant[] };

export function involvementOf(plan: Source, phase: string, role: string): Involvement {
  const sheet = sheetOf(plan, phase, role);
  if (!sheet) return { kind: 'none' };
  const counts = variantsOf(plan, phase)
    .map((variant) => checklistOf(plan.sheets, sheet, variant))
    .flatMap(({ involved, steps }) => (involved ? [steps.length] : []));
  if (counts.length === 0) return { kind: 'not-involved' };
  const only = plan.variants.filter(({ id }) => !sheet.notInvolved.includes(id));
  return {
    kind: 'involved',
    fewest: Math.min(...counts),
    most: Math.max(...counts),
    only: sheet.notInvolved.length > 0 ? only : undefined,
  };
}

export type Change = 'same' | 'new' | 'changed';
export type Comparison = { with: Phase; changes: Map<Step, Change>; dropped: Step[] };

/** What a step says, leaving aside editorial notes and the name of its own phase. */
function gist(phase: Phase, passages: Passage[]): string {
  const own = wordsOf(phase.name);
  return passages
    .map(({ text }) =>
      wordsOf(text)
        .filter((word) => !own.includes(word))
        .join(' '),
    )
    .join('|');
}

/**
 * Compares a role's sheet with its sheet in the phase before. Phases with too little in common, such
 * as a search and its closure, are different jobs and get no comparison.
 */
export function compareWithPrevious(plan: Source, sheet: Sheet): Comparison | undefined {
  const index = plan.phases.findIndex(({ id }) => id === sheet.phase);
  const [previous, phase] = [plan.phases[index - 1], plan.phases[index]!];
  const before = previous?.variants === phase.variants ? sheetOf(plan, previous.id, sheet.role) : undefined;
  if (!previous || !before) return undefined;
  const matches = (old: Step, step: Step): boolean =>
    old.id === step.id || gist(previous, [old]) === gist(phase, [step]);
  const whole = (of: Phase, step: Step): string => {
    const passages = [step, ...step.parts.filter(({ kind }) => kind !== 'reading')];
    return gist(of, passages) + passages.map(({ only }) => only).join();
  };
  const changes = new Map<Step, Change>();
  for (const step of sheet.steps) {
    const olds = before.steps.filter((old) => matches(old, step));
    const same = olds.some((old) => whole(previous, old) === whole(phase, step));
    changes.set(step, same ? 'same' : olds.length > 0 ? 'changed' : 'new');
  }
  const dropped = before.steps.filter((old) => !sheet.steps.some((step) => matches(old, step)));
  const kept = before.steps.length - dropped.length;
  return kept > 0 && kept >= before.steps.length / 4 ? { with: previous, changes, dropped } : undefined;
}

/** `step` is missing for a note on the whole sheet. */
export type Difference = { step?: Step; whole: boolean; texts: string[] };

/** What a sheet holds in one variant alone: whole steps, parts of shared steps, and notes. */
export function onlyIn(sheet: Sheet, variant: string): Difference[] {
  const own = (passages: (Passage & { kind: string })[]): string[] =>
    passages.filter(({ only, kind }) => only === variant && kind !== 'reading').map(({ text }) => text);
  const steps = sheet.steps.map((step) =>
    step.only
      ? { step, whole: step.only === variant, texts: [] }
      : { step, whole: false, texts: own(step.parts) },
  );
  return [...steps, { whole: false, texts: own(sheet.asides) }].filter(
    ({ whole, texts }) => whole || texts.length > 0,
  );
}

/** The roles that a sheet hears from and the roles that hear from it. */
export function contactsOf(plan: Source, { steps }: Sheet): { from: Role[]; to: Role[] } {
  const roles = (refs: string[]): Role[] =>
    plan.roles.filter(({ id }) => refs.some((ref) => parseRef(ref).role === id));
  return {
    from: roles(steps.flatMap(({ answers = [] }) => answers)),
    to: roles(steps.flatMap(({ answeredBy = [] }) => answeredBy.map(({ ref }) => ref))),
  };
}
