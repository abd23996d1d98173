// A ring may end on its first point or not: these functions take either.
import type { XY } from './plane.ts';

/** Positive for a ring that runs anticlockwise. */
export function signedArea(ring: XY[]): number {
  let twice = 0;
  ring.forEach((a, index) => {
    const b = ring[(index + 1) % ring.length]!;
    twice += (a.x - b.x) * (a.y + b.y);
  });
  return twice / 2;
}

/** Where the level line at `y` crosses the rings, from left to right. */
function crossingsAt(rings: XY[][], y: number): number[] {
  const crossings: number[] = [];
  for (const ring of rings) {
    ring.forEach((a, index) => {
      const b = ring[(index + 1) % ring.length]!;
      if (a.y > y !== b.y > y) crossings.push(a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x));
    });
  }
  return crossings.sort((a, b) => a - b);
}

export const isInside = (point: XY, rings: XY[][]): boolean =>
  crossingsAt(rings, point.y).filter((x) => x < point.x).length % 2 === 1;

export function boxOf(points: XY[]): { left: number; right: number; bottom: number; top: number } {
  const box = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.bottom = Math.min(box.bottom, y);
    box.top = Math.max(box.top, y);
  }
  return box;
}

/** A point well inside: the middle of a wide level stretch, the nearer to half height the better. */
export function innerPoint(rings: XY[][]): XY {
  const { left, right, bottom, top } = boxOf(rings[0] ?? []);
  let chosen = { x: (left + right) / 2, y: (bottom + top) / 2 };
  let highestScore = 0;
  // Just off the round shares, where a level edge is likely to lie.
  for (const share of [0.5001, 0.4001, 0.6001, 0.3001, 0.7001, 0.1501, 0.8501]) {
    const y = bottom + (top - bottom) * share;
    const crossings = crossingsAt(rings, y);
    for (let index = 0; index + 1 < crossings.length; index += 2) {
      const [from, to] = [crossings[index]!, crossings[index + 1]!];
      const score = (to - from) * (1 - 2 * Math.abs(share - 0.5));
      if (score > highestScore) [chosen, highestScore] = [{ x: (from + to) / 2, y }, score];
    }
  }
  return chosen;
}
