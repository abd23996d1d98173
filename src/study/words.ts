// Italian words reduced to a form in which they can be compared. Search and the self-tests share it.

const STOP_WORDS = new Set(
  `a ad agli ai al alla alle allo anche c che chi ci come con cosa cui d da dagli dai dal dalla dalle dallo
  degli dei del della delle dello deve devo devono di dove e ed fa fare fanno gli ha hai ho i il in l la le
  lo mi ne negli nei nel nella nelle nello non o ogni per piu puo qual quale quali quando quanta quante
  quanti quanto se si significa significato sono su sua sue sugli sui sul sulla sulle sullo suo ti tra tua tue
  tuo tuoi un una uno va vanno viene`.split(/\s+/),
);
const ELISION = /(^|[^a-z\d])(?:l|d|c|un|all|dall|dell|nell|sull|quest|cos|dov|com|qual)['’‘`´]/g;

/** Lower case, with no accents, elided articles, or dots inside "VV.F." and "417,025". */
export function wordsOf(text: string): string[] {
  return (
    text
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .replace(ELISION, '$1')
      .replace(/(\d)[.,](?=\d)/g, '$1')
      .replace(/\./g, '')
      .match(/[\p{L}\d]+/gu) ?? []
  );
}

export const isStopWord = (word: string): boolean => STOP_WORDS.has(word);

const ENDING = /(?:azion[ei]|ament[eio]|[aei]re|[ai]t[aeio]|[ae]ndo|ano|h?[aeio]+)$/;

/** Drops an inflection, so that "attiva", "attivare" and "attivazione" meet. */
export function stem(word: string): string {
  if (word.length < 4 || /\d/.test(word)) return word;
  const root = word.replace(ENDING, '');
  return root.length >= 4 ? root : word.replace(/h?[aeio]$/, '');
}

/** The stems of the words that carry a text's meaning. */
export function stemsOf(text: string): Set<string> {
  const meaningful = wordsOf(text).filter((word) => !isStopWord(word));
  return new Set(meaningful.map(stem));
}

/** Whether `phrase` occurs in `words`, whole and in order. Gives its position, or -1. */
export function phraseAt(words: string[], phrase: string[]): number {
  if (phrase.length === 0) return -1;
  return words.findIndex((_, start) => phrase.every((word, index) => words[start + index] === word));
}

export const counted = (count: number, one: string, many: string): string =>
  `${count} ${count === 1 ? one : many}`;
