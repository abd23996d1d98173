// Made-up zones and tracks, laid out in metres east and north of an origin.
import { planeAt } from '../../../src/geo/plane/plane.ts';
import type { Fix, Line, Polygon, Position, Track } from '../../../src/geo/types.ts';

export type Metres = [east: number, north: number];

export const ORIGIN: Position = [12.1, 42.4];
export const START = Date.UTC(2026, 4, 3, 8);

export const place = ([x, y]: Metres, origin = ORIGIN): Position => planeAt(origin).restore({ x, y });

export const lineOf = (points: Metres[]): Line => ({
  type: 'LineString',
  coordinates: points.map((point) => place(point)),
});

export const zoneFrom = (rings: Metres[][], origin = ORIGIN): Polygon => ({
  type: 'Polygon',
  coordinates: rings.map((ring) => [...ring, ring[0]].map((point) => place(point, origin))),
});

export const square = (side: number, from = 0): Metres[] => [
  [from, from],
  [from + side, from],
  [from + side, from + side],
  [from, from + side],
];

/** One fix every five seconds. */
export const trackOf = (segments: Metres[][], origin = ORIGIN): Track => ({
  name: 'Prova',
  segments: segments.map((points) =>
    points.map((point, index): Fix => ({ position: place(point, origin), at: START + index * 5000 })),
  ),
});

/** Park and Miller's generator: from 0 to 1. */
export function seeded(seed: number): () => number {
  let state = ((Math.abs(seed) * 7919) % 2147483646) + 1;
  const next = (): number => (state = (state * 48271) % 2147483647) / 2147483647;
  next();
  return next;
}

/** Adds a receiver's error: a slow drift of a few metres, and some jitter. */
function asRecorded(points: Metres[], random: () => number): Metres[] {
  let drift = [0, 0];
  return points.map(([east, north]) => {
    drift = drift.map((metres) => metres * 0.9 + (random() - 0.5) * 3);
    return [east + drift[0], north + drift[1]];
  });
}

/** Up and down a square in lanes, four metres a step. */
export function lanes(count: number, side: number, apart: number, random: () => number): Metres[] {
  const points = Array.from({ length: count }, (_, index): Metres => {
    const lane = Math.floor((index * 4) / (side + apart));
    const walked = (index * 4) % (side + apart);
    const along = Math.min(walked, side);
    return [lane % 2 ? side - along : along, (lane + 0.5) * apart + walked - along];
  });
  return asRecorded(points, random);
}

/** Roams a square, crossing its own path and now and then standing still. */
export function roaming(count: number, side: number, random: () => number): Metres[] {
  let [east, north, heading, resting] = [side / 2, side / 2, random() * 6, 0];
  const points = Array.from({ length: count }, (): Metres => {
    if (random() < 0.004) resting = 60;
    if (resting-- > 0) return [east, north];
    const isOut = Math.min(east, north) < -20 || Math.max(east, north) > side + 20;
    heading = isOut ? Math.atan2(side / 2 - north, side / 2 - east) : heading + random() - 0.5;
    return [(east += 4 * Math.cos(heading)), (north += 4 * Math.sin(heading))];
  });
  return asRecorded(points, random);
}

/** A ring with ragged corners that fills most of a square, and never comes within a fifth of it of the middle. */
export const ragged = (corners: number, side: number, random: () => number): Metres[] =>
  Array.from({ length: corners }, (_, index) => {
    const angle = (2 * Math.PI * (index + random() / 2)) / corners;
    const reach = side * (0.3 + 0.3 * random());
    return [side / 2 + reach * Math.cos(angle), side / 2 + reach * Math.sin(angle)];
  });
