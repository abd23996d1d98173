// A made-up search happens on a blank grid: metres east and north of one point, with no terrain.
import type { Fix, Line, Point, Polygon, Position } from '../../../geo/types.ts';
import { fromUtm } from '../../../geo/utm.ts';

export type Offset = [east: number, north: number];

const ZONE = { number: 33, south: false };
const ORIGIN: Offset = [320_000, 4_190_000];

export const positionAt = ([east, north]: Offset): Position =>
  fromUtm([ORIGIN[0] + east, ORIGIN[1] + north], ZONE);
export const pointAt = (offset: Offset): Point => ({ type: 'Point', coordinates: positionAt(offset) });
export const lineThrough = (offsets: Offset[]): Line => ({
  type: 'LineString',
  coordinates: offsets.map(positionAt),
});
export const polygonOf = (corners: Offset[]): Polygon => ({
  type: 'Polygon',
  coordinates: [[...corners, corners[0]!].map(positionAt)],
});

const between = (from: Offset, to: Offset, share: number): Offset => [
  from[0] + (to[0] - from[0]) * share,
  from[1] + (to[1] - from[1]) * share,
];

/** The turns of a team that goes back and forth across a four-sided zone. */
export function sweepOf([a, b, c, d]: Offset[], lanes: number): Offset[] {
  return Array.from({ length: lanes }, (_, lane) => {
    const share = (lane + 0.5) / lanes;
    const [left, right] = [between(a!, d!, share), between(b!, c!, share)];
    const ends = [between(left, right, 0.02), between(left, right, 0.98)];
    return lane % 2 === 0 ? ends : ends.reverse();
  }).flat();
}

/** Fixes at an even pace along a route, straying a few metres as a walker does. Times are UTC milliseconds. */
export function walk(route: Offset[], points: number, from: number, to: number): Fix[] {
  const legs = route.slice(1).map((end, index) => ({
    start: route[index]!,
    end,
    metres: Math.hypot(end[0] - route[index]![0], end[1] - route[index]![1]),
  }));
  const total = legs.reduce((sum, { metres }) => sum + metres, 0);
  return Array.from({ length: points }, (_, index) => {
    const share = index / (points - 1);
    const walked = total * share;
    let left = walked;
    const leg = legs.find(({ metres }, at) => at === legs.length - 1 || (left -= metres) <= 0)!;
    const [east, north] = between(
      leg.start,
      leg.end,
      leg === legs.at(-1) ? left / leg.metres : 1 + left / leg.metres,
    );
    const stray = (phase: number): number =>
      3 * Math.sin(walked / 31 + phase) + 1.5 * Math.sin(walked / 7 + 2 * phase);
    return {
      position: positionAt([east + stray(0), north + stray(2)]),
      at: from + Math.round(((to - from) * share) / 1000) * 1000,
    };
  });
}
