import type { XY } from './plane.ts';
import { distanceToSegment } from './segments.ts';

/** How far a line strays at the point `index`, if it goes straight from `first` to `last`. */
export type Straying = (index: number, first: number, last: number) => number;

export const strayingOf =
  (line: XY[]): Straying =>
  (index, first, last) =>
    distanceToSegment(line[index]!, line[first]!, line[last]!);

/** Deeper than this, spans are cut near their middle: a zigzag would otherwise take quadratic time. */
const FREE_DEPTH = 24;

/**
 * Douglas and Peucker's simplification, for all tolerances at once. The points whose weight exceeds a
 * tolerance make a line that stays within it. Weights up to `floor` are left at zero.
 */
export function weighPoints(count: number, straying: Straying, floor = 0): Float64Array {
  const weights = new Float64Array(count);
  weights[0] = weights[count - 1] = Infinity;
  function divide(first: number, last: number, ceiling: number, depth: number): void {
    const margin = depth > FREE_DEPTH ? (last - first) >> 2 : 0;
    let worst = 0;
    let pivot = first + 1;
    let pivotStraying = -1;
    for (let index = first + 1; index < last; index++) {
      const metres = straying(index, first, last);
      if (metres > worst) worst = metres;
      if (metres > pivotStraying && index >= first + margin && index <= last - margin) {
        pivot = index;
        pivotStraying = metres;
      }
    }
    if (worst <= floor) return;
    const weight = (weights[pivot] = Math.min(worst, ceiling));
    divide(first, pivot, weight, depth + 1);
    divide(pivot, last, weight, depth + 1);
  }
  divide(0, count - 1, Infinity, 0);
  return weights;
}

export function simplifyLine(line: XY[], tolerance: number): XY[] {
  const weights = weighPoints(line.length, strayingOf(line), tolerance);
  return line.filter((_, index) => weights[index]! > tolerance);
}
