import { routes } from '../../plan/routes.ts';
import type { Deck, PlanData } from '../../plan/types.ts';
import { href } from '../../site/href.ts';
import { questionsOf } from '../../study/quiz/bank.ts';
import { makeReview, type Review } from '../../study/quiz/progress.ts';
import type { Question } from '../../study/quiz/types.ts';

export type Bank = { plan: PlanData; decks: Deck[]; questions: Question[]; review: Review };

const read = async <T>(path: string): Promise<T> => (await fetch(href(path))).json();

export async function loadBank(id: string): Promise<Bank> {
  const [plan, decks, review] = await Promise.all([
    read<PlanData>(routes.data(id)),
    read<Deck[]>(routes.decks(id)),
    makeReview(),
  ]);
  return { plan, decks, review, questions: questionsOf(plan, decks) };
}
