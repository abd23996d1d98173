import { routes } from '../../plan/routes.ts';
import type { Deck, PlanData } from '../../plan/types.ts';
import { href } from '../../site/href.ts';
import { loadProgress } from '../../storage/quiz.ts';
import { questionsOf } from '../../study/quiz/bank.ts';
import { missedStepQuestions } from '../../study/quiz/missed-steps.ts';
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
  const missed = missedStepQuestions(plan, Object.keys(loadProgress(id)?.cards ?? {}));
  return { plan, decks, review, questions: [...questionsOf(plan, decks), ...missed] };
}
