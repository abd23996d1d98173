import { FillRule, union } from 'clipper2-ts';
import { polygonsInGeoJson } from './geojson.ts';
import { hectaresOf, metresBetween } from './measure.ts';
import { areasOf, pathsOf, polygonOf } from './plane/clipping.ts';
import { planeAt } from './plane/plane.ts';
import { isInside } from './plane/rings.ts';
import { along } from './plane/segments.ts';
import { shapeProblem } from './shape-problem.ts';
import { decodeXml } from './tracks/decode.ts';
import { readTrackFile } from './tracks/read.ts';
import type { Polygon, Position, Track } from './types.ts';

/** A line whose ends are this near was meant to close. */
const CLOSING_METRES = 5;
const NO_AREA = 'Il file non contiene un’area. Serve un poligono, o una traccia che finisce dove comincia.';

/** GPX has no polygon: closed lines stand for one, and those inside another for its holes. */
function polygonsOfClosedLines(tracks: Track[]): Polygon[] {
  const outlines = tracks
    .flatMap(({ segments }) => segments.map((fixes) => fixes.map(({ position }) => position)))
    .filter((line) => line.length > 3 && metresBetween(line[0]!, line.at(-1)!) <= CLOSING_METRES)
    .map((line): Polygon => ({ type: 'Polygon', coordinates: [[...line.slice(0, -1), line[0]!]] }))
    .sort((a, b) => hectaresOf(b) - hectaresOf(a));
  const polygons: Polygon[] = [];
  for (const outline of outlines) {
    const ring = outline.coordinates[0]!;
    const { flatten } = planeAt(ring[0]!);
    const onEdge = along(flatten(ring[0]!), flatten(ring[1]!), 0.5);
    const withHole = (rings: Position[][]): Polygon => ({ type: 'Polygon', coordinates: [...rings, ring] });
    const around = polygons.find(
      ({ coordinates }) =>
        isInside(
          onEdge,
          coordinates.map((other) => other.map(flatten)),
        ) && !shapeProblem(withHole(coordinates)),
    );
    if (around) around.coordinates.push(ring);
    else polygons.push(outline);
  }
  return polygons;
}

async function polygonsIn(bytes: Uint8Array): Promise<Polygon[] | string> {
  if (decodeXml(bytes.subarray(0, 1000)).text.trimStart().startsWith('{'))
    return polygonsInGeoJson(decodeXml(bytes).text);
  const { status, problem, polygons, tracks } = await readTrackFile(bytes);
  if (status === 'partial') return 'Il file è incompleto o danneggiato. Esporta di nuovo la zona.';
  return problem ?? (polygons.length > 0 ? polygons : polygonsOfClosedLines(tracks));
}

/** Ground that two polygons share must count once. */
function merged(polygons: Polygon[]): Polygon[] {
  const plane = planeAt(polygons[0]!.coordinates[0]![0]!);
  const paths = polygons.flatMap(({ coordinates }) =>
    pathsOf(coordinates.map((ring) => ring.map(plane.flatten))),
  );
  return areasOf(union(paths, FillRule.NonZero)).map((area) => polygonOf(area, plane));
}

/** The zone in a GeoJSON, KML, KMZ or GPX file, as parts that do not overlap. It never throws. */
export async function readZoneFile(bytes: Uint8Array): Promise<{ parts: Polygon[] } | { problem: string }> {
  const polygons = await polygonsIn(bytes);
  if (typeof polygons === 'string') return { problem: polygons };
  const problem = polygons.length === 0 ? NO_AREA : polygons.map(shapeProblem).find(Boolean);
  return problem ? { problem } : { parts: polygons.length > 1 ? merged(polygons) : polygons };
}
