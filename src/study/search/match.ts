import { keywordsOf, phraseLikeness, rootOf, rootsOf } from './keywords.ts';
import type { Sought } from './query.ts';

/** Texts made ready for matching: their keywords, and where each root stands in them. */
export type Texts = { words: string[][]; places: Map<string, [text: number, at: number][]> };

/** The sought word number `word` stands at `at`, under a reading of `length` keywords. */
export type Match = { word: number; at: number; length: number; strength: number };

export function prepare(texts: string[]): Texts {
  const words = texts.map(keywordsOf);
  const places: Texts['places'] = new Map();
  words.forEach((list, text) =>
    list.forEach((word, at) => {
      const root = rootOf(word);
      if (!places.get(root)?.push([text, at])) places.set(root, [[text, at]]);
    }),
  );
  return { words, places };
}

/** The matches in each of the texts. */
export function matchesIn({ words, places }: Texts, sought: Sought[], plan: string): Match[][] {
  const matches = words.map((): Match[] => []);
  sought.forEach(({ readings }, word) => {
    for (const reading of readings) {
      if (reading.plan && reading.plan !== plan) continue;
      for (const [text, at] of rootsOf(reading.words[0]!).flatMap((root) => places.get(root) ?? [])) {
        const strength = reading.worth * phraseLikeness(words[text]!, at, reading.words);
        if (strength > 0) matches[text]!.push({ word, at, length: reading.words.length, strength });
      }
    }
  });
  return matches;
}

/** For each of `count` sought words, its best match, or 0. */
export function strengthsOf(matches: Match[], count: number): number[] {
  const best = new Array<number>(count).fill(0);
  for (const { word, strength } of matches) best[word] = Math.max(best[word]!, strength);
  return best;
}
