import { isStopWord, remembered, wordsOf } from '../words.ts';
import { likeness, type Sought } from './query.ts';
import type { Block, SearchRecord } from './records.ts';

// Pagefind scores whole pages. A trainee wants the one step or section that holds all the words, so
// the pages that it finds are scored again, block by block.

export type FoundPage = Omit<SearchRecord, 'roles' | 'phases'>;
/** `rarity` grows as fewer pages hold the word. */
export type Weighted = Sought & { rarity: number };

/** What a word is worth by where it stands. */
const WORTH = { title: 1, heading: 0.95, text: 0.75, page: 0.3 };
const SYNONYM = 0.9;
const BONUS = { wholeTitle: 0.3, wholeHeading: 0.25, together: 0.2 };

const wordsIn = remembered(wordsOf);

/** Where in `words` a sought word or one of its synonyms stands, and how closely it matches. */
function find(words: string[], { readings }: Sought, plan: string): { at: number[]; strength: number } {
  const places = words.flatMap((word, index) => (isStopWord(word) ? [] : [index]));
  const at: number[] = [];
  let strength = 0;
  for (const reading of readings) {
    if (reading.plan && reading.plan !== plan) continue;
    const among = isStopWord(reading.words[0]!) ? [...words.keys()] : places;
    for (let start = 0; start + reading.words.length <= among.length; start++) {
      const alike = Math.min(
        ...reading.words.map((typed, index) => likeness(words[among[start + index]!]!, typed)),
      );
      if (alike === 0 || (reading.plan && alike < 1)) continue;
      at.push(...among.slice(start, start + reading.words.length));
      strength = Math.max(strength, reading.plan ? SYNONYM : alike);
    }
  }
  return { at, strength };
}

type Match = { strengths: number[]; share: number; together: number };

function match(text: string, sought: Sought[], plan: string): Match {
  const words = wordsIn(text);
  const found = sought.map((each) => find(words, each, plan));
  const near = found
    .slice(1)
    .filter(({ at }, index) =>
      at.some((here) => found[index]!.at.some((there) => Math.abs(here - there) <= 3)),
    );
  const length = words.filter((word) => !isStopWord(word)).length;
  return {
    strengths: found.map(({ strength }) => strength),
    share: Math.min(1, new Set(found.flatMap(({ at }) => at)).size / Math.max(1, length)),
    together: near.length / Math.max(1, sought.length - 1),
  };
}

/** `holds` says, word by word, whether the page has it anywhere. */
export type Scored = { score: number; block: Block; holds: boolean[] };

export function scorePage({ title, blocks, plan }: FoundPage, sought: Weighted[]): Scored {
  const total = sought.reduce((sum, { rarity }) => sum + rarity, 0);
  const weigh = (worth: (index: number) => number): number =>
    sought.reduce((sum, { rarity }, index) => sum + rarity * worth(index), 0) / total;
  const inTitle = match(title, sought, plan);
  const matches = blocks.map((block) => ({
    block,
    heading: match(block.heading, sought, plan),
    text: match(block.text, sought, plan),
  }));
  const holds = sought.map((_, index) =>
    [inTitle, ...matches.flatMap(({ heading, text }) => [heading, text])].some((m) => m.strengths[index]),
  );
  const titled = weigh((index) => inTitle.strengths[index]!);
  const scored = matches.map(({ block, heading, text }) => {
    const cover = weigh((index) =>
      Math.max(
        WORTH.title * inTitle.strengths[index]!,
        WORTH.heading * heading.strengths[index]!,
        WORTH.text * text.strengths[index]!,
        holds[index] ? WORTH.page : 0,
      ),
    );
    // When the title says it all, the page is the answer and the hit lands at its top.
    const named = inTitle.strengths.every(Boolean) && heading.share < 1;
    const headed = named ? 0 : weigh((index) => heading.strengths[index]!);
    const score =
      cover +
      BONUS.wholeTitle * inTitle.share * titled +
      BONUS.wholeHeading * heading.share * headed +
      BONUS.together * Math.max(inTitle.together, heading.together, text.together);
    return { score, block, holds };
  });
  return scored.reduce((best, each) => (each.score > best.score ? each : best));
}

export type Piece = { text: string; marked: boolean };

/** At most `length` words of a text, around the densest run of sought words, which are marked. */
export function excerpt(text: string, sought: Sought[], plan: string, length = Infinity): Piece[] {
  const shown = text.split(' ').filter(Boolean);
  const owners = shown.flatMap((piece, index) => wordsOf(piece).map(() => index));
  const words = shown.flatMap(wordsOf);
  const places = sought.map((each) => find(words, each, plan).at.map((at) => owners[at]!));
  const marked = new Set(places.flat());
  const seen = (start: number): number =>
    places.filter((list) => list.some((at) => at >= start && at < start + length)).length;
  const starts = [0, ...[...marked].sort((a, b) => a - b).map((at) => Math.max(0, at - 5))];
  const start = starts.reduce((best, each) => (seen(each) > seen(best) ? each : best));
  const pieces = shown
    .slice(start, start + length)
    .map((piece, index) => ({ text: piece, marked: marked.has(start + index) }));
  const dots = (cut: boolean): Piece[] => (cut ? [{ text: '…', marked: false }] : []);
  return [...dots(start > 0), ...pieces, ...dots(start + length < shown.length)];
}
