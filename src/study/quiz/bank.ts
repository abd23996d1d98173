import type { Deck, Named, PlanData } from '../../plan/types.ts';
import { deckQuestions, termQuestions } from './facts.ts';
import { roleQuestions } from './roles.ts';
import { sequenceQuestions } from './sequence.ts';
import type { Question } from './types.ts';

/** An empty filter lets everything through. */
export type Selection = { role: string; phase: string; topic: string };

/** Every question that a plan gives. */
export function questionsOf(plan: PlanData, decks: Deck[]): Question[] {
  return [
    ...roleQuestions(plan),
    ...sequenceQuestions(plan),
    ...decks.flatMap((deck) => deckQuestions(plan.id, deck)),
    ...termQuestions(plan),
  ];
}

export function select(questions: Question[], selection: Selection): Question[] {
  return questions.filter((question) =>
    (['role', 'phase', 'topic'] as const).every((key) => !selection[key] || question[key] === selection[key]),
  );
}

/** The topics on which some of `questions` are. */
export function topicsOf(questions: Question[], decks: Deck[]): Named[] {
  return [
    { id: 'duty', name: 'I compiti di un ruolo' },
    { id: 'who', name: 'Chi lo fa' },
    { id: 'next', name: 'Che cosa viene dopo' },
    { id: 'order', name: 'Metti in ordine' },
    ...decks.map(({ id, title }) => ({ id: `deck:${id}`, name: title })),
    { id: 'term', name: 'Sigle e termini' },
  ].filter(({ id }) => questions.some(({ topic }) => topic === id));
}
