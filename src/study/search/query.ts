import { isStopWord, phraseAt, stem, wordsOf } from '../words.ts';
import type { Catalog } from './catalog.ts';

/** Words that may stand for a typed one. `plan` limits a synonym to the plan whose glossary gives it. */
export type Reading = { words: string[]; plan?: string };

/** One typed word. Its first reading is the word itself. */
export type Sought = { word: string; readings: Reading[] };

// Each word costs a look-up, and a pasted paragraph must not freeze the page.
const MOST_WORDS = 12;

export const keywordsOf = (text: string): string[] => wordsOf(text).filter((word) => !isStopWord(word));

/**
 * How well a word of the text answers a typed word: 1 for the same word, inflected or not, less for
 * one that only starts like a short word, 0 otherwise.
 */
export function likeness(found: string, typed: string): number {
  if (found === typed) return 1;
  if (typed.length < 3 || /\d/.test(typed)) return 0;
  const root = stem(typed);
  if (!found.startsWith(root)) return 0;
  if (root.length > 4 || (typed.length > 3 && stem(found) === root)) return 1;
  return root.length > 3 || found.startsWith(typed) ? 0.6 : 0;
}

export function readQuery(query: string, catalog: Catalog): Sought[] {
  const all = wordsOf(query);
  // An abbreviation or an annex's letter can look like a preposition. Its capitals tell it apart.
  const capitals = /\p{Ll}/u.test(query) ? wordsOf(query.replace(/^\S\s|\S*\p{Ll}\S*/gu, '')) : [];
  const kept = all.filter((word) => !isStopWord(word) || capitals.includes(word));
  const words = [...new Set(kept.length > 0 ? kept : all)].slice(0, MOST_WORDS);
  const sought: Sought[] = words.map((word) => ({ word, readings: [{ words: [word] }] }));

  for (const { id: plan, names } of catalog.plans) {
    for (const { written, asked } of names) {
      for (const phrase of [...written, ...asked].map(keywordsOf)) {
        const start = phraseAt(words.map(stem), phrase.map(stem));
        if (start < 0) continue;
        const others = new Set(written.map((spelling) => keywordsOf(spelling).join(' ')));
        others.delete(phrase.join(' '));
        others.delete('');
        for (const { readings } of sought.slice(start, start + phrase.length))
          readings.push(...[...others].map((other) => ({ words: other.split(' '), plan })));
      }
    }
  }
  return sought;
}
