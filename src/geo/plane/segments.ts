import type { XY } from './plane.ts';

export type Segment = [from: XY, to: XY];

export const distance = (a: XY, b: XY): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

/** The point at a share of the way from `a` to `b`. */
export const along = (a: XY, b: XY, share: number): XY => ({
  x: a.x + (b.x - a.x) * share,
  y: a.y + (b.y - a.y) * share,
});

export const segmentsOf = (line: XY[]): Segment[] => line.slice(1).map((to, index) => [line[index]!, to]);

/** How far from `a` to `b`, between 0 and 1, the segment comes nearest to the point. */
export function nearestShare(point: XY, a: XY, b: XY): number {
  const x = b.x - a.x;
  const y = b.y - a.y;
  const share = ((point.x - a.x) * x + (point.y - a.y) * y) / (x * x + y * y);
  return share > 0 ? Math.min(share, 1) : 0;
}

export const distanceToSegment = (point: XY, a: XY, b: XY): number =>
  distance(point, along(a, b, nearestShare(point, a, b)));

/** How far along the first segment the second meets it. Parallel segments never meet. */
export function crossingShare([a, b]: Segment, [c, d]: Segment): number | undefined {
  const slant = (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
  if (Math.abs(slant) < 1e-6) return undefined;
  const first = ((c.x - a.x) * (d.y - c.y) - (c.y - a.y) * (d.x - c.x)) / slant;
  const second = ((c.x - a.x) * (b.y - a.y) - (c.y - a.y) * (b.x - a.x)) / slant;
  return first >= 0 && first <= 1 && second >= 0 && second <= 1 ? first : undefined;
}

/** Every pair of segments whose boxes come within `margin`, by their indexes, the lower first. */
export function* nearPairs(segments: Segment[], margin: number): Generator<[number, number]> {
  const boxes = segments
    .map(([a, b], index) => ({
      index,
      left: Math.min(a.x, b.x),
      right: Math.max(a.x, b.x) + margin,
      bottom: Math.min(a.y, b.y),
      top: Math.max(a.y, b.y) + margin,
    }))
    .sort((a, b) => a.left - b.left);
  for (const [place, box] of boxes.entries()) {
    for (let next = place + 1; next < boxes.length && boxes[next]!.left <= box.right; next++) {
      const { index, bottom, top } = boxes[next]!;
      if (bottom <= box.top && box.bottom <= top)
        yield [Math.min(box.index, index), Math.max(box.index, index)];
    }
  }
}
