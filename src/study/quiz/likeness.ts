import { remembered } from '../../base/remembered.ts';
import type { PlanData } from '../../plan/types.ts';
import { isStopWord, phraseAt, stem, stemsOf, wordsOf } from '../words.ts';

/** A step without its leading condition. */
export const actionOf = (text: string): string => text.replace(/^(Se|Solo se|Quando) [^:]*: /, '');

/** A step that points at its own details, or at the step before, makes no sense alone. */
export const standsAlone = (text: string): boolean =>
  !/\b(quest[aeio]|quell[aeio]|seguono|seguenti)\b/i.test(text);

/** A text's stems, each with its share of the meaning. `rare` are those that few roles, or few wordings, use. */
export type Bag = { weights: Map<string, number>; rare: string[] };

/** Makes a function that weighs a text's words by how few of the plan's roles use them. */
export function weigherFor({ checklists, roles }: PlanData): (text: string) => Bag {
  const stems = remembered(stemsOf);
  const users = new Map<string, Set<string>>();
  for (const { role, steps } of checklists)
    for (const word of steps.flatMap(({ text }) => [...stems(text)]))
      users.set(word, (users.get(word) ?? new Set<string>()).add(role));
  const wordings = new Map<string, number>();
  for (const text of new Set(checklists.flatMap(({ steps }) => steps.map((step) => step.text))))
    for (const word of stems(text)) wordings.set(word, (wordings.get(word) ?? 0) + 1);
  const usedBy = (word: string): number => users.get(word)?.size ?? 1;
  const weight = (word: string): number => Math.log(2 + roles.length / usedBy(word));
  const few = Math.max(1, Math.round(roles.length / 4));
  return remembered((text) => {
    const words = [...stems(text)];
    const total = words.reduce((sum, word) => sum + weight(word), 0);
    return {
      weights: new Map(words.map((word) => [word, weight(word) / total])),
      rare: words.filter((word) => usedBy(word) <= few || (wordings.get(word) ?? 0) <= few + 1),
    };
  });
}

/** How much of `text` the `other` also says, from 0 to 1. */
export function share(text: Bag, other: Bag): number {
  let said = 0;
  text.weights.forEach((weight, word) => {
    if (other.weights.has(word)) said += weight;
  });
  return said;
}

/** Two steps this much alike could pass for each other. */
const CONFUSABLE = 0.6;

export const areConfusable = (a: Bag, b: Bag): boolean => Math.max(share(a, b), share(b, a)) >= CONFUSABLE;

/** A long one-word name also shows through its derivatives, as "Comando" in "Comandante". */
const echoes = (words: string[], name: string[]): boolean =>
  phraseAt(words, name) >= 0 ||
  (name.length === 1 && name[0]!.length > 5 && words.some((word) => word.startsWith(name[0]!)));

/** Makes a function that lists the roles a text names, under any name in the plan or its glossary. */
export function roleFinder({ glossary, roles }: PlanData): (text: string) => string[] {
  const key = (text: string): string[] =>
    wordsOf(text)
      .filter((word) => !isStopWord(word))
      .map(stem);
  const named = roles.map(({ id, name, short }) => {
    const own = [short, ...name.split(/[()]| - /)].map((each) => each.trim());
    const known = glossary
      .map(({ term, aliases, synonyms }) => [term, ...aliases, ...synonyms])
      .filter((names) => names.some((each) => own.includes(each)));
    return { id, short, phrases: [...own, ...known.flat()].map(key) };
  });
  return remembered((text) => {
    const words = key(text);
    // A short name may also be a preposition, which `key` drops.
    const written = text.split(/[^\p{L}\d]+/u);
    return named
      .filter(({ short, phrases }) => written.includes(short) || phrases.some((each) => echoes(words, each)))
      .map(({ id }) => id);
  });
}

/** Whether a short code could be guessed from the letters of `text`, as "PCA" from "Posto di Comando…". */
export function abbreviates(code: string, text: string): boolean {
  const letters = wordsOf(code.replace(/^\w+\.(?=\w{2})/, ''))
    .join('')
    .replace(/\d/g, '');
  if (code.includes(' ') || letters.length === 0 || letters.length > 8 || /^\p{Lu}?\p{Ll}+$/u.test(code))
    return false;
  const words = wordsOf(text).filter((word) => !isStopWord(word));
  const spread = new RegExp([...letters].join('.*'));
  if (letters.length > 2 && words.some((word) => word.startsWith(letters.slice(0, 3)))) return true;
  return (
    words[0]?.[0] === letters[0] || (letters.length > 1 && spread.test(words.map((word) => word[0]).join('')))
  );
}
