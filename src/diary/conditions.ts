// Which steps the situation calls for, as far as the diary has declared it.
import { parseNumber } from '../base/typed-values.ts';
import { conditionsOf, questionIn } from '../plan/conditions.ts';
import type { Condition, Step } from '../plan/types.ts';
import { isRetracted, keyOf, textOf, type DiaryState } from './state.ts';
import type { EntryOf } from './types.ts';

/** `ruled-out` belongs to a case that does not apply. `undecided` waits for a choice, and cannot be missed. */
export type Applicability = 'due' | 'ruled-out' | 'undecided';

/** The answer in force to a question, or to a step's own condition. */
export const answerTo = (state: DiaryState, phase: string, question: string): EntryOf<'case'> | undefined =>
  state.cases.get(keyOf({ phase, step: question }))?.findLast((entry) => !isRetracted(state, entry));

/** A question as it read just before entry `seq`. */
export const questionAt = (
  state: DiaryState,
  { phase, question, seq }: { phase: string; question: string; seq: number },
): ReturnType<typeof questionIn> =>
  state.allOpenings
    .map((each) => each.seq < seq && each.list.phase === phase && questionIn(each.list, question))
    .findLast(Boolean) || undefined;

/** Undefined while the diary does not say. */
function holds(state: DiaryState, phase: string, condition: Condition): boolean | undefined {
  const entries = (state.byStep.get(keyOf({ phase, step: condition.on })) ?? []).filter(
    (entry) => !isRetracted(state, entry),
  );
  const marks = entries.filter((entry) => entry.kind === 'step');
  const mark = marks.findLast(({ item }) => !item);
  if (mark?.status === 'not-applicable') return false;
  if (condition.kind === 'option') return mark?.option ? condition.anyOf.includes(mark.option) : undefined;
  if (condition.kind === 'value') {
    const value = entries.findLast((entry) => entry.kind === 'value' && entry.field === condition.field);
    // A correction can turn a number into any text.
    const number = value?.kind === 'value' ? parseNumber(textOf(state, value)) : undefined;
    if (number === undefined) return undefined;
    return condition.is === (number < condition.number ? '<' : number > condition.number ? '>' : '=');
  }
  const answer = answerTo(state, phase, condition.on);
  // Doing a step, or part of it, says that its own condition holds.
  const last = marks.at(-1);
  if (last && last.seq > (answer?.seq ?? 0)) return true;
  return answer && condition.anyOf.includes(answer.answer);
}

/**
 * Whether a step is due, does not apply or is undecided. It says nothing of whether the step was done:
 * see `progressOf`.
 */
export function applicabilityOf(state: DiaryState, phase: string, step: Step): Applicability {
  const verdicts = conditionsOf(step).map((condition) => holds(state, phase, condition));
  if (verdicts.includes(false)) return 'ruled-out';
  if (!verdicts.includes(undefined)) return 'due';
  const isBegun = state.byStep
    .get(keyOf({ phase, step: step.id }))
    ?.some((entry) => entry.kind === 'step' && !isRetracted(state, entry));
  return isBegun ? 'due' : 'undecided';
}
