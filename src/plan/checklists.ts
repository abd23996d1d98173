import type { Checklist, Condition, Passage, Plan, PlanData, PlanOutline, Sheet, Step } from './types.ts';
import { parseRef } from './refs.ts';

type Shape = Pick<PlanOutline, 'phases' | 'variants'>;

/** The variant ids that a phase has, or `[null]`. */
export function variantsOf(plan: Shape, phase: string): (string | null)[] {
  return plan.phases.find(({ id }) => id === phase)?.variants ? plan.variants.map(({ id }) => id) : [null];
}

export const defaultVariant = ({ variants }: Shape): string | null =>
  (variants.find((variant) => variant.default) ?? variants[0])?.id ?? null;

export const appliesTo = (passage: Passage, variant: string | null): boolean =>
  !passage.only || variant === null || passage.only === variant;

/** Whether the step or sub-item that `ref` names exists in `variant`. */
export function refApplies(sheets: Sheet[], ref: string, variant: string | null): boolean {
  const { phase, role, step: id, item } = parseRef(ref);
  const sheet = sheets.find((each) => each.phase === phase && each.role === role);
  const step = sheet?.steps.find((each) => each.id === id);
  if (!sheet || !step || sheet.notInvolved.includes(variant) || !appliesTo(step, variant)) return false;
  return !item || step.parts.some((part) => 'id' in part && part.id === item && appliesTo(part, variant));
}

function narrowStep(sheets: Sheet[], step: Step, self: string, variant: string | null): Step {
  const answers = step.answers?.filter((ref) => refApplies(sheets, ref, variant));
  const answeredBy = step.answeredBy?.filter(
    ({ ref, item }) =>
      refApplies(sheets, ref, variant) && (!item || refApplies(sheets, `${self}#${item}`, variant)),
  );
  return {
    ...step,
    parts: step.parts.filter((part) => appliesTo(part, variant)),
    answers: answers?.length ? answers : undefined,
    answeredBy: answeredBy?.length ? answeredBy : undefined,
  };
}

/** Drops the conditions on questions that this variant does not ask. */
function narrowConditions<T extends { when?: Condition[]; conditional?: boolean }>(
  subject: T,
  { questions = [] }: Sheet,
  variant: string | null,
): T {
  const unasked = questions.filter((question) => !appliesTo(question, variant));
  const when = subject.when?.filter(({ on }) => !unasked.some(({ id }) => id === on));
  if (!when) return subject;
  return when.length > 0 ? { ...subject, when } : { ...subject, when: undefined, conditional: undefined };
}

/** Narrows a sheet to one variant, links included. */
export function checklistOf(sheets: Sheet[], sheet: Sheet, variant: string | null): Checklist {
  const { notInvolved, phase, role, source, ordered } = sheet;
  const involved = !notInvolved.includes(variant);
  const steps = sheet.steps.filter((step) => involved && appliesTo(step, variant));
  // A note placed before a step of the other variant moves down to the next step of this one.
  const nextKept = (before: string | null): string | null => {
    const from = sheet.steps.findIndex(({ id }) => id === before);
    return from < 0 ? null : (sheet.steps.slice(from).find((step) => steps.includes(step))?.id ?? null);
  };
  return {
    phase,
    role,
    variant,
    involved,
    source,
    ordered,
    steps: steps.map((step) =>
      narrowStep(sheets, narrowConditions(step, sheet, variant), `${phase}/${role}/${step.id}`, variant),
    ),
    asides: sheet.asides
      .filter((aside) => appliesTo(aside, variant))
      .map((aside) => ({ ...narrowConditions(aside, sheet, variant), before: nextKept(aside.before) })),
    questions: sheet.questions
      ?.filter((question) => involved && appliesTo(question, variant))
      .map((question) => ({
        ...narrowConditions(question, sheet, variant),
        before: nextKept(question.before),
      })),
  };
}

export function checklistsOf(plan: Shape & Pick<Plan, 'sheets'>): Checklist[] {
  return plan.sheets.flatMap((sheet) =>
    variantsOf(plan, sheet.phase).map((variant) => checklistOf(plan.sheets, sheet, variant)),
  );
}

/** `details` and `notes` repeat the structured parts as plain text, for programs that read only those. */
export function planData(plan: Plan): PlanData {
  const { order, sheets, chapters, annexes, decks, aids, ...outline } = plan;
  const checklists = checklistsOf(plan).map((list) => ({
    ...list,
    steps: list.steps.map((step) => ({
      ...step,
      details: step.parts.filter(({ kind }) => kind !== 'reading').map(({ text }) => text),
    })),
    notes: [
      ...list.asides,
      ...list.steps.flatMap(({ parts }) => parts.filter((p) => p.kind === 'reading')),
    ].map(({ kind, text }) => (kind === 'reading' ? `⚑ Nota di lettura: ${text}` : text)),
  }));
  return { ...outline, checklists };
}
