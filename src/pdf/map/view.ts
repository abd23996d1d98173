import { positionsOf } from '../../geo/measure.ts';
import type { Geometry, Position, Projected, UtmZone } from '../../geo/types.ts';
import { toUtm } from '../../geo/utm.ts';
import type { Box, Point } from '../canvas.ts';

export type Extent = [minEasting: number, minNorthing: number, maxEasting: number, maxNorthing: number];

/** The ground that fills a box of the page. A `scale` of 10000 is 1:10.000. */
export type View = { zone: UtmZone; box: Box; extent: Extent; scale: number; pointsPerMetre: number };

const POINTS_IN_A_METRE = 72 / 0.0254;
/** Times a power of ten. Each is easy to read with a ruler. */
const ROUND_SCALES = [1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 7.5, 10];
/** Room for the symbols and labels of what lies at the edge, in points. */
const CLEARANCE = 18;

const projections = new WeakMap<Geometry, { zone: UtmZone; parts: Projected[][]; extent: Extent }>();

export const unionOf = (extents: Extent[]): Extent =>
  extents.reduce((a, b) => [
    Math.min(a[0], b[0]),
    Math.min(a[1], b[1]),
    Math.max(a[2], b[2]),
    Math.max(a[3], b[3]),
  ]);

/** A geometry's lines or rings in metres. It is worked out once, however many pages show it. */
export function projected(geometry: Geometry, zone: UtmZone): { parts: Projected[][]; extent: Extent } {
  const known = projections.get(geometry);
  if (known?.zone === zone) return known;
  const lines: Position[][] =
    geometry.type === 'Polygon' || geometry.type === 'MultiLineString'
      ? geometry.coordinates
      : [positionsOf(geometry)];
  const parts = lines.map((line) => line.map((position) => toUtm(position, zone)));
  const extent: Extent = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of parts.flat()) {
    extent[0] = Math.min(extent[0], x);
    extent[1] = Math.min(extent[1], y);
    extent[2] = Math.max(extent[2], x);
    extent[3] = Math.max(extent[3], y);
  }
  projections.set(geometry, { zone, parts, extent });
  return { parts, extent };
}

export const extentOf = (geometries: Geometry[], zone: UtmZone): Extent =>
  unionOf(geometries.map((geometry) => projected(geometry, zone).extent));

export const spanOf = ([west, south, east, north]: Extent): number => Math.max(east - west, north - south);

export const intersects = (a: Extent, b: Extent): boolean =>
  a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];

export type Fitting = {
  /** The closest that the map may come, as a scale. */
  closest: number;
  /** How many times the page is enlarged on paper. */
  zoom?: number;
};

/** Centres `wanted` in a box, at the largest round scale that holds it. */
export function fitView(zone: UtmZone, wanted: Extent, box: Box, { closest, zoom = 1 }: Fitting): View {
  const [west, south, east, north] = wanted;
  const metresPerPoint = Math.max(
    (east - west) / (box.width - 2 * CLEARANCE),
    (north - south) / (box.height - 2 * CLEARANCE),
  );
  const least = Math.max(closest, (metresPerPoint * POINTS_IN_A_METRE) / zoom);
  const power = 10 ** Math.floor(Math.log10(least));
  const scale = ROUND_SCALES.find((step) => step * power >= least)! * power;
  const pointsPerMetre = POINTS_IN_A_METRE / scale / zoom;
  const [x, y] = [(west + east) / 2, (south + north) / 2];
  const [across, up] = [box.width / pointsPerMetre / 2, box.height / pointsPerMetre / 2];
  return { zone, box, scale, pointsPerMetre, extent: [x - across, y - up, x + across, y + up] };
}

export const onPage = ({ box, extent, pointsPerMetre }: View, [easting, northing]: Projected): Point => [
  box.x + (easting - extent[0]) * pointsPerMetre,
  box.y + (extent[3] - northing) * pointsPerMetre,
];
