// Lengths and areas on the ellipsoid itself, so that they are the same in every UTM zone.
import {
  ECCENTRICITY_SQUARED,
  EQUATOR_RADIUS,
  RADIANS,
  metresPerDegree,
  wrapLongitude,
} from './ellipsoid.ts';
import { planeAt, type XY } from './plane/plane.ts';
import { innerPoint, signedArea } from './plane/rings.ts';
import type { Geometry, Polygon, Position } from './types.ts';

const MEAN_RADIUS = 6_371_009;
const CIRCLE_SIDES = 96;
export const SQUARE_METRES_PER_HECTARE = 10_000;

function inSpace([longitude, latitude]: Position): [number, number, number] {
  const sine = Math.sin(latitude * RADIANS);
  const radius = EQUATOR_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sine ** 2);
  const fromAxis = radius * Math.cos(latitude * RADIANS);
  const turn = longitude * RADIANS;
  return [fromAxis * Math.cos(turn), fromAxis * Math.sin(turn), radius * (1 - ECCENTRICITY_SQUARED) * sine];
}

export function metresBetween(a: Position, b: Position): number {
  const east = b[0] - a[0];
  const north = b[1] - a[1];
  // Over the steps of a track the Earth is flat, and there may be a million of them.
  if (Math.abs(east) + Math.abs(north) < 0.02) {
    const scale = metresPerDegree(a[1] + north / 2);
    return Math.sqrt((east * scale[0]) ** 2 + (north * scale[1]) ** 2);
  }
  const [from, to] = [inSpace(a), inSpace(b)];
  const chord = Math.hypot(to[0] - from[0], to[1] - from[1], to[2] - from[2]);
  return 2 * MEAN_RADIUS * Math.asin(Math.min(1, chord / 2 / MEAN_RADIUS));
}

export const metresOf = (line: Position[]): number =>
  line.reduce((sum, position, index) => (index ? sum + metresBetween(line[index - 1]!, position) : 0), 0);

function squareMetresOf(ring: Position[]): number {
  const [origin] = ring;
  if (!origin) return 0;
  // The area between the origin's parallel and another, for each degree of longitude.
  const band = (latitude: number): number => {
    const [east, north] = metresPerDegree((origin[1] + latitude) / 2);
    return (latitude - origin[1]) * east * north;
  };
  // Each edge's middle is a point too, and weighs as in Simpson's rule: a long edge bends on this plane.
  const flatten = ([longitude, latitude]: Position): XY => ({
    x: wrapLongitude(longitude - origin[0]),
    y: band(latitude),
  });
  const halved = ring.flatMap((from, index): Position[] => {
    const to = ring[(index + 1) % ring.length]!;
    return [from, [from[0] + wrapLongitude(to[0] - from[0]) / 2, (from[1] + to[1]) / 2]];
  });
  return Math.abs(4 * signedArea(halved.map(flatten)) - signedArea(ring.map(flatten))) / 3;
}

export function hectaresOf(polygon: Polygon): number {
  const [outer = 0, ...holes] = polygon.coordinates.map(squareMetresOf);
  return (
    Math.max(
      0,
      holes.reduce((left, hole) => left - hole, outer),
    ) / SQUARE_METRES_PER_HECTARE
  );
}

export function positionsOf(geometry: Geometry): Position[] {
  if (geometry.type === 'Point') return [geometry.coordinates];
  return geometry.type === 'LineString' ? geometry.coordinates : geometry.coordinates.flat();
}

function halfwayAlong(line: Position[]): Position {
  let left = metresOf(line) / 2;
  for (const [index, to] of line.slice(1).entries()) {
    const from = line[index]!;
    const step = metresBetween(from, to);
    if (step > left) {
      const { flatten, restore } = planeAt(from);
      const { x, y } = flatten(to);
      return restore({ x: (x * left) / step, y: (y * left) / step });
    }
    left -= step;
  }
  return line[0] ?? [0, 0];
}

/** Where a label goes: inside a polygon, or halfway along the longest line. */
export function centreOf(geometry: Geometry): Position {
  if (geometry.type === 'Point') return geometry.coordinates;
  if (geometry.type === 'LineString') return halfwayAlong(geometry.coordinates);
  if (geometry.type === 'MultiLineString') {
    const lines = geometry.coordinates.map((line) => ({ line, metres: line.length ? metresOf(line) : -1 }));
    return halfwayAlong(lines.sort((a, b) => b.metres - a.metres)[0]?.line ?? []);
  }
  const origin = geometry.coordinates[0]?.[0];
  if (!origin) return [0, 0];
  const { flatten, restore } = planeAt(origin);
  return restore(innerPoint(geometry.coordinates.map((ring) => ring.map(flatten))));
}

/** To about a centimetre, which keeps a recorded shape short. */
export const roundPosition = ([longitude, latitude]: Position): Position => [
  Number(longitude.toFixed(7)),
  Number(latitude.toFixed(7)),
];

export function circleAround(centre: Position, metres: number): Polygon {
  const { restore } = planeAt(centre);
  const ring = Array.from({ length: CIRCLE_SIDES }, (_, index) => {
    const angle = (2 * Math.PI * index) / CIRCLE_SIDES;
    const at = (reach: number): Position =>
      restore({ x: reach * Math.cos(angle), y: reach * Math.sin(angle) });
    // The plane is true only at the centre, so the first try is measured and corrected.
    return roundPosition(at(metres && metres ** 2 / metresBetween(centre, at(metres))));
  });
  return { type: 'Polygon', coordinates: [[...ring, ring[0]!]] };
}
