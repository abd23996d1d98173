// Holds a script to one case: it may not expect a step that its own choices rule out.
import { parseNumber } from '../base/typed-values.ts';
import { parseRef, stepRef } from '../plan/refs.ts';
import type { Condition, StepRef } from '../plan/types.ts';
import { MESSAGES, type Message } from './scenario-messages.ts';
import type { NamedStep } from './scenario-steps.ts';
import type { Inject } from './scenario.ts';

/** What a script has settled so far. */
export type Story = { injects: Inject[]; steps: NamedStep[] };

/** The step or question that decides a condition of the step `ref`. */
function deciderOf(ref: StepRef, { on }: Condition): StepRef {
  const { phase, role } = parseRef(ref);
  return stepRef(phase, role, on);
}

/** A script gives no answers: expecting a step implies the answer that the step hangs on. */
function answerProblem(ref: StepRef, decider: StepRef, anyOf: string[], story: Story): Message | undefined {
  let possible = anyOf;
  for (const other of story.steps) {
    for (const condition of other.step.when ?? []) {
      if (condition.kind !== 'answer' || deciderOf(other.ref, condition) !== decider) continue;
      possible = possible.filter((answer) => condition.anyOf.includes(answer));
      if (possible.length === 0) return MESSAGES.otherCase(ref, other.ref);
    }
  }
  return undefined;
}

function problemOf(ref: StepRef, condition: Condition, story: Story): Message | undefined {
  const decider = deciderOf(ref, condition);
  if (condition.kind === 'value') {
    const field = `${decider}#${condition.field}`;
    const value = story.injects
      .flatMap(({ values }) => values)
      .findLast((each) => each.step === decider && each.field === condition.field);
    if (!value) return MESSAGES.undecided(ref, field, 'values');
    // A value that is no number has been reported already.
    const number = parseNumber(value.text);
    if (number === undefined) return undefined;
    const relation = number < condition.number ? '<' : number > condition.number ? '>' : '=';
    return relation === condition.is ? undefined : MESSAGES.ruledOut(ref, field, value.text);
  }
  if (condition.kind === 'answer') return answerProblem(ref, decider, condition.anyOf, story);
  const chosen = story.injects.flatMap(({ options }) => options).find(({ step }) => step === decider);
  if (chosen)
    return condition.anyOf.includes(chosen.option)
      ? undefined
      : MESSAGES.ruledOut(ref, decider, chosen.option);
  // So has an expected step whose option is missing.
  const isExpected = story.steps.some((step) => step.ref === decider);
  return isExpected ? undefined : MESSAGES.undecided(ref, decider, 'options');
}

/** Checks the steps of the story's last inject, and adds them to the story. */
export function checkConditions(expected: NamedStep[], story: Story): void {
  for (const named of expected) {
    const problem = named.step.when?.map((each) => problemOf(named.ref, each, story)).find(Boolean);
    if (problem) named.source.report(problem);
    else story.steps.push(named);
  }
}
