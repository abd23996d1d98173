import { isDue, wasMissed, type Progress } from './progress.ts';
import type { Question } from './types.ts';

/** Like `Math.random`. */
export type Random = () => number;

/** A question as it is put: `options` are shuffled, and empty where the answer is recalled. */
export type Turn = { question: Question; options: string[] };

const ROUND = 10;
const WRONG_OPTIONS = 3;

export function shuffled<T>(items: T[], random: Random): T[] {
  return items
    .map((item) => ({ item, key: random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}

export function turnOf(question: Question, random: Random): Turn {
  if (question.form === 'recall') return { question, options: [] };
  if (question.form === 'choice') {
    const wrong = shuffled(question.wrong, random).slice(0, WRONG_OPTIONS);
    return { question, options: shuffled([question.answer, ...wrong], random) };
  }
  const options = shuffled(question.steps, random);
  return { question, options: isRight(question, options) ? options.reverse() : options };
}

export function isRight(question: Question, given: string[]): boolean {
  const expected = question.form === 'order' ? question.steps : [question.answer];
  return given.length === expected.length && given.every((text, index) => text === expected[index]);
}

/** What a question is about. Two that share it would answer each other. */
function subjectOf(question: Question): string {
  if (question.topic === 'who') return question.quote!;
  return 'answer' in question && question.role ? question.answer : question.id.replace(/\/reverse$/, '');
}

/** Missed questions come first, then those that are due, new ones, and those that fall due soonest. */
export function dealRound(questions: Question[], { cards }: Progress, now: number, random: Random): Turn[] {
  const seen = questions
    .filter(({ id }) => cards[id])
    .sort((a, b) => cards[a.id]!.dueAt - cards[b.id]!.dueAt);
  const fresh = shuffled(
    questions.filter(({ id }) => !cards[id]),
    random,
  );
  const queue = [
    ...seen.filter(({ id }) => wasMissed(cards[id]!)),
    ...seen.filter(({ id }) => isDue(cards[id]!, now)),
    ...fresh,
    ...seen,
  ];
  const round = new Map<string, Question>();
  for (const question of queue)
    if (round.size < ROUND && !round.has(subjectOf(question))) round.set(subjectOf(question), question);
  return [...round.values()].map((question) => turnOf(question, random));
}
