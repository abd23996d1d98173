import { keywordsByPiece } from './keywords.ts';
import { matchesIn, prepare } from './match.ts';
import type { Sought } from './query.ts';

export type Piece = { text: string; marked: boolean };

/** At most `length` words of a text, around the densest run of sought words, which are marked. */
export function excerpt(text: string, sought: Sought[], plan: string, length = Infinity): Piece[] {
  const shown = text.split(' ').filter(Boolean);
  const owners = keywordsByPiece(shown.join(' ')).flatMap((words, index) => words.map(() => index));
  const places = matchesIn(prepare([shown.join(' ')]), sought, plan)[0]!.flatMap(({ word, at, length }) =>
    owners.slice(at, at + length).map((piece) => ({ word, piece })),
  );
  const marked = new Set(places.map(({ piece }) => piece));
  const seen = (start: number): number =>
    new Set(places.filter(({ piece }) => piece >= start && piece < start + length).map(({ word }) => word))
      .size;
  const starts = [0, ...[...marked].sort((a, b) => a - b).map((at) => Math.max(0, at - 5))];
  const start = starts.reduce((best, each) => (seen(each) > seen(best) ? each : best));
  const pieces = shown
    .slice(start, start + length)
    .map((piece, index) => ({ text: piece, marked: marked.has(start + index) }));
  const dots = (cut: boolean): Piece[] => (cut ? [{ text: '…', marked: false }] : []);
  return [...dots(start > 0), ...pieces, ...dots(start + length < shown.length)];
}
