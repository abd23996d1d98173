import type { XY } from '../plane/plane.ts';
import { simplifyLine } from '../plane/simplify.ts';
import type { Rows } from './rows.ts';

/** A ring is simplified in pieces of this many points, so that a long one costs no more for each. */
const PIECE_POINTS = 256;

/**
 * The ends of all stretches, row after row, so that an even index starts one. `next` is the end that
 * follows, going round the area.
 */
type Corners = { xs: Float64Array; ys: Float64Array; next: Int32Array };

/**
 * Read from left to right, the ends on two neighbouring rows pair up: between the two of a pair only
 * one of the rows is in the area, so the area's edge joins them. It rises on the left of a stretch.
 */
function joinRows({ xs, next }: Corners, lower: number, upper: number, end: number): void {
  let [below, above, waiting] = [lower, upper, -1];
  while (below < upper || above < end) {
    const isLower = above === end || (below < upper && xs[below]! <= xs[above]!);
    const corner = isLower ? below++ : above++;
    const leads = isLower === (corner % 2 === 0);
    if (waiting >= 0 && leads) next[corner] = waiting;
    else if (waiting >= 0) next[waiting] = corner;
    waiting = waiting >= 0 ? -1 : corner;
  }
}

function cornersOf({ bottom, spacing, stretches }: Rows): Corners {
  const count = stretches.reduce((sum, row) => sum + (row?.length ?? 0), 0);
  const corners = { xs: new Float64Array(count), ys: new Float64Array(count), next: new Int32Array(count) };
  let [lower, upper] = [0, 0];
  for (let index = 0; index <= stretches.length; index++) {
    const row = stretches[index] ?? [];
    const end = upper + row.length;
    corners.xs.set(row, upper);
    corners.ys.fill(bottom + index * spacing, upper, end);
    joinRows(corners, lower, upper, end);
    [lower, upper] = [upper, end];
  }
  return corners;
}

/** Each connected area, as its outer ring and then its holes, which run the other way round. */
export function traceAreas(rows: Rows, tolerance: number): XY[][][] {
  const { xs, ys, next } = cornersOf(rows);
  const areas: XY[][][] = [];
  const areaOf = new Int32Array(next.length).fill(-1);
  for (let start = 0; start < next.length; start++) {
    if (areaOf[start]! >= 0) continue;
    // A ring first met at the end of a stretch is a hole in the area that the stretch began in.
    const area = start % 2 === 0 ? areas.push([]) - 1 : areaOf[start - 1]!;
    const ring: XY[] = [];
    let piece: XY[] = [{ x: xs[start]!, y: ys[start]! }];
    for (let corner = next[start]!; areaOf[corner]! < 0; corner = next[corner]!) {
      areaOf[corner] = area;
      if (piece.push({ x: xs[corner]!, y: ys[corner]! }) < PIECE_POINTS && corner !== start) continue;
      ring.push(...simplifyLine(piece, tolerance).slice(1));
      piece = piece.slice(-1);
    }
    areas[area]!.push(ring);
  }
  return areas;
}
