// Plane geometry on the page, in points.
import type { Box, Point } from '../canvas.ts';

export const cornersOf = ({ x, y, width, height }: Box): Point[] => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];

export const holds = ({ x, y, width, height }: Box, [across, down]: Point): boolean =>
  across >= x && across <= x + width && down >= y && down <= y + height;

export const overlaps = (a: Box, b: Box): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export const boxAround = ([x, y]: Point, width: number, height: number): Box => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
});

/** The part of a box that a set of points spans. */
export function spannedPart(box: Box, points: Point[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    [left, top] = [Math.min(left, x), Math.min(top, y)];
    [right, bottom] = [Math.max(right, x), Math.max(bottom, y)];
  }
  const [x, y] = [Math.max(left, box.x), Math.max(top, box.y)];
  return {
    x,
    y,
    width: Math.min(right, box.x + box.width) - x,
    height: Math.min(bottom, box.y + box.height) - y,
  };
}

export const areaOf = (ring: Point[]): number =>
  Math.abs(
    ring.reduce((sum, [x, y], index) => sum + x * ring.at(index - 1)![1] - y * ring.at(index - 1)![0], 0),
  ) / 2;

/** By the even-odd rule, so a hole is outside. */
export function encloses(rings: Point[][], [x, y]: Point): boolean {
  let inside = false;
  for (const ring of rings) {
    for (const [index, [x1, y1]] of ring.entries()) {
      const [x2, y2] = ring.at(index - 1)!;
      if (y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1)) inside = !inside;
    }
  }
  return inside;
}

/** The stretches of a line that lie in a box (Liang and Barsky's method). A line of one point stays a dot. */
export function stretchesIn(box: Box, line: Point[]): Point[][] {
  if (line.length === 1) return holds(box, line[0]!) ? [[line[0]!, line[0]!]] : [];
  if (line.length > 0 && line.every((point) => holds(box, point))) return [line];
  const stretches: Point[][] = [];
  let open: Point[] | undefined;
  for (let index = 1; index < line.length; index++) {
    const [[x, y], [toX, toY]] = [line[index - 1]!, line[index]!];
    let [enters, leaves] = [0, 1];
    for (const [start, step, low, size] of [
      [x, toX - x, box.x, box.width],
      [y, toY - y, box.y, box.height],
    ] as const) {
      if (step === 0) {
        if (start < low || start > low + size) leaves = -1;
        continue;
      }
      const [a, b] = [(low - start) / step, (low + size - start) / step];
      [enters, leaves] = [Math.max(enters, Math.min(a, b)), Math.min(leaves, Math.max(a, b))];
    }
    const at = (share: number): Point => [x + (toX - x) * share, y + (toY - y) * share];
    if (enters <= leaves) {
      if (!open) stretches.push((open = [at(enters)]));
      open.push(at(leaves));
    }
    if (!(enters <= leaves && leaves === 1)) open = undefined;
  }
  return stretches;
}

/** The point at a share of a line's length. */
export function along(line: Point[], share: number): Point {
  const lengths = line.slice(1).map(([x, y], index) => Math.hypot(x - line[index]![0], y - line[index]![1]));
  let left = share * lengths.reduce((sum, length) => sum + length, 0);
  for (const [index, length] of lengths.entries()) {
    if (left < length) {
      const [[x, y], [toX, toY]] = [line[index]!, line[index + 1]!];
      return [x + ((toX - x) * left) / length, y + ((toY - y) * left) / length];
    }
    left -= length;
  }
  return line.at(-1)!;
}
