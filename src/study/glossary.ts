import type { Term } from '../plan/types.ts';
import { wordsOf } from './words.ts';

export type Entry = Term & { anchor: string; letter: string };

/** A glossary in alphabetical order, dots aside, with the anchor of each term on its page. */
export function glossaryEntries(glossary: Term[]): Entry[] {
  const taken = new Map<string, number>();
  return glossary
    .map((term) => {
      const key = wordsOf(term.term).join('-');
      const twins = taken.get(key) ?? 0;
      taken.set(key, twins + 1);
      const letter = /^\p{L}/u.exec(key)?.[0].toUpperCase() ?? '0-9';
      return { ...term, letter, anchor: `voce-${key}${twins > 0 ? `_${twins}` : ''}` };
    })
    .sort((a, b) => a.anchor.localeCompare(b.anchor, 'it'));
}
