import type { Term } from './types.ts';

export type Mention<T> = { start: number; end: number; value: T };

const escapeRegExp = (text: string): string => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
const isAbbreviation = (spelling: string): boolean => /\p{Lu}.*\p{Lu}/u.test(spelling);

/** Makes a function that finds the glossary's abbreviations in a text, longest spelling first. */
export function termFinder(glossary: Term[]): (text: string) => Mention<Term>[] {
  const terms = new Map(
    glossary.flatMap((term) =>
      [term.term, ...term.aliases].filter(isAbbreviation).map((spelling) => [spelling, term] as const),
    ),
  );
  if (terms.size === 0) return () => [];
  const spellings = [...terms.keys()].sort((a, b) => b.length - a.length).map(escapeRegExp);
  // The first group stands in for a look-behind, which older iPhones cannot parse.
  const pattern = new RegExp(`(^|[^\\p{L}\\d_.])(${spellings.join('|')})(?![\\p{L}\\d_]|\\.\\p{Lu})`, 'gu');
  return (text) =>
    [...text.matchAll(pattern)].map(({ 1: before = '', 2: spelling = '', index }) => ({
      start: index + before.length,
      end: index + before.length + spelling.length,
      value: terms.get(spelling)!,
    }));
}

const ANNEX_LIST = /\b[Aa]llegat[oi] ((?:["“«]?[A-Z]\d?\b(?!')["”»]?(?:, | ed? )?)+)/g;

/** Finds "allegato N" and each letter of "allegati N, O e P". The value is the annex id. */
export function annexMentions(text: string): Mention<string>[] {
  return [...text.matchAll(ANNEX_LIST)].flatMap(({ 0: whole, 1: list = '', index }) =>
    [...list.matchAll(/[A-Z]\d?/g)].map(({ 0: id, index: at }, position) => {
      const start = index + whole.length - list.length + at;
      return { start: position === 0 && at === 0 ? index : start, end: start + id.length, value: id };
    }),
  );
}
