import { CELL, type Column } from './table.ts';
import type { Typesetter } from './text.ts';

/** A word wider than this, such as a pasted link, breaks and does not starve the other columns. */
const WIDEST_WORD = 90;
const WIDEST_CELL = 260;

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/**
 * Columns sized to what they hold, for a table whose content is not known in advance. Undefined if
 * `width` cannot hold them without breaking ordinary words.
 */
export function fitColumns(
  type: Typesetter,
  titles: string[],
  rows: string[][],
  width: number,
): Column[] | undefined {
  const needs = titles.map((title, index) => {
    let [word, cell] = [type.measure(title.split(' '), { size: CELL.size, bold: true }), 0];
    for (const text of new Set(rows.map((row) => row[index] ?? ''))) {
      word = Math.max(word, type.measure(text.split(' '), CELL));
      cell = Math.max(cell, type.measure(text, CELL));
    }
    const least = Math.min(word, WIDEST_WORD) + 2 * CELL.padX + 1;
    return { title, least, wanted: Math.max(least, Math.min(cell, WIDEST_CELL) + 2 * CELL.padX + 1) };
  });
  const [least, wanted] = [sum(needs.map((each) => each.least)), sum(needs.map((each) => each.wanted))];
  if (least > width) return undefined;
  return needs.map((need) => ({
    title: need.title,
    width:
      wanted <= width
        ? (need.wanted * width) / wanted
        : need.least + ((need.wanted - need.least) * (width - least)) / (wanted - least),
  }));
}
