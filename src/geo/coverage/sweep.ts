import { centreOf, hectaresOf, SQUARE_METRES_PER_HECTARE } from '../measure.ts';
import { planeAt, type Plane, type XY } from '../plane/plane.ts';
import { boxOf } from '../plane/rings.ts';
import { distance } from '../plane/segments.ts';
import { CERTAIN_JUMP_METRES, unbrokenRuns } from '../tracks/breaks.ts';
import type { Polygon, Track } from '../types.ts';
import { addStrip, emptyRows, rowsOfRings, shareOf, type Rows } from './rows.ts';

const ROWS_PER_WIDTH = 40;
/** For a zone that is small beside the strip. */
const ROWS_PER_ZONE = 200;
const MOST_ROWS = 500_000;
/** Rows err most on edges parallel to them, and drones and tests like round bearings. In radians. */
const ODD_TURN = 0.3719;

export type Sweep = {
  zoneHectares: number;
  coveredHectares: number;
  plane: Plane;
  rings: XY[][];
  covered: Rows;
};

/** Lays the strip of every track over the zone. */
export function sweep(zone: Polygon, tracks: Track[], widthMetres: number): Sweep {
  const zoneHectares = hectaresOf(zone);
  const plane = planeAt(centreOf(zone), ODD_TURN);
  const rings = zone.coordinates.map((ring) => ring.map(plane.flatten));
  if (!(zoneHectares > 0 && widthMetres > 0 && widthMetres < Infinity))
    return { zoneHectares, coveredHectares: 0, plane, rings, covered: emptyRows(0, 1, 0) };
  const { left, right, bottom, top } = boxOf(rings.flat());
  const side = Math.sqrt(zoneHectares * SQUARE_METRES_PER_HECTARE);
  const finest = Math.min(widthMetres / ROWS_PER_WIDTH, side / ROWS_PER_ZONE);
  const spacing = Math.max(finest, (top - bottom) / MOST_ROWS);
  // Spare rows on either side keep the traced edge of the gaps clear of the zone's.
  const covered = emptyRows(bottom - 4.5 * spacing, spacing, Math.ceil((top - bottom) / spacing) + 10);
  const radius = widthMetres / 2;
  for (const run of tracks.flatMap(unbrokenRuns)) {
    let from = plane.flatten(run[0]!.position);
    for (const { position } of run) {
      const to = plane.flatten(position);
      const isBeside = Math.max(from.x, to.x) < left - radius || Math.min(from.x, to.x) > right + radius;
      // A longer step can only be one that crosses the plane's seam, on the far side of the Earth.
      if (!isBeside && distance(from, to) < 100 * CERTAIN_JUMP_METRES) addStrip(covered, from, to, radius);
      from = to;
    }
  }
  const coveredHectares = zoneHectares * shareOf(rowsOfRings(rings, covered), covered);
  return { zoneHectares, coveredHectares, plane, rings, covered };
}
