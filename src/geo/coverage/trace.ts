import type { XY } from '../plane/plane.ts';
import type { Rows } from './rows.ts';

/** The end of a stretch, and the one that follows it going round the area. */
type Corner = XY & { next?: Corner };

/**
 * Read from left to right, the ends on two neighbouring rows pair up: between the two of a pair only
 * one of the rows is in the area, so the area's edge joins them. It rises on the left of a stretch.
 */
function joinRows(lower: Corner[], upper: Corner[]): void {
  let [below, above] = [0, 0];
  let waiting: Corner | undefined;
  while (below < lower.length || above < upper.length) {
    const isLower = above === upper.length || (below < lower.length && lower[below]!.x <= upper[above]!.x);
    const leads = isLower ? below % 2 === 0 : above % 2 === 1;
    const corner = isLower ? lower[below++]! : upper[above++]!;
    if (waiting && leads) corner.next = waiting;
    else if (waiting) waiting.next = corner;
    waiting = waiting ? undefined : corner;
  }
}

/** The edges of an area as closed rings, from one row in every `stride`. Holes run the other way round. */
export function traceRings({ bottom, spacing, stretches }: Rows, stride: number): XY[][] {
  const rows: Corner[][] = [[]];
  for (let index = 0; index < stretches.length + stride; index += stride) {
    const row = (stretches[index] ?? []).map((x): Corner => ({
      x,
      y: bottom + index * spacing,
      next: undefined,
    }));
    joinRows(rows.at(-1)!, row);
    rows.push(row);
  }
  const rings: XY[][] = [];
  for (const row of rows) {
    for (const start of row) {
      if (!start.next) continue;
      const ring: XY[] = [start];
      for (let corner: Corner = start; corner.next;) {
        const next: Corner = corner.next;
        corner.next = undefined;
        ring.push((corner = next));
      }
      rings.push(ring);
    }
  }
  return rings;
}
