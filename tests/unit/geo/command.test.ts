import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it, vi } from 'vitest';
import { tracks } from '../../../src/cli/tracks.ts';
import { UsageError } from '../../../src/cli/usage.ts';
import { writeGpx, writeKmz } from '../../../src/geo/tracks/write.ts';
import { toUtm } from '../../../src/geo/utm.ts';
import { geoJsonOf } from '../support/gis.ts';
import { square, trackOf, zoneFrom, type Metres } from '../support/walks.ts';

const folder = mkdtempSync(join(tmpdir(), 'diario-tracks-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, content: string | Uint8Array): string {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

async function diarioTracks(...args: string[]): Promise<{ code: number; output: string }> {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  try {
    return { code: await tracks(args), output: log.mock.calls.join('\n') };
  } finally {
    log.mockRestore();
  }
}

// Straight through the zone and its hole: 200 m of the strip are on the zone.
const crossing = Array.from({ length: 41 }, (_, index): Metres => [index * 10 - 50, 150]);
const gpx = writeGpx('Prova', {
  tracks: [trackOf([crossing])],
  waypoints: [{ name: 'Zaino', position: [12, 42] }],
});
const walk = saved('traccia.txt', gpx);
const zone = zoneFrom([square(300), square(100, 100)]);
const exported = { shapes: [{ name: 'Z1', shape: zone }] };
const inUtm = zone.coordinates.map((ring) =>
  ring.map((position) => toUtm(position, { number: 33, south: false })),
);

it('gives one result for each file, and a bad one blocks nothing', async () => {
  const files = [join(folder, 'manca.gpx'), walk, saved('tagliata.gpx', gpx.slice(0, 1500))];
  const { code, output } = await diarioTracks(...files, '--json');
  const times = { start: '2026-05-03T08:00:00.000Z', end: '2026-05-03T08:03:20.000Z' };
  expect(code).toBe(1);
  expect(JSON.parse(output)).toMatchObject([
    { file: files[0], status: 'unreadable', tracks: [], waypoints: 0 },
    {
      status: 'ok',
      tracks: [{ name: 'Prova', points: 41, metres: expect.closeTo(400, 1), ...times }],
      waypoints: 1,
    },
    { status: 'partial', problem: expect.stringContaining('incompleto') },
  ]);
});

it.each(
  Object.entries({
    'our GPX': writeGpx('Z1', exported),
    'our KMZ': writeKmz('Z1', exported),
    GeoJSON: `\ufeff${geoJsonOf([{ geometry: zone }, { geometry: { type: 'Point', coordinates: [12, 42] } }])}`,
    'overlapping polygons': geoJsonOf([{ geometry: zone }, { geometry: zoneFrom([square(80)]) }]),
    'GeoJSON in UTM': JSON.stringify({
      type: 'MultiPolygon',
      crs: { properties: { name: 'urn:ogc:def:crs:EPSG::32633' } },
      coordinates: [inUtm],
    }),
  }),
)('takes the zone from %s', async (_, content) => {
  const { code, output } = await diarioTracks(
    walk,
    '--zone',
    saved('zona', content),
    '--width',
    '12,5',
    '--json',
  );
  expect(code).toBe(0);
  expect(JSON.parse(output)).toMatchObject([
    { zoneHectares: expect.closeTo(8, 3), coveredHectares: expect.closeTo(0.25, 3) },
  ]);
});

it('says the same in words', async () => {
  const { output } = await diarioTracks(
    walk,
    '--zone',
    saved('Z1.kmz', writeKmz('Z1', exported)),
    '--width',
    '22',
  );
  expect(output).toContain('Traccia «Prova»: 41 punti, 400 m, dal 0');
  expect(output).toMatch(/Copertura: 0,44 ha su 8 ha \(5,[45]%\)/);
});

it.each([
  ['non contiene un’area', gpx],
  ['non è un GeoJSON valido', '{"type":"Polygon","coordinates":3}'],
  ['non sono in WGS84', JSON.stringify({ type: 'Polygon', coordinates: inUtm })],
  ['incompleto', writeGpx('Z1', exported).slice(0, -30)],
])('refuses a zone: %s', (cause, content) =>
  expect(diarioTracks(walk, '--zone', saved('zona', content), '--width', '20')).rejects.toThrow(cause),
);

it.each([[[]], [[walk, '--zone', walk]], [[walk, '--zone', walk, '--width', '0']]])(
  'refuses wrong usage (%#)',
  (args) => expect(diarioTracks(...args)).rejects.toThrow(UsageError),
);
