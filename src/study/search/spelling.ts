import distance from 'damerau-levenshtein';
import { wordsOf } from '../words.ts';
import { bareOf, isFiller, rootOf } from './keywords.ts';

/**
 * `site` has every word that search can answer, the commoner ones first. `others` has, without their last
 * vowel, the real words that the site lacks and that would pass for a slip of one of its own.
 */
export type Vocabulary = { site: string; others: string };

export type Speller = {
  hasExactly: (word: string) => boolean;
  isReal: (word: string) => boolean;
  completions: (start: string) => string[];
  /** The site's word, or two, that a slip was meant to be, as the site spells them. */
  correct: (word: string) => string | undefined;
};

const SHORTEST = 4;
/** From this length, a word may have two slips. */
const LONG = 9;
const DIMINUTIVE = /(in|ett|on|ell)[aeio]$/;

const lettersOf = (word: string): number =>
  [...word].reduce((set, letter) => set | (1 << (letter.charCodeAt(0) % 32)), 0);

function differByAtMost(one: number, other: number, count: number): boolean {
  let left = one ^ other;
  for (let dropped = 0; dropped < count; dropped++) left &= left - 1;
  return left === 0;
}

const undoubled = (word: string): string => word.replace(/(.)\1/g, '$1');

export function spellerOf({ site, others }: Vocabulary): Speller {
  const entries = site.split(' ').map((shown, rank) => {
    const word = wordsOf(shown)[0] ?? '';
    return { shown, word, rank, letters: lettersOf(word) };
  });
  // A slip leaves one of the first two letters among the first two, so only such words are compared.
  const shelves = new Map<string, typeof entries>();
  for (const entry of entries.filter(({ word }) => word.length >= SHORTEST && !/\d/.test(word)))
    for (const letter of new Set(entry.word.slice(0, 2))) {
      const shelf = `${letter}${entry.word.length}`;
      if (!shelves.get(shelf)?.push(entry)) shelves.set(shelf, [entry]);
    }
  const words = new Set(entries.map(({ word }) => word));
  const roots = new Set([...words].filter((word) => word.length >= SHORTEST).map(rootOf));
  const bare = new Set([...words].map(bareOf));
  const byUndoubled = new Map(
    entries
      .toReversed()
      .filter(({ word }) => word.length > SHORTEST)
      .map(({ word, shown }) => [undoubled(word), shown]),
  );
  const real = new Set(others.split(' '));
  const has = (word: string): boolean =>
    bare.has(bareOf(word)) || (word.length >= SHORTEST && roots.has(rootOf(word)));
  const isReal = (word: string): boolean =>
    has(word) || real.has(bareOf(word)) || (word.length > LONG && words.has(word.replace(DIMINUTIVE, 'o')));

  function nearest(typed: string): string | undefined {
    const most = typed.length >= LONG ? 2 : 1;
    const own = lettersOf(typed);
    let best: { shown: string; cost: number } | undefined;
    const near = [-2, -1, 0, 1, 2]
      .filter((more) => Math.abs(more) <= most)
      .flatMap((more) => [0, 1].map((at) => shelves.get(`${typed[at]}${typed.length + more}`) ?? []))
      .flatMap((shelf) => shelf.filter(({ letters }) => differByAtMost(own, letters, most + 1)));
    for (const { shown, word, letters, rank } of near) {
      // One letter changed in four makes another abbreviation more often than a slip.
      if (typed.length === SHORTEST && word.length === SHORTEST && letters !== own) continue;
      const sameStart = word[0] === typed[0];
      const { steps } = distance(typed, word);
      if (steps > (sameStart ? most : 1)) continue;
      // The first letter is seldom the wrong one.
      const cost = steps + (sameStart ? 0 : 0.4) + rank / entries.length / 10;
      if (!best || cost < best.cost) best = { shown, cost };
    }
    return best?.shown;
  }

  /** Two words typed without their space. */
  function parted(typed: string): string | undefined {
    const stands = (part: string): boolean => (words.has(part) && part.length > 2) || isFiller(part);
    for (let at = 2; at <= typed.length - 3; at++) {
      const parts = [typed.slice(0, at), typed.slice(at)];
      if (parts.every(stands) && parts.some((part) => part.length > SHORTEST)) return parts.join(' ');
    }
    return undefined;
  }

  function correct(word: string): string | undefined {
    if (word.length < SHORTEST || /\d/.test(word) || bare.has(bareOf(word)) || real.has(bareOf(word)))
      return undefined;
    // A wrong double is the commonest slip. It may be made twice over, or leave what looks like another root.
    return byUndoubled.get(undoubled(word)) ?? (isReal(word) ? undefined : (nearest(word) ?? parted(word)));
  }

  return {
    hasExactly: (word) => words.has(word),
    isReal,
    completions: (start) => [...words].filter((word) => word !== start && word.startsWith(start)),
    correct,
  };
}

/** `dictionary` is a list of Italian words. Only those that need protecting are kept. */
export function vocabularyOf(texts: string[], dictionary: string[]): Vocabulary {
  const counts = new Map<string, number>();
  const accented = new Map<string, string>();
  for (const text of texts) {
    for (const word of wordsOf(text)) counts.set(word, (counts.get(word) ?? 0) + 1);
    for (const shown of text.toLowerCase().match(/\p{L}{3,}[àèéìòù]/gu) ?? [])
      accented.set(wordsOf(shown)[0]!, shown);
  }
  // A few bands of frequency settle ties, and alphabetical order within them compresses well.
  const band = (word: string): number => [20, 4, 0].findIndex((least) => counts.get(word)! > least);
  const site = [...counts.keys()]
    .sort((a, b) => band(a) - band(b) || (a < b ? -1 : 1))
    .map((word) => accented.get(word) ?? word)
    .join(' ');
  const { correct } = spellerOf({ site, others: '' });
  const atRisk = [...new Set(dictionary.flatMap(wordsOf))].filter((word) => correct(word));
  return { site, others: [...new Set(atRisk.map(bareOf))].sort().join(' ') };
}
