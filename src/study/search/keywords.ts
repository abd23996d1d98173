import { stemmer } from '@orama/stemmers/italian';
import { remembered } from '../../base/remembered.ts';
import { isStopWord, wordsOf } from '../words.ts';
import { FILLERS, LIGHT_VERBS, LIGHT_WORDS, OWN_ROOTS } from './italian.ts';
import { WEIGHTS } from './weights.ts';

// The words of a text that search compares, and how alike two of them are.

/** "Non" stays: "non operatività" and "non funziona" say the opposite without it. */
export const isFiller = (word: string): boolean => word !== 'non' && (isStopWord(word) || FILLERS.has(word));

/** The keywords of each piece of a text, cut at its spaces. */
export function keywordsByPiece(text: string): string[][] {
  return text.split(' ').map((piece, index, pieces) => {
    // An abbreviation or an annex's letter can look like a preposition. Its capitals tell it apart.
    const opening = piece.length < 3 && /(^|[.:?!])$/.test(pieces[index - 1] ?? '');
    const code = /\p{Lu}/u.test(piece) && !/\p{Ll}/u.test(piece) && !opening;
    return wordsOfPiece(piece).filter((word) => code || !isFiller(word));
  });
}
const wordsOfPiece = remembered(wordsOf);

export const keywordsOf = (text: string): string[] => keywordsByPiece(text).flat();

/** The same for singular and plural, masculine and feminine. */
export const bareOf = remembered((word: string): string =>
  word.length < 4 ? word : word.replace(/h?i?[aeio]$/, '_'),
);

/** The same for a verb's forms and the nouns made from it: "evacua", "evacuati", "evacuazione". */
export const rootOf = remembered((word: string): string => {
  if (word.length < 4 || /\d/.test(word)) return word;
  const bare = bareOf(word).replace('_', '');
  const root = stemmer(word);
  // The stemmer takes "comando" for a gerund, and leaves too little of it.
  const overcut = root.length < 4 && bare.length > 4 && !/[aei]re$/.test(word);
  return OWN_ROOTS.get(bare) ?? (overcut || root.length > bare.length ? bare : root);
});

/** 1 for the same word in any gender or number, less for another of its family, 0 otherwise. */
export function likeness(one: string, other: string): number {
  if (one === other) return 1;
  // The stemmer parts a noun that ends like a verb from its own plural: "termocamera", "termocamere".
  if (bareOf(one) === bareOf(other)) return 1;
  if (rootOf(one) !== rootOf(other)) return 0;
  // Three letters are an abbreviation: "ROS" is no form of "rosa".
  return Math.min(one.length, other.length) < 4 ? 0 : WEIGHTS.reading.family;
}

const lightRoots = new Set([...LIGHT_VERBS].map(rootOf));
export const isLight = (word: string): boolean => LIGHT_WORDS.has(word) || lightRoots.has(rootOf(word));

/** The roots of a word in each gender and number, which the stemmer may cut differently. */
export const rootsOf = remembered((word: string): string[] => {
  const forms = ['a', 'e', 'i', 'o'].map((vowel) => bareOf(word).replace('_', vowel));
  return [...new Set([word, ...forms].map(rootOf))];
});

/** How well `phrase` matches `words` from `start` on: as well as its worst word. */
export const phraseLikeness = (words: string[], start: number, phrase: string[]): number =>
  Math.min(...phrase.map((word, index) => likeness(words[start + index] ?? '', word)));

/** What a question asks for: a person, a place, a time, a way or a quantity. */
export const interrogativeOf = remembered((text: string): string | undefined =>
  /\b(chi\b|dov(?=e?\b)|quando\b|com(?=e?\b)|quant(?=[aeio]\b))/i.exec(text)?.[1]?.toLowerCase(),
);
