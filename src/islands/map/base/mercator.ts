// Web Mercator (EPSG:3857), in metres.
import { EQUATOR_RADIUS, RADIANS } from '../../../geo/ellipsoid.ts';
import type { Position, Projected } from '../../../geo/types.ts';

export const HALF_WORLD = Math.PI * EQUATOR_RADIUS;

export const toMercator = ([longitude, latitude]: Position): Projected => [
  EQUATOR_RADIUS * longitude * RADIANS,
  EQUATOR_RADIUS * Math.asinh(Math.tan(latitude * RADIANS)),
];

export const fromMercator = ([x, y]: Projected): Position => [
  x / EQUATOR_RADIUS / RADIANS,
  Math.atan(Math.sinh(y / EQUATOR_RADIUS)) / RADIANS,
];
