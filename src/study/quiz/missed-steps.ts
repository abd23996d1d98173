// Brings the steps missed in a simulation into the self-tests.
import { stepRef } from '../../plan/refs.ts';
import type { PlanData, StepRef } from '../../plan/types.ts';
import type { Progress, Review } from './progress.ts';
import { contextOf, stepSource } from './source.ts';
import type { Question, Recall } from './types.ts';

const recallId = (ref: StepRef): string => `missed:${ref}`;

/** The question that drills a step: the usual one if it has one, else one made for the purpose. */
const questionIdFor = (ref: StepRef, questions: Question[]): string =>
  questions.find(({ id }) => id === `duty:${ref}`)?.id ?? recallId(ref);

/** Counts each step as a wrong answer, so that the next round opens with them. */
export const withMissedSteps = (
  progress: Progress,
  refs: StepRef[],
  { questions, review, now }: { questions: Question[]; review: Review; now: number },
): Progress => refs.reduce((each, ref) => review(each, questionIdFor(ref, questions), false, now), progress);

/** For the missed steps that no multiple choice can ask fairly. `cardIds` are those of the stored progress. */
export function missedStepQuestions(plan: PlanData, cardIds: string[]): Recall[] {
  const questions = new Map<string, Recall>();
  const wanted = new Set(cardIds);
  for (const list of plan.checklists) {
    const { phase, role, steps } = list;
    for (const [index, step] of steps.entries()) {
      const id = recallId(stepRef(phase, role, step.id));
      if (!wanted.has(id)) continue;
      const before = steps[index - 1];
      questions.set(id, {
        id,
        topic: 'duty',
        form: 'recall',
        phase,
        role,
        context: contextOf(plan, phase, role, list.variant),
        prompt: before
          ? 'Nella checklist, quale passo è scritto dopo questo?'
          : 'Qual è il primo passo della checklist?',
        quote: before?.text,
        answer: step.text,
        source: stepSource(plan, list, step.id),
      });
    }
  }
  return [...questions.values()];
}
