import { COLORS, type Color } from './colors.ts';
import { takeFitting, type Layout } from './layout.ts';
import { heightOf, type Line, type Style, type Text } from './text.ts';

/** Columns without a `width`, in points, share what is left. A table with no titles has no head. */
export type Column = Style & { title?: string; width?: number };

/**
 * A `band` spans every column, and stays on the page of the row that follows it. With `repeat` it
 * also tops each new page until the next band.
 */
export type Row = Text[] | { cells: Text[]; fill?: Color } | { band: Text; fill?: Color; repeat?: boolean };

export const CELL = { size: 8.5, padX: 4, padY: 3 };
const HEAD: Style = { size: 8, bold: true, color: COLORS.white };

/** A row up to this height moves whole to the next page. A taller one is split, to waste no paper. */
const KEEP_WHOLE = 140;
/** The least part of a split row that is worth starting. */
const FIRST_LINES = 42;
/** The tallest band or first cell that is repeated overleaf. */
const REPEATED = 60;

/** A row, wrapped. */
type Strip = { cells: Line[][]; widths: number[]; fill?: Color; repeat?: boolean };

const stripHeight = ({ cells }: Strip): number => Math.max(0, ...cells.map(heightOf)) + 2 * CELL.padY;

function draw(layout: Layout, strip: Strip): void {
  const { canvas, left, y, width } = layout;
  const height = stripHeight(strip);
  if (strip.fill) canvas.rectangle({ x: left, y, width, height }, { fill: strip.fill });
  let x = left;
  for (const [index, lines] of strip.cells.entries()) {
    canvas.text(lines, x + CELL.padX, y + CELL.padY, strip.widths[index]! - 2 * CELL.padX);
    x += strip.widths[index]!;
  }
  layout.y += height;
  canvas.rectangle({ x: left, y: layout.y - 0.5, width, height: 0.5 }, { fill: COLORS.line });
}

/** Draws a table. Its head repeats on every page, and a row may span pages. `rows` is read lazily. */
export function table(layout: Layout, columns: Column[], rows: Iterable<Row>, size = CELL.size): void {
  const spare = columns.reduce((left, { width = 0 }) => left - width, layout.width);
  const widths = columns.map(({ width }) => width ?? spare / columns.filter((each) => !each.width).length);
  const styles = columns.map((column): Style => ({ size, ...column }));
  const wrap = (text: Text, index: number, style = styles[index]): Line[] =>
    layout.type.wrap(text, widths[index]! - 2 * CELL.padX, style);
  const head = (): Strip => ({
    cells: columns.map(({ title = '', align }, index) => wrap(title, index, { ...HEAD, align })),
    widths,
    fill: COLORS.navy,
  });
  const titled = columns.some(({ title }) => title);
  const headHeight = titled ? stripHeight(head()) : 0;
  const repeatsHead = titled && headHeight <= KEEP_WHOLE;

  let standing: Strip | undefined;
  const resume = (band: Strip | undefined): void => {
    if (repeatsHead) draw(layout, head());
    if (band) draw(layout, band);
  };
  const nextPage = (): void => {
    layout.newPage();
    resume(standing);
  };
  const place = (strip: Strip): void => {
    if (stripHeight(strip) <= layout.room) return draw(layout, strip);
    const rest = strip.cells.map((lines) => [...lines]);
    const label = strip.cells.length > 1 && heightOf(strip.cells[0]!) <= REPEATED ? strip.cells[0]! : [];
    for (;;) {
      const room = layout.room - 2 * CELL.padY;
      const cells = rest.map((lines) => takeFitting(lines, room));
      const started = cells.some((lines) => lines.length > 0);
      if (started) draw(layout, { ...strip, cells });
      if (rest.every((lines) => lines.length === 0)) return;
      nextPage();
      if (started && rest[0]!.length === 0) {
        rest[0] = [...label, ...wrap({ text: 'segue', size: 7, color: COLORS.muted }, 0)];
      }
    }
  };

  // The head and the bands wait for the next row, so that none is left alone at the foot of a page.
  let waiting: Strip[] = [];
  let first = true;
  const flush = (row: Strip[]): void => {
    const strips = [...waiting, ...row];
    const least = (height: number): number =>
      height > KEEP_WHOLE || first ? Math.min(height, FIRST_LINES) : height;
    const needed = strips.reduce((sum, strip) => sum + least(stripHeight(strip)), 0);
    if (first) {
      layout.need(Math.min(headHeight, KEEP_WHOLE) + needed);
      if (titled) place(head());
    } else if (needed > layout.room) nextPage();
    else layout.allowBreak(resume.bind(null, standing));
    for (const strip of strips) {
      place(strip);
      if (strip.repeat) standing = strip;
    }
    [waiting, first] = [[], false];
  };

  for (const row of rows) {
    if ('band' in row) {
      const lines = layout.type.wrap(row.band, layout.width - 2 * CELL.padX, { size, bold: true });
      const repeat = row.repeat && heightOf(lines) <= REPEATED;
      waiting.push({ cells: [lines], widths: [layout.width], fill: row.fill ?? COLORS.shade, repeat });
      standing = undefined;
    } else {
      const { cells, fill } = Array.isArray(row) ? { cells: row, fill: undefined } : row;
      flush([{ cells: columns.map((_, index) => wrap(cells[index] ?? '', index)), widths, fill }]);
    }
  }
  if (first || waiting.length > 0) flush([]);
  layout.gap(8);
}

/** Labels on the left, their values on the right. */
export function fields(layout: Layout, rows: [label: string, value: Text][], labelWidth = 120): void {
  table(layout, [{ width: labelWidth, color: COLORS.muted }, {}], rows, 9);
}
