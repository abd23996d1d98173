import type { Link } from '../../plan/types.ts';

type Base = {
  /** Made of content ids, so that progress outlives a rewording. */
  id: string;
  /** `who`, `duty`, `next`, `order`, `term`, or `deck:` and a deck's id. */
  topic: string;
  phase?: string;
  /** The role whose checklist it drills. Never set where the role is the answer. */
  role?: string;
  /** The role, phase and variant that the question is about. */
  context?: string;
  prompt: string;
  quote?: string;
  source: Link;
};

/** `wrong` holds the fair wrong answers, of which a turn shows three. */
export type Choice = Base & { form: 'choice'; answer: string; wrong: string[] };
/** Answered from memory, then shown: for facts that any list of options would give away. */
export type Recall = Base & { form: 'recall'; answer: string };
/** `steps` are in the right order. */
export type Ordering = Base & { form: 'order'; steps: string[] };

export type Question = Choice | Recall | Ordering;
