// Areas combined by Clipper, which counts in whole numbers: here, centimetres.
import { EndType, JoinType, inflatePaths } from 'clipper2-ts';
import type { Polygon } from '../types.ts';
import { nestLoops, simpleLoops } from './faces.ts';
import type { Plane, XY } from './plane.ts';
import { signedArea } from './rings.ts';

export const PER_METRE = 100;
const SHARPEST_MITRE = 4;

export const inCentimetres = (ring: XY[]): XY[] =>
  ring.map(({ x, y }) => ({ x: Math.round(x * PER_METRE), y: Math.round(y * PER_METRE) }));

/** A polygon's rings as Clipper wants them: the outer one anticlockwise, and the holes clockwise. */
export const pathsOf = (rings: XY[][]): XY[][] =>
  rings.map((ring, index) =>
    inCentimetres(signedArea(ring) > 0 === (index === 0) ? ring : ring.toReversed()),
  );

/** Moves every edge outwards, or inwards if negative, and keeps corners sharp. */
export const grow = (paths: XY[][], centimetres: number): XY[][] =>
  inflatePaths(paths, centimetres, JoinType.Miter, EndType.Polygon, SHARPEST_MITRE);

/** Sorts Clipper's paths into areas with their holes. Its paths may touch themselves, and GeoJSON's may not. */
export const areasOf = (paths: XY[][]): XY[][][] =>
  nestLoops(paths.flatMap((path) => simpleLoops(path, ({ x, y }) => `${x} ${y}`)));

export const polygonOf = (area: XY[][], plane: Plane): Polygon => ({
  type: 'Polygon',
  coordinates: area.map((ring) =>
    [...ring, ring[0]!].map(({ x, y }) => {
      const [longitude, latitude] = plane.restore({ x: x / PER_METRE, y: y / PER_METRE });
      return [Math.round(longitude * 1e9) / 1e9, Math.round(latitude * 1e9) / 1e9];
    }),
  ),
});
