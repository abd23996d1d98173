// Which steps the situation calls for, as far as the diary has declared it.
import { parseNumber } from '../base/typed-values.ts';
import { conditionsOf, questionIn } from '../plan/conditions.ts';
import type { Condition, Step } from '../plan/types.ts';
import { isRetracted, keyOf, textOf, type DiaryState } from './state.ts';
import type { Entry, EntryOf } from './types.ts';

/** `ruled-out` belongs to a case that does not apply. `undecided` waits for a choice, and cannot be missed. */
export type Applicability = 'due' | 'ruled-out' | 'undecided';

const entriesOn = (state: DiaryState, phase: string, step: string): Entry[] =>
  (state.byStep.get(keyOf({ phase, step })) ?? []).filter((entry) => !isRetracted(state, entry));

const marksOn = (state: DiaryState, phase: string, step: string): EntryOf<'step'>[] =>
  entriesOn(state, phase, step).filter((entry) => entry.kind === 'step');

/** The answer in force to a question, or to a step's own condition. Ticking the step overrides a "no". */
export function answerTo(state: DiaryState, phase: string, question: string): EntryOf<'case'> | undefined {
  const answer = state.cases
    .get(keyOf({ phase, step: question }))
    ?.findLast((entry) => !isRetracted(state, entry));
  const isOverridden =
    answer?.answer === 'no' && marksOn(state, phase, question).some(({ seq }) => seq > answer.seq);
  return isOverridden ? undefined : answer;
}

/** A question as it read just before entry `seq`. */
export const questionAt = (
  state: DiaryState,
  { phase, question, seq }: { phase: string; question: string; seq: number },
): ReturnType<typeof questionIn> =>
  state.allOpenings
    .map((each) => each.seq < seq && each.list.phase === phase && questionIn(each.list, question))
    .findLast(Boolean) || undefined;

type Verdict = { holds: boolean; entry: Entry };

/** Whether a condition holds, and the entry that says so. Undefined while the diary does not say. */
export function verdictOn(state: DiaryState, phase: string, condition: Condition): Verdict | undefined {
  const marks = marksOn(state, phase, condition.on);
  const mark = marks.findLast(({ item }) => !item);
  if (mark?.status === 'not-applicable') return { holds: false, entry: mark };
  if (condition.kind === 'value') {
    const entry = entriesOn(state, phase, condition.on).findLast(
      (each) => each.kind === 'value' && each.field === condition.field,
    );
    // A correction can turn a number into any text.
    const number = entry?.kind === 'value' ? parseNumber(textOf(state, entry)) : undefined;
    if (!entry || number === undefined) return undefined;
    return {
      holds: condition.is === (number < condition.number ? '<' : number > condition.number ? '>' : '='),
      entry,
    };
  }
  if (condition.kind === 'option')
    return mark?.option ? { holds: condition.anyOf.includes(mark.option), entry: mark } : undefined;
  const answer = answerTo(state, phase, condition.on);
  if (answer) return { holds: condition.anyOf.includes(answer.answer), entry: answer };
  // Doing a step, or part of it, says that its own condition holds.
  return marks[0] && { holds: true, entry: marks[0] };
}

/** Whether the diary says that one of these conditions does not hold. */
export const failsAny = (state: DiaryState, phase: string, conditions: Condition[] = []): boolean =>
  conditions.some((condition) => verdictOn(state, phase, condition)?.holds === false);

/**
 * Whether a step is due, does not apply or is undecided. It says nothing of whether the step was done:
 * see `progressOf`.
 */
export function applicabilityOf(state: DiaryState, phase: string, step: Step): Applicability {
  const verdicts = conditionsOf(step).map((condition) => verdictOn(state, phase, condition)?.holds);
  if (verdicts.includes(false)) return 'ruled-out';
  // A step that was begun is due, even if nobody said which case applies.
  return (step.optional || verdicts.includes(undefined)) && marksOn(state, phase, step.id).length === 0
    ? 'undecided'
    : 'due';
}
