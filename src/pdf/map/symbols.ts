// Draws a `MapSymbol` as an area, a line or a mark. The map and its legend share these.
import type { MapSymbol } from '../../geo/symbol.ts';
import type { Box, Canvas, Point } from '../canvas.ts';
import { COLORS, type Color } from '../colors.ts';
import { spannedPart } from './boxes.ts';

export const MARK_RADIUS = 5;
/** The graphics state that lets a background show through a solid fill. */
export const SEE_THROUGH = 'SeeThrough';

/** A symbol's dashes are in screen pixels, of which CSS has 96 to the inch. */
const POINTS_IN_A_PIXEL = 0.75;
const HATCH_STEP = 7;

/** Mixes a colour with white (255) or black (0). */
function mixed(colour: string, other: number, share: number): Color {
  const parts = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16) * (1 - share) + other * share);
  return `#${parts.map((part) => Math.round(part).toString(16).padStart(2, '0')).join('')}`;
}

/** Parallel lines over a box, at 45 degrees. */
function hatching({ x, y, width, height }: Box, rising: boolean): Point[][] {
  const [start, end] = rising ? [y + height, y] : [y, y + height];
  return Array.from({ length: Math.ceil((width + height) / HATCH_STEP) }, (_, index) => [
    [x - height + index * HATCH_STEP, start],
    [x + index * HATCH_STEP, end],
  ]);
}

/** Fills the part of an area that is in `frame`. */
export function drawPattern(
  canvas: Canvas,
  rings: Point[][],
  { pattern, colour }: MapSymbol,
  frame: Box,
  overBackground = false,
): void {
  if (!pattern) return;
  if (pattern === 'solid') {
    if (!overBackground) return canvas.area(rings, { fill: mixed(colour, 255, 0.6) });
    return canvas.withState(SEE_THROUGH, () => canvas.area(rings, { fill: colour as Color }));
  }
  const box = spannedPart(frame, rings.flat());
  const lines = [...hatching(box, true), ...(pattern === 'cross' ? hatching(box, false) : [])];
  const paint =
    pattern === 'dots'
      ? { stroke: colour as Color, thickness: 1.4, dashed: [0, HATCH_STEP / Math.SQRT2], round: true }
      : { stroke: mixed(colour, 255, overBackground ? 0 : 0.4), thickness: 0.45 };
  canvas.clipped(rings, () => canvas.lines(lines, paint));
}

/** A path is heavier than the edge of an area, so that the two are told apart. */
export function drawLine(
  canvas: Canvas,
  parts: Point[][],
  { colour, dash, thin }: MapSymbol,
  role: 'edge' | 'path',
  overBackground = false,
): void {
  const thickness = thin ? 0.6 : role === 'path' ? 2.6 : 1.3;
  if (overBackground || (role === 'path' && !thin))
    canvas.lines(parts, { stroke: COLORS.white, thickness: thickness + (thin ? 0.8 : 1.8), round: true });
  // A dark rim keeps a pale line, such as a yellow one, on a photocopy.
  if (!thin && !dash)
    canvas.lines(parts, { stroke: mixed(colour, 0, 0.6), thickness: thickness + 0.8, round: true });
  const dashed = dash?.map((length) => length * POINTS_IN_A_PIXEL);
  canvas.lines(parts, { stroke: colour as Color, thickness, dashed, round: thin || !dash });
}

/** The distance of each corner from the centre, in radii, clockwise from the top. */
const CORNERS = {
  triangle: [1.3, 1.3, 1.3],
  diamond: [1.25, 1.25, 1.25, 1.25],
  square: [1.2, 1.2, 1.2, 1.2],
  pentagon: [1.1, 1.1, 1.1, 1.1, 1.1],
  hexagon: [1.05, 1.05, 1.05, 1.05, 1.05, 1.05],
  star: [1.45, 0.62, 1.45, 0.62, 1.45, 0.62, 1.45, 0.62, 1.45, 0.62],
};

export function drawMark(canvas: Canvas, [x, y]: Point, { mark = 'disc', colour, thin }: MapSymbol): void {
  const radius = thin ? MARK_RADIUS / 2.5 : MARK_RADIUS;
  const fill = colour as Color;
  const at = (turn: number, reach: number): Point => [
    x + Math.sin(2 * Math.PI * turn) * reach * radius,
    y - Math.cos(2 * Math.PI * turn) * reach * radius,
  ];
  if (mark === 'ring' || mark === 'half' || mark === 'disc') {
    canvas.circle([x, y], radius + 1, { fill: COLORS.white });
    if (mark === 'disc') return canvas.circle([x, y], radius, { fill, stroke: COLORS.ink });
    if (mark === 'half')
      canvas.area([Array.from({ length: 13 }, (_, step) => at(0.5 + step / 24, 0.85))], { fill });
    return canvas.circle([x, y], radius - 0.8, { stroke: fill, thickness: 1.6 });
  }
  const first = mark === 'square' ? 1 / 8 : 0;
  const corners = CORNERS[mark].map((reach, index, all) => at(first + index / all.length, reach));
  canvas.area([corners], { stroke: COLORS.white, thickness: 2.4, round: true });
  canvas.area([corners], { fill, stroke: COLORS.ink });
}
