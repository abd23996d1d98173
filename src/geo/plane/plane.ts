import { metresPerDegree, wrapLongitude } from '../ellipsoid.ts';
import type { Position } from '../types.ts';

/** Metres on a plane. */
export type XY = { x: number; y: number };

export type Plane = { flatten: (position: Position) => XY; restore: (point: XY) => Position };

/**
 * A plane in metres that is true at `origin`, its axes turned by `turn` radians. It only stretches
 * degrees, so what is straight or valid on it stays so as GeoJSON, and it has no zone to fall out of.
 * In Italy, widths are out by 0.015% for each kilometre north or south of the origin.
 */
export function planeAt(origin: Position, turn = 0): Plane {
  const [perLongitude, perLatitude] = metresPerDegree(origin[1]);
  const [cosine, sine] = [Math.cos(turn), Math.sin(turn)];
  return {
    flatten(position) {
      const east = wrapLongitude(position[0] - origin[0]) * perLongitude;
      const north = (position[1] - origin[1]) * perLatitude;
      return { x: east * cosine + north * sine, y: north * cosine - east * sine };
    },
    restore: ({ x, y }) => [
      wrapLongitude(origin[0] + (x * cosine - y * sine) / perLongitude),
      origin[1] + (x * sine + y * cosine) / perLatitude,
    ],
  };
}
