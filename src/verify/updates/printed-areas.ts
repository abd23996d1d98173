// Where a page has something to read: its text, pictures and shapes (ISO 32000-1, 8 and 9.4).
import { operations } from '../pdf/content.ts';
import type { Revision } from '../pdf/revision.ts';
import { Malformed, type Dict, type Value } from '../pdf/syntax.ts';

/** Left, bottom, right, top. */
export type Box = [number, number, number, number];
export type Matrix = [number, number, number, number, number, number];
type Point = [number, number];
type Font = { bytesPerGlyph: number; widths: Map<number, number>; fallback: number };
type State = { matrix: Matrix; font?: Font; size: number; leading: number; spacing: number };

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
/** A shape thinner than this, in points, is a rule: a stamp may cross it. */
const HAIRLINE = 2;
const [DESCENT, ASCENT] = [-0.2, 0.8];

const times = ([a, b, c, d, e, f]: Matrix, m: Matrix): Matrix => [
  a * m[0] + b * m[2],
  a * m[1] + b * m[3],
  c * m[0] + d * m[2],
  c * m[1] + d * m[3],
  ...place([e, f], m),
];
const place = ([x, y]: Point, m: Matrix): Point => [x * m[0] + y * m[2] + m[4], x * m[1] + y * m[3] + m[5]];
const shift = (x: number, y: number, m: Matrix): Matrix => times([1, 0, 0, 1, x, y], m);

const around = (points: Point[]): Box =>
  points.reduce<Box>(
    (box, [x, y]) => [Math.min(box[0], x), Math.min(box[1], y), Math.max(box[2], x), Math.max(box[3], y)],
    [Infinity, Infinity, -Infinity, -Infinity],
  );

const corners = ([left, bottom, right, top]: Box, m: Matrix): Point[] =>
  [left, right].flatMap((x) => [bottom, top].map((y) => place([x, y], m)));

/** The upright box that holds `box` once `matrix` has moved it. */
export const transformed = (box: Box, matrix: Matrix): Box => around(corners(box, matrix));

export function boxOf(pdf: Revision, rectangle: Value): Box {
  const sides = pdf.list(rectangle).map((side) => pdf.get(side));
  if (sides.length !== 4 || !sides.every(Number.isFinite)) throw new Malformed('bad rectangle');
  return transformed(sides as Box, IDENTITY);
}

/** A glyph of unknown width counts as a wide one. */
function fontOf(pdf: Revision, font: Value): Font {
  const widths = new Map<number, number>();
  const fill = (first: Value, list: Value[]): void =>
    list.forEach((width, index) => widths.set(Number(first) + index, Number(pdf.get(width))));
  const [composite] = pdf.list(font, 'DescendantFonts');
  fill(pdf.get(font, 'FirstChar'), pdf.list(font, 'Widths'));
  const runs = pdf.list(composite, 'W').map((item) => pdf.get(item));
  for (let at = 0; at < runs.length; at += Array.isArray(runs[at + 1]) ? 2 : 3) {
    if (Array.isArray(runs[at + 1])) fill(runs[at]!, pdf.list(runs[at + 1]));
  }
  return { bytesPerGlyph: composite ? 2 : 1, widths, fallback: 1000 };
}

/** How far a string, or the array of a TJ, moves the pen. */
function advance(shown: Value, { font, size, spacing }: State): number {
  if (typeof shown === 'number') return (-shown * size) / 1000;
  if (!(shown instanceof Uint8Array) || !font) return 0;
  let width = 0;
  for (let at = 0; at < shown.length; at += font.bytesPerGlyph) {
    const glyph = font.bytesPerGlyph === 2 ? shown[at]! * 256 + shown[at + 1]! : shown[at]!;
    width += ((font.widths.get(glyph) ?? font.fallback) * size) / 1000 + spacing;
  }
  return width;
}

export function printedAreas(pdf: Revision, page: Dict): Box[] {
  const resources = pdf.inherited(page, 'Resources');
  const resource = (kind: string, name: Value | undefined): Value =>
    pdf.get(resources, kind, String(name).slice(1));
  const fonts = new Map<Value, Font>();
  const ink: Box[] = [];
  const saved: State[] = [];
  let state: State = { matrix: IDENTITY, size: 0, leading: 0, spacing: 0 };
  let [line, pen] = [IDENTITY, IDENTITY];
  let path: Point[] = [];

  const newLine = (x: number, y: number): void => void (pen = line = shift(x, y, line));
  const show = (shown: Value): void => {
    const width = advance(shown, state);
    const box: Box = [0, DESCENT * state.size, width, ASCENT * state.size];
    if (shown instanceof Uint8Array) ink.push(transformed(box, times(pen, state.matrix)));
    pen = shift(width, 0, pen);
  };

  for (const [operator, operands] of operations(pdf, page)) {
    const numbers = operands as Matrix;
    const [x, y] = numbers;
    if (operator === 'q') saved.push({ ...state });
    else if (operator === 'Q') state = saved.pop() ?? state;
    else if (operator === 'cm') state.matrix = times(numbers, state.matrix);
    else if (operator === 'BT') pen = line = IDENTITY;
    else if (operator === 'Tm') pen = line = numbers;
    else if (operator === 'TL') state.leading = x;
    else if (operator === 'Tc') state.spacing = x;
    else if (operator === 'Td' || operator === 'TD') {
      if (operator === 'TD') state.leading = -y;
      newLine(x, y);
    } else if (operator === 'Tf') {
      const font = resource('Font', operands[0]);
      if (!fonts.has(font)) fonts.set(font, fontOf(pdf, font));
      state = { ...state, font: fonts.get(font), size: y };
    } else if (['T*', "'", '"', 'Tj', 'TJ'].includes(operator)) {
      if (operator !== 'Tj' && operator !== 'TJ') newLine(0, -state.leading);
      for (const shown of operands.slice(-1).flat()) show(shown);
    } else if (operator === 'Do') {
      const object = resource('XObject', operands[0]);
      const own = (pdf.get(object, 'Matrix') ?? IDENTITY) as Matrix;
      const box = boxOf(pdf, pdf.get(object, 'BBox') ?? [0, 0, 1, 1]);
      ink.push(transformed(box, times(own, state.matrix)));
    } else if (operator === 're') {
      path.push(...corners([x, y, x + numbers[2], y + numbers[3]], state.matrix));
    } else if (/^[mlcvy]$/.test(operator)) {
      path.push(place(numbers.slice(-2) as Point, state.matrix));
    } else if (/^([fFbB]\*?|[sSn])$/.test(operator)) {
      const box = around(path);
      // An outline is left out: it may be the very frame that invites a countersignature.
      const filled = !/[sSn]/.test(operator);
      if (filled && Math.min(box[2] - box[0], box[3] - box[1]) > HAIRLINE) ink.push(box);
      path = [];
    }
  }
  return ink;
}
