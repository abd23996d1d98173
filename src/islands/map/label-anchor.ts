import type { Coordinate } from 'ol/coordinate.js';
import { containsCoordinate, getHeight } from 'ol/extent.js';
import { centreOf } from '../../geo/measure.ts';
import type { Geometry, Position, UtmZone } from '../../geo/types.ts';
import { toUtm } from '../../geo/utm.ts';
import { projected } from './projection.ts';
import type { ViewFeature } from './types.ts';

/** Where else an area's label may go: this much of its height above or below its middle. */
const SHIFTS = [0, 0.3, -0.3];
/** A label this much of the height away from every point is clear of theirs. */
const CLEARANCE = 0.25;

const centres = new WeakMap<Geometry, Position>();

/** Where a feature's label goes. In an area it keeps out of the rows that the labels of `points` take. */
export function labelAnchor(
  { geometry, symbol }: ViewFeature,
  points: Coordinate[],
  zone: UtmZone,
): Coordinate | undefined {
  if (geometry.type === 'MultiLineString') {
    const end = geometry.coordinates.at(-1)?.at(-1);
    return end && toUtm(end, zone);
  }
  // The middle of an empty outline belongs to what is drawn inside it.
  if (geometry.type === 'Polygon' && !symbol.pattern)
    return toUtm(
      geometry.coordinates[0]!.reduce((a, b) => (b[1] > a[1] ? b : a)),
      zone,
    );
  if (!centres.has(geometry)) centres.set(geometry, centreOf(geometry));
  const [east, north] = toUtm(centres.get(geometry)!, zone);
  if (geometry.type !== 'Polygon') return [east, north];
  const area = projected(geometry, zone);
  const height = getHeight(area.getExtent());
  const near = points.filter((point) => containsCoordinate(area.getExtent(), point));
  const room = ([, y]: Coordinate): number =>
    Math.min(CLEARANCE * height, ...near.map((point) => Math.abs(point[1]! - y!)));
  return SHIFTS.map((shift) => [east, north + shift * height]).reduce((best, place) =>
    room(place) > room(best) && area.intersectsCoordinate(place) ? place : best,
  );
}
