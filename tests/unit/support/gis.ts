// The independent judges of src/geo: PROJ, GDAL and GPSBabel.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Geometry, Polygon, Position, Track } from '../../../src/geo/types.ts';
import { epsgOf, zoneOf } from '../../../src/geo/utm.ts';

export const run = (command: string, args: string[], input?: string): string =>
  execFileSync(command, args, { input, encoding: 'utf8', maxBuffer: 1 << 28, stdio: 'pipe' });

export function withFile<T>(name: string, content: string | Uint8Array, use: (path: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'diario-geo-'));
  try {
    writeFileSync(join(folder, name), content);
    return use(join(folder, name));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const numbersIn = (table: string): number[][] =>
  table
    .trim()
    .split('\n')
    .map((line) =>
      line
        .trim()
        .replaceAll('"', '')
        .split(/[\s,]+/)
        .map(Number),
    );

export const geoJsonOf = (rows: { geometry: Geometry; [property: string]: unknown }[]): string =>
  JSON.stringify({
    type: 'FeatureCollection',
    features: rows.map(({ geometry, ...properties }) => ({ type: 'Feature', properties, geometry })),
  });

/** The numbers that a query gives, on a file named shapes.geojson. */
export const query = (path: string, sql: string): number[][] =>
  numbersIn(
    run('ogr2ogr', ['-f', 'CSV', '/vsistdout/', path, '-dialect', 'SQLite', '-sql', sql]).replace(/.*\n/, ''),
  );

/** For each geometry, the values of some SQL expressions. */
export const askGdal = (geometries: Geometry[], expressions: string): number[][] =>
  withFile('shapes.geojson', geoJsonOf(geometries.map((geometry, id) => ({ geometry, place: id }))), (path) =>
    query(path, `SELECT ${expressions} FROM shapes`),
  );

export type CoverageCase = { zone: Polygon; tracks: Track[]; width: number };

/** Each segment is a row of its own, so GDAL bridges no break. */
export function coverageRows({ zone, tracks, width }: CoverageCase, trial = 0) {
  const shared = { trial, radius: width / 2, epsg: epsgOf(zoneOf(zone.coordinates[0][0])) };
  const geometryOf = (line: Position[]): Geometry =>
    line.length > 1 ? { type: 'LineString', coordinates: line } : { type: 'Point', coordinates: line[0] };
  const lines = tracks.flatMap(({ segments }) => segments.map((fixes) => fixes.map((fix) => fix.position)));
  return [
    { geometry: zone, part: 'zone', ...shared },
    ...lines.map((line) => ({ geometry: geometryOf(line), part: 'track', ...shared })),
  ];
}

/** The zone's hectares, and those left uncovered. The difference is the gaps, so GDAL makes one overlay. */
export const COVERAGE_SQL = `
  SELECT ST_Area(zone) / 10000 AS whole, IFNULL(ST_Area(ST_Difference(zone, strip)), 0) / 10000 AS gaps
  FROM (SELECT trial,
          ST_Collect(CASE part WHEN 'zone' THEN ST_Transform(geometry, epsg) END) AS zone,
          ST_Union(CASE part WHEN 'track' THEN ST_Buffer(ST_Transform(geometry, epsg), radius) END) AS strip
        FROM shapes GROUP BY trial)
  ORDER BY trial`;

export const coverageByGdal = (cases: CoverageCase[]): { zoneHectares: number; coveredHectares: number }[] =>
  withFile('shapes.geojson', geoJsonOf(cases.flatMap(coverageRows)), (path) => query(path, COVERAGE_SQL)).map(
    ([whole, gaps]) => ({ zoneHectares: whole, coveredHectares: whole - gaps }),
  );
