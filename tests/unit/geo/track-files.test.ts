import { Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js';
import * as fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../../src/base/limits.ts';
import { readTrackFile } from '../../../src/geo/tracks/read.ts';
import { summariseTrack } from '../../../src/geo/tracks/summary.ts';
import { writeGpx, writeKmz } from '../../../src/geo/tracks/write.ts';
import type { Track } from '../../../src/geo/types.ts';
import { sampled } from '../../browser/support/long.ts';
import { run, withFile } from '../support/gis.ts';
import { lineOf, roaming, seeded, square, START, trackOf, zoneFrom } from '../support/walks.ts';

const NOW = START + 3_600_000;
const read = (file: string | Uint8Array) =>
  readTrackFile(typeof file === 'string' ? strToU8(file) : file, NOW);

const point = (latitude: number | string, time?: string): string =>
  `<trkpt lat="${latitude}" lon="12.1">${time ? `<time>${time}</time>` : ''}</trkpt>`;
const gpxOf = (points: string): string =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1">\n<trk><name>Località</name><trkseg>${points}</trkseg></trk></gpx>`;
const kmlOf = (geometry: string): string =>
  `<kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>Altro</name><Placemark><name>Località</name>${geometry}</Placemark></Document></kml>`;

const GPX = gpxOf(point(42.4) + point(42.401));
const KML = kmlOf('<LineString><coordinates>12.1,42.4,300 12.1,42.401,310</coordinates></LineString>');
const TRACK: Track = {
  name: 'Località',
  segments: [[{ position: [12.1, 42.4] }, { position: [12.1, 42.401] }]],
};
const zipOf = (files: Record<string, string>, level: 0 | 6 = 6): Uint8Array =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])), { level });

async function streamedZip(text: string, options: object): Promise<Uint8Array> {
  const writer = new ZipWriter(new Uint8ArrayWriter(), {
    dataDescriptor: true,
    useWebWorkers: false,
    ...options,
  });
  await writer.add('doc.kml', new Uint8ArrayReader(strToU8(text)));
  await writer.add('files/icon.png', new Uint8ArrayReader(new Uint8Array(50)));
  return writer.close();
}

it.each(
  Object.entries({
    'GPX 1.0': GPX.replace('1.1"', '1.0"').replace('1/1', '1/0'),
    'no namespace': GPX.replace(/ xmlns=".*?"/, ''),
    'prefixed elements': GPX.replace(/<(\/?)(?=\w)/g, '<$1ns1:'),
    'undeclared prefixes': GPX.replace(
      '</trkpt>',
      '<extensions><x:time>1</x:time><velocità/></extensions></trkpt>',
    ),
    'a route': GPX.replace(/<\/?trkseg>/g, '').replaceAll('trk', 'rte'),
    'empty segments and tracks': GPX.replace('<trk>', '<trk/><trk><trkseg/>'),
    'odd attributes': GPX.replace('lat="42.4" lon="12.1"', "lon = '12,1'\n lat=' 42,4 '"),
    'an entity': GPX.replace('à', '&#xE0;'),
    'CDATA and comments': GPX.replace('Località', '\n <![CDATA[Loca]]>li<!-- <trk> -->tà '),
    'a byte-order mark': `\ufeff\r\n${GPX}\0\0`,
    'UTF-16': Buffer.from(`\ufeff${GPX}`, 'utf16le'),
    'UTF-16BE with no mark': Buffer.from(GPX, 'utf16le').swap16(),
    'declared Latin-1': Buffer.from(GPX.replace('UTF-8', 'ISO-8859-1'), 'latin1'),
    'Latin-1 that claims UTF-8': Buffer.from(GPX, 'latin1'),
    'a stray byte in UTF-8': Buffer.concat([Buffer.from(GPX), Buffer.from('<!-- é -->', 'latin1')]),
    'UTF-8 that claims UTF-16': GPX.replace('UTF-8', 'UTF-16'),
    'a missing fix': gpxOf(point(42.4) + '<trkpt lat="0" lon="0"/><trkpt lat="" lon=""/>' + point(42.401)),
    KML,
    'spaces after commas': KML.replaceAll(',', ', '),
    'gx:Track': kmlOf(
      '<gx:Track><gx:coord>12.1 42.4 3</gx:coord><gx:coord/><gx:coord>12.1 42.401</gx:coord></gx:Track>',
    ),
    KMZ: zipOf({ 'doc.kml': KML }),
    'a KMZ with no doc.kml': zipOf(
      { 'a.png': 'x', 'volo/Volo.KML': KML, '__MACOSX/volo/._Volo.KML': 'x' },
      0,
    ),
    'a KMZ with several': zipOf({ 'doc.kml': '<kml><NetworkLink/></kml>', 'files/a.kml': KML }),
    'a streamed KMZ': streamedZip(KML, {}),
    'a streamed, stored Zip64': streamedZip(KML, { zip64: true, level: 0 }),
    'a streamed KMZ with bare descriptors': streamedZip(KML, {
      dataDescriptorSignature: false,
      zip64: false,
    }),
  }),
)('reads %s', async (_, file) => {
  const { status, problem, tracks } = await read(await file);
  expect({ status, problem, tracks }).toEqual({ status: 'ok', tracks: [TRACK] });
});

it('breaks a track at a pause, and says what it left out', async () => {
  const { tracks, notes } = await read(gpxOf([42.4, 42.401, 100, 200, 42.5].map((at) => point(at)).join('')));
  expect(summariseTrack(tracks[0])).toEqual({ points: 3, metres: expect.closeTo(111.08, 2) });
  expect(notes).toEqual(['2 posizioni vuote o impossibili sono state escluse.']);
});

it('keeps each time of a gx:Track with its position', async () => {
  const times = [0, 1, 2].map((second) => `<when>2026-05-03T08:00:0${second}Z</when>`).join('');
  const places = '<gx:coord/><gx:coord>12 42</gx:coord><gx:coord>12 42.1</gx:coord>';
  const { tracks } = await read(kmlOf(`<gx:Track>${times}${places}</gx:Track>`));
  expect(tracks[0].segments[0].map(({ at }) => at)).toEqual([START + 1000, START + 2000]);
});

it.each([
  ['2026-05-03T09:15:00.0004567+01:15', START, undefined],
  ['2026-05-03 08:00:00', START, 'fuso'],
  ['2006-09-17T08:00:00Z', START, 'corrette'],
  ['2004-09-17T08:00:00Z', Date.UTC(2004, 8, 17, 8), '19 anni'],
  ['1901-12-13T20:45:52Z', undefined, 'impossibili'],
  ['2045-12-17T08:00:00Z', undefined, 'impossibili'],
  ['2026-02-30T08:00:00Z', undefined, 'non si leggono'],
])('deals with the time %s', async (time, at, note) => {
  const { tracks, notes } = await read(gpxOf(point(42.4, time)));
  expect(tracks[0].segments[0][0].at).toBe(at);
  expect(notes).toEqual(note ? [expect.stringContaining(note)] : []);
});

const walked = trackOf([roaming(40, 300, seeded(1)), roaming(20, 300, seeded(2))]);
const line = lineOf(roaming(60, 300, seeded(3)));
const kmlIn = (kmz: Uint8Array): Uint8Array => unzipSync(kmz)['doc.kml'];
const WHOLE = {
  GPX: strToU8(writeGpx('Prova', { tracks: [walked] })),
  'KML line': kmlIn(writeKmz('Prova', { shapes: [{ name: 'L1', shape: line }] })),
  'KML track': kmlIn(writeKmz('Prova', { tracks: [walked] })),
  KMZ: writeKmz('Prova', { shapes: [{ name: 'L1', shape: line }] }),
};

it.each(Object.entries(WHOLE))('gives only true positions of a %s cut anywhere', async (_, bytes) => {
  const positionsIn = async (part: Uint8Array) => {
    const { status, problem, tracks } = await read(part);
    return {
      status,
      problem,
      positions: tracks.flatMap(({ segments }) => segments.flat().map((fix) => `${fix.position}`)),
    };
  };
  const whole = await positionsIn(bytes);
  let most = 0;
  for (let length = 8; length < bytes.length - 1; length += 7) {
    const { status, problem, positions } = await positionsIn(bytes.subarray(0, length));
    expect([status, problem?.includes('incompleto')]).toEqual([
      positions.length ? 'partial' : 'unreadable',
      true,
    ]);
    expect(positions.join(' ')).toBe(whole.positions.slice(0, positions.length).join(' '));
    expect(positions.length).toBeGreaterThanOrEqual(most);
    most = positions.length;
  }
  expect(most).toBe(60);
});

it('keeps what comes before damage, and names the line', async () => {
  expect(await read(GPX.replace('</trkseg>', '\n</oops>'))).toMatchObject({
    status: 'partial',
    tracks: [TRACK],
    problem: expect.stringContaining('riga 4'),
  });
});

describe('an unreadable file gets its cause', () => {
  const flipped = Buffer.from(
    Buffer.from(zipOf({ 'doc.kml': KML }, 0))
      .toString('latin1')
      .replace('42.401', '43.401'),
    'latin1',
  );
  it.each([
    ['vuoto', ''],
    ['FIT', Buffer.from('\x0e\x10\x43\x08\x78\x06\x09\0.FIT\x96\x85', 'latin1')],
    ['TCX', '<?xml version="1.0"?><TrainingCenterDatabase/>'],
    ['PDF', '%PDF-1.7'],
    ['immagine', Uint8Array.of(0xff, 0xd8, 0xff, 0xe0)],
    ['pagina web', '<!DOCTYPE html><html><p>Accedi'],
    ['Non è un file GPX', 'lat;lon\n42;12'],
    ['archivio', zipOf({ 'a.gpx': GPX })],
    ['password', streamedZip(KML, { password: 'prova', zipCrypto: true })],
    ['danneggiato', flipped],
    ['50 MB', new Uint8Array(LIMITS.fileBytes + 1)],
  ])('%s', async (cause, file) =>
    expect(await read(await file)).toMatchObject({
      status: 'unreadable',
      tracks: [],
      problem: expect.stringContaining(cause),
    }),
  );

  const OVERSIZED = {
    '1.000.000 punti': () =>
      kmlOf(`<LineString><coordinates>${'1,2 '.repeat(LIMITS.trackPoints + 1)}</coordinates></LineString>`),
    '200 MB': () => zipSync({ 'doc.kml': new Uint8Array(LIMITS.attachmentBytes + 1) }, { level: 1 }),
  };
  it.each(sampled(['1.000.000 punti'], ['200 MB']))('%s', async (cause) =>
    expect((await read(OVERSIZED[cause]())).problem).toContain(cause),
  );
});

it('never throws, and gives a problem exactly when a file is not whole', async () => {
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...Object.values(WHOLE)), changes, async (whole, changed) => {
      const bytes = whole.slice();
      for (const [place, byte] of changed) bytes[place % bytes.length] = byte;
      const { status, problem, tracks } = await read(bytes);
      expect(!problem).toBe(status === 'ok');
      for (const track of tracks) expect(summariseTrack(track).metres).toBeGreaterThanOrEqual(0);
    }),
    { seed: 13, numRuns: 500 },
  );
});

describe('writing', () => {
  const name = 'Z1 <b>&amp; "pozzo" ]]> 🐕';
  const zone = zoneFrom([square(300), square(100, 100)]);
  const content = {
    shapes: [
      { name, description: 'a <script>\u0001\ud800', shape: zone },
      { name: 'P2', shape: { type: 'Point', coordinates: [0, -1e-7] } as const },
    ],
    tracks: [walked],
    waypoints: [{ name: 'Zaino', position: [12.1, 42.4], at: START }],
  } as Parameters<typeof writeGpx>[1];
  const throughBabel = (format: string, bytes: string | Uint8Array) =>
    read(
      withFile(`in.${format}`, bytes, (path) =>
        run('gpsbabel', ['-i', format, '-f', path, '-o', 'gpx', '-F', '-']),
      ),
    );

  it('makes a GPX that GPSBabel reads, holes included', async () => {
    const { tracks, waypoints } = await throughBabel('gpx', writeGpx(name, content));
    expect(tracks.map((track) => track.name)).toEqual([name, `${name} esclusa 1`, 'Prova']);
    expect(tracks.map((track) => Math.round(summariseTrack(track).metres)).slice(0, 2)).toEqual([1200, 400]);
    expect(summariseTrack(tracks[2])).toEqual({
      ...summariseTrack(walked),
      metres: expect.closeTo(summariseTrack(walked).metres, 1),
    });
    expect(waypoints).toEqual([{ name: 'P2', position: [0, -1e-7] }, content.waypoints![0]]);
  });

  it('makes a KMZ that GDAL reads, and whose KML GPSBabel reads', async () => {
    const kmz = writeKmz(name, content);
    const kml = kmlIn(kmz);
    const { tracks, waypoints } = await throughBabel('kml', kml);
    const sizes = tracks.map((track) => [track.name, summariseTrack(track).points]);
    expect(sizes.join('|')).toBe(`${name},5|Prova,40|Prova,20`);
    expect(waypoints.map((waypoint) => waypoint.name)).toEqual(['P2', 'Zaino']);
    expect(strFromU8(kmlIn(kmz))).toContain('a &amp;lt;script&amp;gt;');
    const byGdal = withFile('a.kmz', kmz, (path) => run('ogr2ogr', ['-f', 'GeoJSON', '/vsistdout/', path]));
    expect(JSON.parse(byGdal).features[0].geometry.coordinates).toHaveLength(2);
    const ours = await read(kmz);
    expect(ours.polygons[0].coordinates.map(({ length }) => length)).toEqual([5, 5]);
    expect(ours.tracks[0].segments.map(({ length }) => length)).toEqual([40, 20]);
  });
});
