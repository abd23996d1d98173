// An area held as level rows. Each row lists exactly where the area starts and stops along it, so adding
// a step of a track costs the same however much is there already, and only the rows' spacing is an error.
import type { XY } from '../plane/plane.ts';

export type Rows = {
  /** The height of row 0. */
  bottom: number;
  spacing: number;
  /** For each row, its stretches from left to right: start, end, start, end. */
  stretches: (number[] | undefined)[];
};

export const emptyRows = (bottom: number, spacing: number, count: number): Rows => ({
  bottom,
  spacing,
  stretches: new Array<undefined>(count).fill(undefined),
});

/** The index of the first value that is not below `x`. */
function placeOf(sorted: number[], x: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle]! < x) low = middle + 1;
    else high = middle;
  }
  return low;
}

function addStretch(row: number[], from: number, to: number): void {
  // An odd place is inside a stretch.
  const first = placeOf(row, from);
  let last = first;
  while (last < row.length && row[last]! <= to) last++;
  const startsOutside = first % 2 === 0;
  const endsOutside = last % 2 === 0;
  if (startsOutside && endsOutside) row.splice(first, last - first, from, to);
  else if (startsOutside || endsOutside) {
    row[first] = startsOutside ? from : to;
    if (last - first > 1) row.splice(first + 1, last - first - 1);
  } else if (last > first) row.splice(first, last - first);
}

/** Adds all that lies within `radius` of the segment. */
export function addStrip(rows: Rows, from: XY, to: XY, radius: number): void {
  const low = from.y <= to.y ? from : to;
  const high = low === from ? to : from;
  const run = high.x - low.x;
  const rise = high.y - low.y;
  const scale = radius / Math.sqrt(run * run + rise * rise);
  const asideX = rise * scale;
  const asideY = -run * scale;
  /** The right edge for side 1, the left for -1: round one end, straight, then round the other. */
  const edge = (y: number, side: number): number => {
    const above = y - low.y - side * asideY;
    if (above > 0 && above < rise) return low.x + side * asideX + (run * above) / rise;
    const end = above > 0 ? high : low;
    return end.x + side * Math.sqrt(Math.max(0, radius * radius - (y - end.y) * (y - end.y)));
  };
  const { bottom, spacing, stretches } = rows;
  const last = Math.min(stretches.length - 1, Math.floor((high.y + radius - bottom) / spacing));
  for (let index = Math.max(0, Math.ceil((low.y - radius - bottom) / spacing)); index <= last; index++) {
    const y = bottom + index * spacing;
    const left = edge(y, -1);
    const right = edge(y, 1);
    if (left < right) addStretch((stretches[index] ??= []), left, right);
  }
}

/** A polygon on the same rows as `like`. */
export function rowsOfRings(rings: XY[][], like: Rows): Rows {
  const { bottom, spacing } = like;
  const rows = emptyRows(bottom, spacing, like.stretches.length);
  const rowAbove = ({ y }: XY): number =>
    Math.max(0, Math.min(like.stretches.length, Math.ceil((y - bottom) / spacing)));
  for (const ring of rings) {
    ring.forEach((a, corner) => {
      const b = ring[(corner + 1) % ring.length]!;
      const end = Math.max(rowAbove(a), rowAbove(b));
      for (let index = Math.min(rowAbove(a), rowAbove(b)); index < end; index++)
        (rows.stretches[index] ??= []).push(
          a.x + ((bottom + index * spacing - a.y) / (b.y - a.y)) * (b.x - a.x),
        );
    });
  }
  for (const row of rows.stretches) row?.sort((a, b) => a - b);
  return rows;
}

/** How much of `whole` lies in `part`, from 0 to 1. */
export function shareOf(whole: Rows, part: Rows): number {
  let [total, shared] = [0, 0];
  whole.stretches.forEach((row = [], index) => {
    const other = part.stretches[index] ?? [];
    for (let start = 0; start < row.length; start += 2) {
      const [from, to] = [row[start]!, row[start + 1]!];
      total += to - from;
      for (let place = placeOf(other, from) & ~1; place < other.length && other[place]! < to; place += 2)
        shared += Math.min(to, other[place + 1]!) - Math.max(from, other[place]!);
    }
  });
  return total > 0 ? Math.min(1, shared / total) : 0;
}

/** What of `whole` is not in `part`, on one row in every `stride`. */
export function remainderOf(whole: Rows, part: Rows, stride: number): Rows {
  const rows = emptyRows(whole.bottom, whole.spacing * stride, Math.ceil(whole.stretches.length / stride));
  rows.stretches = rows.stretches.map((_, index) => {
    const row = whole.stretches[index * stride] ?? [];
    const other = part.stretches[index * stride] ?? [];
    const rest: number[] = [];
    for (let start = 0; start < row.length; start += 2) {
      const [first, last] = [placeOf(other, row[start]!), placeOf(other, row[start + 1]!)];
      if (first % 2 === 0) rest.push(row[start]!);
      for (let place = first; place < last; place++) rest.push(other[place]!);
      if (last % 2 === 0) rest.push(row[start + 1]!);
    }
    return rest;
  });
  return rows;
}
