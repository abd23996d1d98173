import { parseNumber, parseTime } from '../../base/typed-values.ts';
import type { ValueType } from '../../plan/types.ts';
import { isStopWord, wordsOf } from '../../study/words.ts';

/** Letters and digits apart, so that "F7", "f 7" and "F-7" read alike. */
const piecesOf = (text: string): string[] => wordsOf(text).flatMap((word) => word.match(/\d+|\D+/g) ?? []);

/** Whether what the trainee recorded says what the script gave. "Pista 31" says "31". */
export function isSameValue(type: ValueType, recorded: string, expected: string): boolean {
  if (type === 'number') return parseNumber(recorded) === (parseNumber(expected) ?? NaN);
  if (type === 'time') {
    const [a, b] = [parseTime(recorded), parseTime(expected)];
    return !!a && a.hour === b?.hour && a.minute === b.minute;
  }
  const [said, wanted] = [piecesOf(recorded), piecesOf(expected)];
  // A lone letter may be a grid square's, though "a" and "e" are also words.
  const meant = wanted.filter((piece) => piece.length === 1 || !isStopWord(piece));
  return (
    said.join('') === wanted.join('') || (meant.length > 0 && meant.every((piece) => said.includes(piece)))
  );
}
