// Questions from the decks and the glossary.
import { remembered } from '../../base/remembered.ts';
import { routes } from '../../plan/routes.ts';
import type { Deck, Link, PlanData } from '../../plan/types.ts';
import { glossaryEntries } from '../glossary.ts';
import { isStopWord, phraseAt, stemsOf, wordsOf } from '../words.ts';
import { abbreviates } from './likeness.ts';
import type { Question } from './types.ts';

type Fact = {
  id: string;
  topic: string;
  prompt: string;
  source: Link;
  cue: string;
  answer: string;
  others: string[];
};

const slug = (text: string): string => wordsOf(text).join('-');

/** A text's stems, with the numbers inside a code such as "Z1_SAR2" set apart. */
const cluesOf = remembered((text) => stemsOf(text.replace(/\d+/g, ' $& ')));

/** How much of an option can be read off the cue, by its words or its letters. */
function echo(cue: string, option: string): number {
  const stems = cluesOf(cue);
  const initial = cue.length === 1 && slug(option).startsWith(slug(cue));
  const letters = initial || abbreviates(cue, option) || abbreviates(option, cue);
  return [...cluesOf(option)].filter((word) => stems.has(word)).length + Number(letters);
}

/** Options are fair when the cue points to the wrong ones as much as to the right one. */
function ask({ cue, others, ...fact }: Fact): Question[] {
  const said = wordsOf(fact.prompt);
  if (
    wordsOf(fact.answer).every((word) => isStopWord(word) || said.includes(word)) &&
    echo(cue, fact.answer) > 0
  )
    return [];
  const pool = [...new Set(others)].filter((other) => slug(other) !== slug(fact.answer));
  const wrong = pool.filter((other) => echo(cue, other) >= echo(cue, fact.answer));
  return [wrong.length >= 2 ? { ...fact, form: 'choice', wrong } : { ...fact, form: 'recall' }];
}

export function deckQuestions(plan: string, { id, title, question, reverse, page, cards }: Deck): Question[] {
  const shared = { topic: `deck:${id}`, source: { text: title, href: routes.page(plan, page) } };
  return cards.flatMap(({ key, value }) => {
    const forward = ask({
      ...shared,
      id: `deck:${id}/${slug(key)}`,
      prompt: question.replace('{key}', () => key),
      cue: key,
      answer: value,
      others: cards.map((card) => card.value),
    });
    // Turned round, a value that two keys share would have two right answers.
    if (!reverse || cards.filter((card) => card.value === value).length > 1) return forward;
    const backward = ask({
      ...shared,
      id: `deck:${id}/${slug(key)}/reverse`,
      prompt: reverse.replace('{value}', () => value),
      cue: value,
      answer: key,
      others: cards.map((card) => card.key),
    });
    return [...forward, ...backward];
  });
}

/** An entry that admits that the plan never spells the term out has no answer to learn. */
const isUnexplained = (meaning: string): boolean => /\b(non (la )?scioglie|senza scioglier)/i.test(meaning);

export function termQuestions({ id, glossary }: PlanData): Question[] {
  const explained = glossaryEntries(glossary).filter(({ meaning }) => !isUnexplained(meaning));
  const entries = explained.map((entry) => {
    const names = [entry.term, ...entry.aliases];
    return {
      ...entry,
      names: names.map(wordsOf),
      words: wordsOf(entry.meaning),
      stems: stemsOf([...names, ...entry.synonyms, entry.meaning].join(' ')),
    };
  });
  return entries.map(({ anchor, term, meaning, stems, names, words }): Question => {
    const question = {
      id: `term:${anchor}`,
      topic: 'term',
      prompt: `In questo piano, che cosa si intende per «${term}»?`,
      answer: meaning,
      source: { text: `Glossario, ${term}`, href: `${routes.glossary(id)}#${anchor}` },
    };
    // One word in common is enough for two entries to be near synonyms, as "ATC" and "CTA" can be.
    const wrong = entries
      .filter((other) => ![...other.stems].some((word) => stems.has(word)))
      .map((other) => other.meaning)
      .sort((a, b) => Math.abs(a.length - meaning.length) - Math.abs(b.length - meaning.length))
      .slice(0, 8);
    const guessable = echo(term, meaning) > 0 || names.some((name) => phraseAt(words, name) >= 0);
    return guessable || wrong.length < 2
      ? { ...question, form: 'recall' }
      : { ...question, form: 'choice', wrong };
  });
}
