// Conditions in words, for a page or a card on which every case shows.
import { formatNumber } from '../base/typed-values.ts';
import { conditionsOf } from './conditions.ts';
import type { Condition, Plan, Question, Sheet, Step } from './types.ts';

const COMPARISONS = { '<': 'meno di ', '=': '', '>': 'più di ' };

const isAmong = (condition: Condition, others: Condition[]): boolean =>
  others.some((other) => JSON.stringify(other) === JSON.stringify(condition));

function conditionText(plan: Plan, { steps, questions }: Sheet, condition: Condition): string {
  const step = steps.find(({ id }) => id === condition.on);
  const question = questions?.find(({ id }) => id === condition.on);
  const choices = question?.answers ?? step?.parts.flatMap((part) => ('id' in part ? [part] : [])) ?? [];
  const nameOf = (wanted: string): string => choices.find(({ id }) => id === wanted)?.text ?? wanted;
  if (condition.kind === 'value')
    return `«${nameOf(condition.field)}: ${COMPARISONS[condition.is]}${formatNumber(condition.number)}»`;
  const chosen = condition.anyOf.map(nameOf).join(', oppure ');
  if (!question) return `«${chosen}»`;
  const variant = plan.variants.find(({ id }) => id === question.only)?.name.toLowerCase();
  return `«${question.text} ${chosen}»${variant ? ` (la domanda si pone solo con ${variant})` : ''}`;
}

/** Those that the reader must check: a choice is reached only if its own conditions hold. */
function direct(sheet: Sheet, { id, when = [] }: Step | Question): Condition[] {
  const tied = when.filter(({ on }) => on !== id);
  const implied = tied.flatMap(({ kind, on }) => {
    const step = kind === 'answer' ? undefined : sheet.steps.find((each) => each.id === on);
    return step ? conditionsOf(step) : (sheet.questions?.find((each) => each.id === on)?.when ?? []);
  });
  return tied.filter((condition) => !isAmong(condition, implied));
}

function sharedByGroup(sheet: Sheet, group: string | undefined): Condition[] {
  const [first = [], ...rest] = sheet.steps
    .filter((step) => group && step.group === group)
    .map((step) => direct(sheet, step));
  return first.filter((condition) => rest.every((conditions) => isAmong(condition, conditions)));
}

const inWords = (plan: Plan, sheet: Sheet, conditions: Condition[]): string | undefined =>
  conditions.length > 0
    ? `Solo nel caso ${conditions.map((condition) => conditionText(plan, sheet, condition)).join(' e ')}`
    : undefined;

/** The case to which every step of a group belongs, if there is one. */
export const groupCaseText = (plan: Plan, sheet: Sheet, group: string): string | undefined =>
  inWords(plan, sheet, sharedByGroup(sheet, group));

/** The case to which a step or question belongs, unless its group's heading says so. */
export function caseText(plan: Plan, sheet: Sheet, subject: Step | Question): string | undefined {
  const said = sharedByGroup(sheet, 'parts' in subject ? subject.group : undefined);
  return inWords(
    plan,
    sheet,
    direct(sheet, subject).filter((condition) => !isAmong(condition, said)),
  );
}
