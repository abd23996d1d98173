import { isOnEarth } from './ellipsoid.ts';
import { UnreadableTrack } from './tracks/problems.ts';
import type { Polygon, Position } from './types.ts';
import { fromUtm } from './utm.ts';

type GeoJson = {
  type?: unknown;
  coordinates?: unknown;
  geometry?: GeoJson;
  geometries?: GeoJson[];
  features?: GeoJson[];
  crs?: { properties?: { name?: unknown } };
};

const NOT_GEOJSON = 'Il file non è un GeoJSON valido. Esporta di nuovo la zona in GeoJSON, KML, KMZ o GPX.';
const OTHER_SYSTEM = 'Le coordinate non sono in WGS84. Esporta di nuovo la zona in EPSG:4326.';

/** QGIS keeps a layer's own system, and names it as GeoJSON did before RFC 7946. */
function converterOf({ crs }: GeoJson): (pair: Position) => Position {
  const name = String(crs?.properties?.name ?? 'CRS84');
  if (/(CRS:?84|:4326|:4258|:6706)$/.test(name)) return (pair) => pair;
  const [, family, number] = /:(326|327|258)(\d\d)$/.exec(name) ?? [];
  if (!family) throw new UnreadableTrack(OTHER_SYSTEM);
  return (pair) => fromUtm(pair, { number: Number(number), south: family === '327' });
}

function ringsIn(node: GeoJson | undefined): unknown[][][][] {
  if (node?.type === 'Polygon') return [node.coordinates as unknown[][][]];
  if (node?.type === 'MultiPolygon') return node.coordinates as unknown[][][][];
  return (node?.features ?? node?.geometries ?? (node?.geometry ? [node.geometry] : [])).flatMap(ringsIn);
}

/** Every polygon in a GeoJSON text, or why it cannot be read. */
export function polygonsInGeoJson(text: string): Polygon[] | string {
  try {
    const root = JSON.parse(text) as GeoJson;
    const convert = converterOf(root);
    const positionOf = ([x, y]: unknown[]): Position => {
      if (typeof x !== 'number' || typeof y !== 'number') throw new UnreadableTrack(NOT_GEOJSON);
      const position = convert([x, y]);
      if (!isOnEarth(...position)) throw new UnreadableTrack(OTHER_SYSTEM);
      return position;
    };
    return ringsIn(root).map((rings) => ({
      type: 'Polygon',
      coordinates: rings.map((ring) => ring.map(positionOf)),
    }));
  } catch (error) {
    return error instanceof UnreadableTrack ? error.message : NOT_GEOJSON;
  }
}
