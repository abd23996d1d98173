import { wordsOf } from '../words.ts';
import type { Catalog } from './catalog.ts';
import { interrogativeOf, isFiller, keywordsOf, phraseLikeness } from './keywords.ts';
import { spellerOf, type Speller } from './spelling.ts';
import { SYNONYMS } from './synonyms.ts';
import { WEIGHTS } from './weights.ts';

/** Words that may stand for a typed one. `plan` limits a synonym to the plan that gives it. */
export type Reading = { words: string[]; worth: number; plan?: string };

/** One typed word. Its first reading is the word itself. */
export type Sought = { word: string; readings: Reading[] };
export type Correction = { typed: string; meant: string };
export type Query = {
  sought: Sought[];
  corrections: Correction[];
  interrogative?: string;
  asksMeaning: boolean;
};

type Rule = { asked: string[][]; written: string[][]; worth: number; plan?: string };

// Each word costs a look-up, and a pasted paragraph must not freeze the page.
const MOST_WORDS = 12;
const MOST_COMPLETIONS = 8;
const WORTH = WEIGHTS.reading;
/** A filler after one of these is a name: "il con", "allegato a", "livello i". */
const NAMING = /^(il|del|al|dal|allegato|livello|raccordo|lettera|mappa)$/;
const MEANING =
  /signific|si intende|differenz|vuol dire|sigla|acronimo|definizion|sta per|(cos|chi|cosa)['’ ]+(è|e|sono)(?!\p{L})/iu;

const phrases = (texts: string[]): string[][] => texts.map(keywordsOf).filter((words) => words.length > 0);

function rulesOf({ plans }: Catalog): Rule[] {
  const own = plans.flatMap(({ id, names }) =>
    names.map(({ written, asked }) => ({
      asked: phrases([...written, ...asked]),
      written: phrases(written),
      worth: WORTH.plan,
      plan: id,
    })),
  );
  const general = SYNONYMS.map(({ asked, written }) => ({
    asked: phrases(asked),
    written: phrases(written),
    worth: WORTH.italian,
  }));
  return [...own, ...general];
}

/** The query's keywords, with the fillers that are names here. `acronyms` are those that a plan uses as one. */
function typedWords(query: string, acronyms: Set<string>): string[] {
  const all = wordsOf(query.replace(/(^| )è(?=$|[ ?])/g, ' '));
  const keywords = keywordsOf(/\p{Ll}/u.test(query) ? query : query.toLowerCase());
  const kept = all.filter((word, index) => {
    if (!isFiller(word) || keywords.includes(word)) return true;
    const last = index === all.length - 1;
    const named = NAMING.test(all[index - 1] ?? '');
    return acronyms.has(word) ? named || index === 0 : named && last && word.length === 1;
  });
  return kept.length > 0 ? kept : all;
}

/** "DS204" and "0923841585" are on the site in two parts, and "psap 2" may be there in one. */
function respaced(word: string, { hasExactly }: Speller): string[] {
  if (hasExactly(word) || !/\d/.test(word)) return [word];
  const thousands = word.replace(/^(\d+)(mila|k)$/, '$1000');
  if (thousands !== word) return [thousands];
  const cuts = /^\d{8,}$/.test(word) ? [4, 3, 2] : [word.search(/(?<=\D)\d|(?<=\d)\D/)];
  const pairs = cuts.filter((at) => at > 0).map((at) => [word.slice(0, at), word.slice(at)]);
  return pairs.find((pair) => pair.every(hasExactly)) ?? [word];
}

function addSynonyms(sought: Sought[], rules: Rule[]): void {
  const words = sought.map(({ word }) => word);
  for (const { asked, written, worth, plan } of rules) {
    for (const phrase of asked) {
      for (const start of words.keys()) {
        // "Aereo caduto" and "caduto un aereo" say the same.
        const orders =
          phrase.length === 2 && !/\d/.test(phrase.join()) ? [phrase, phrase.toReversed()] : [phrase];
        const alike = Math.max(...orders.map((order) => phraseLikeness(words, start, order)));
        if (alike === 0) continue;
        const others = written.filter((other) => other.join() !== phrase.join());
        // Words that match together are less likely to mean something else.
        const sure = phrase.length > 1 ? Math.max(worth, WORTH.plan) : worth;
        for (const { readings } of sought.slice(start, start + phrase.length))
          readings.push(...others.map((other) => ({ words: other, worth: sure * alike, plan })));
      }
    }
  }
}

/** Prepares a catalog once, and gives the function that reads queries against it. */
export function queryReader(catalog: Catalog): (query: string) => Query {
  const speller = spellerOf(catalog.vocabulary);
  const rules = rulesOf(catalog);
  const acronyms = new Set(
    rules.flatMap(({ asked }) => asked.flat()).filter((w) => w.length > 2 && isFiller(w)),
  );

  return (query) => {
    // The letter before the hyphen of "e-call" would otherwise be lost as a filler.
    const whole = query.replace(/\b(\p{L})-(\p{L}+)/gu, (parts, letter: string, rest: string) =>
      speller.hasExactly(wordsOf(letter + rest).join('')) ? letter + rest : parts,
    );
    const typed = typedWords(whole.replace(/\s+/g, ' ').replace(/(\d) mila\b/gi, '$1000'), acronyms).slice(
      0,
      MOST_WORDS,
    );
    // Short capitals and dotted letters are codes, and the nearest code is another thing altogether.
    const codes = (query.match(/\S+\.\p{L}\S*|\b\p{Lu}{2,5}\b/gu) ?? []).flatMap(wordsOf);
    const unfinished = (word: string): string[] =>
      word.length < 3 || speller.hasExactly(word) || (word !== typed.at(-1) && speller.isReal(word))
        ? []
        : speller.completions(word).slice(0, MOST_COMPLETIONS);
    const corrections: Correction[] = [];
    const words = typed.flatMap((word) => {
      const meant = codes.includes(word) || unfinished(word).length > 0 ? undefined : speller.correct(word);
      if (!meant) return respaced(word, speller);
      corrections.push({ typed: word, meant });
      return keywordsOf(meant);
    });
    const sought = [...new Set(words)].map((word): Sought => {
      const completions = unfinished(word).map((whole) => ({ words: [whole], worth: WORTH.completion }));
      return { word, readings: [{ words: [word], worth: 1 }, ...completions] };
    });
    for (const [index, next] of sought.slice(1).entries()) {
      const joined = { words: [sought[index]!.word + next.word], worth: 1 };
      if (speller.hasExactly(joined.words[0]!))
        for (const { readings } of [sought[index]!, next]) readings.push(joined);
    }
    addSynonyms(sought, rules);
    return { sought, corrections, interrogative: interrogativeOf(query), asksMeaning: MEANING.test(query) };
  };
}
