import type { Checklist, Condition, Question, Step } from './types.ts';

export const YES_OR_NO: Question['answers'] = [
  { id: 'yes', text: 'Sì' },
  { id: 'no', text: 'No' },
];

/** The condition in a step's own words. The step is then a yes-or-no question, under its own id. */
export const ownCondition = (id: string): Condition => ({ kind: 'answer', on: id, anyOf: ['yes'] });

/** All that must hold for a step to be due. */
export const conditionsOf = ({ id, when, conditional }: Step): Condition[] =>
  when ?? (conditional ? [ownCondition(id)] : []);

export const hasOwnCondition = (step: Step): boolean => conditionsOf(step).some(({ on }) => on === step.id);

export const APPLIES_OR_NOT: Question['answers'] = [
  { id: 'yes', text: 'Ricorre' },
  { id: 'no', text: 'Non ricorre' },
];

/** What a `case` entry can answer: one of the list's questions, or a step with a condition of its own. */
export function questionIn(
  list: Pick<Checklist, 'steps' | 'questions'>,
  id: string,
): Pick<Question, 'id' | 'text' | 'answers'> | undefined {
  const step = list.steps.find((each) => each.id === id && hasOwnCondition(each));
  return step
    ? { id, text: step.text, answers: APPLIES_OR_NOT }
    : list.questions?.find((each) => each.id === id);
}

/** What leads up to a step: its questions, and its group's title if it opens one. A question may be outside that group. */
export function leadIn(
  { steps, questions = [] }: Pick<Checklist, 'steps' | 'questions'>,
  step: Step,
): (Question | string)[] {
  const asked = questions.filter(({ before }) => before === step.id);
  const { group } = step;
  if (!group || group === steps[steps.indexOf(step) - 1]?.group) return asked;
  return [
    ...asked.filter((each) => each.group !== group),
    group,
    ...asked.filter((each) => each.group === group),
  ];
}
