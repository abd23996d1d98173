import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  formatDegrees,
  formatDms,
  formatHectares,
  formatMetres,
  formatUtm,
} from '../../../src/geo/format.ts';
import { gridSpacing } from '../../../src/geo/grid.ts';
import { metresBetween } from '../../../src/geo/measure.ts';
import { parsePosition } from '../../../src/geo/parse-position.ts';
import type { Position } from '../../../src/geo/types.ts';
import { epsgOf, fromUtm, toUtm, zoneOf } from '../../../src/geo/utm.ts';
import { numbersIn, run } from '../support/gis.ts';
import { seeded } from '../support/walks.ts';

const VITERBO: Position = [12.108333, 42.419583];

function missBy(text: string, expected: Position, near?: Position): number | string {
  const reading = parsePosition(text, near);
  return 'error' in reading ? `${text}: ${reading.error}` : metresBetween(reading.position, expected);
}

const expectAt = (text: string, expected: Position, metres: number, near?: Position): void =>
  expect(missBy(text, expected, near)).toSatisfy((miss) => typeof miss === 'number' && miss < metres);

it.each([32632, 32633, 32634, 32719])(
  'agrees with PROJ within a millimetre, both ways, in EPSG:%i',
  (code) => {
    const zone = { number: code % 100, south: code > 32700 };
    const random = seeded(code);
    const positions = Array.from({ length: 500 }, (): Position => [
      zone.number * 6 - 186 + random() * 6,
      random() * (zone.south ? -80 : 84),
    ]);
    const input = positions.map(([longitude, latitude]) => `${latitude} ${longitude}`).join('\n');
    const projected = numbersIn(run('cs2cs', ['-f', '%.6f', 'EPSG:4326', `EPSG:${code}`], input));
    positions.forEach((position, index) => {
      const [easting, northing] = projected[index];
      const ours = toUtm(position, zone);
      expect(epsgOf(zoneOf(position))).toBe(code);
      expect(Math.hypot(ours[0] - easting, ours[1] - northing)).toBeLessThan(0.001);
      expect(metresBetween(fromUtm([easting, northing], zone), position)).toBeLessThan(0.001);
    });
  },
);

describe('writing', () => {
  it('follows the procedure, and never shows 60 seconds', () => {
    expect(formatDms([12 + 6.5 / 60, 42 + 25 / 60 + 10.1234 / 3600])).toBe(
      `42°25'10,1234" N 12°06'30,0000" E`,
    );
    expect(formatDms([-12.99999999999, -(42 + 25.99999999 / 60)])).toBe(`42°26'00,0000" S 13°00'00,0000" W`);
    expect(formatUtm(VITERBO)).toBe('33T 262089 E 4700415 N');
  });

  it('gives sizes in Italian', () => {
    expect([0, 0.001, 0.254, 12.46, 1250.4].map(formatHectares).join('|')).toBe(
      '0 ha|meno di 0,01 ha|0,25 ha|12,5 ha|1.250 ha',
    );
    expect([2.5, 850.2, 999.7, 1254].map(formatMetres).join('|')).toBe('2,5 m|850 m|1 km|1,25 km');
    expect([900, 1500, 4000, 0].map((across) => gridSpacing(across, 8))).toEqual([100, 200, 500, 1]);
  });

  it('reads back whatever it writes, anywhere', async () => {
    const degrees = (limit: number) =>
      fc.integer({ min: -limit * 1e7, max: limit * 1e7 }).map((n) => n / 1e7);
    await fc.assert(
      fc.property(degrees(180), degrees(80), (...position) => {
        expectAt(formatDms(position), position, 0.003);
        expectAt(formatDegrees(position), position, 0.08);
        expectAt(formatUtm(position), position, 0.75);
      }),
      { seed: 13, numRuns: 1000 },
    );
  });
});

describe('reading', () => {
  it.each([
    `42°25'10,5" N 12°06'30" E`,
    `42°25'10.5"N, 12°06'30.0"E`,
    `42º 25’ 10,5” N\u00a012º 06’ 30” E`,
    `N 42° 25′ 10.5″ E 012° 06′ 30″`,
    `42°25'10,5''N 12°6'30''E`,
    `"42°25'10,5""N 12°06'30""E"`,
    `12°06'30"E 42°25'10,5"N`,
    `42°25'10",5 N 12°06'30",0 E`,
    `42°25'10,5" 12°06'30"`,
    `42°25'10.5",12°06'30"`,
    `42°25'10,5" Nord - 12°06'30" Est`,
    `42°25'10,5"N-12°06'30"E`,
    '42 25 10,5 12 06 30',
    '42:25:10.5N 12:06:30E',
    '42.25.10,5 N 12.06.30 E',
    '42 gradi 25 primi 10,5 secondi nord 12 gradi 6 primi 30 secondi est',
    `N42°25.175' E012°06.500'`,
    'n 42 25,175 e 12 6,5',
    '42 25.175, 12 06.500',
    '42,419583 12,108333',
    '42,419583, 12,108333',
    '42,419583,12,108333',
    '42,419583;12,108333',
    '42,419583 - 12,108333',
    '42.419583,12.108333',
    '\u200e(42.419583, 12.108333)\n',
    '42.419583\t12.108333',
    '+42.419583° +12.108333°',
    '42.419583N 12.108333E',
    '42.419583 N e 12.108333 E',
    'Lat: 42,419583 Long: 12,108333',
    'lon=12.108333 lat=42.419583',
    'Lat. N 42.419583 Lon. E 12.108333',
    'Latitudine 42.419583 N, longitudine 12.108333 E (WGS84)',
    'lat/lon: 42.419583 / 12.108333',
    'lon/lat: 12.108333, 42.419583',
    'geo:42.419583,12.108333,350;u=10',
    'geo:0,0?q=42.419583,12.108333(PUA)',
    'Sono qui: https://maps.example/?q=42.419583%2C12.108333&z=17',
    'https://maps.example/maps/place/Fonte/@42.5,12.2,15z/data=!8m2!3d42.419583!4d12.108333',
    "https://maps.example/maps/place/42%C2%B025'10.5%22N+12%C2%B006'30.0%22E/@42.5,12.2,15z",
    'https://maps.example/maps/@42.419583,12.108333,15z',
    'https://maps.example/?mlat=42.419583&mlon=12.108333#map=15/42.5/12.2',
    'https://maps.example/#map=15/42.419583/12.108333',
    '33T 262089 4700415',
    '33 T 0262089 4700415',
    'UTM WGS84 33N 262089,4 4700415,3',
    '33t 262.089 4.700.415',
    '33T 262,089.43 4,700,415.30',
    '33T 262\u202f089 4\u202f700\u202f415',
    '33T 262089mE 4700415mN',
    'Fuso 33 Est 262089 Nord 4700415',
    '33 Nord 262089 4700415',
    '33T N 4700415 E 262089',
    'E 262089 N 4700415 fuso 33',
    'X: 262089, Y: 4700415 (33T)',
    'EPSG:32633 262089 4700415',
    '262089 4700415 EPSG:32633',
  ])('%s', (text) => expectAt(text, VITERBO, 1));

  it('never takes decimal degrees for UTM, whatever their digits and separators', async () => {
    const degrees = (limit: number) =>
      fc
        .tuple(fc.integer({ min: -limit, max: limit }), fc.stringMatching(/^\d{1,8}$/))
        .map((parts) => parts.join('.'));
    const between = fc.constantFrom(' ', ',', ', ', ';', ' / ');
    await fc.assert(
      fc.property(degrees(79), degrees(179), between, fc.constantFrom('.', ','), (north, east, gap, mark) => {
        expectAt((north + gap + east).replaceAll('.', mark), [Number(east), Number(north)], 0.001);
      }),
      { seed: 13, numRuns: 2000 },
    );
  });

  it('takes the zone of bare UTM from the search, or from across its edge', () => {
    expectAt('262089,4700415', VITERBO, 1, [12.2, 42.4]);
    expectAt('262.089 4.700.415', VITERBO, 1, [11.95, 42.4]);
  });

  it('reads S as the band in Sicily, and as south elsewhere', () => {
    expectAt('33S 350000 4200000', [13.293083, 37.935207], 1);
    expectAt('34S 261878 6243186', [18.424, -33.9249], 10);
    expectAt('34 Sud 261878 6243186', [18.424, -33.9249], 10);
  });

  it.each([
    '-33.45 -70.66',
    '−33,45; −70,66',
    '33,45 S 70,66 O',
    `S 33°27' W 70°39,6'`,
    `-33°27' -70°39'36"`,
  ])('reads south and west in %s', (text) => expectAt(text, [-70.66, -33.45], 1));

  it.each([
    ['', 'Mancano'],
    ['42,12', 'Non riconosco'],
    ['42 25 12 06', 'Non riconosco'],
    [`42°25'10" N`, 'Non riconosco'],
    [`42°25,5'10" N 12°06'30" E`, 'Non riconosco'],
    ['33T 26208 4700415', 'Non riconosco'],
    ['33N 262089 470041', 'Non riconosco'],
    ['33T 262089 470041', 'lettera T'],
    ['33S 262089 4700415', 'scrivi 33T'],
    ['63T 262089 4700415', 'non esiste'],
    ['262089 4700415', 'Manca il fuso'],
    [`42°61'10" N 12°06'30" E`, 'meno di 60'],
    [`42°25'60" N 12°06'30" E`, 'meno di 60'],
    ['42.4 N 12.1 N', 'una longitudine'],
    ['-42.4 N 12.1 E', 'segno meno'],
    ['lat 12.1 E lon 42.4 N', 'vuole N o S'],
    ['142.4 12.1', '90°'],
    ['2282089 4700415', 'Gauss-Boaga'],
    ['ED50 33T 262089 4700415', 'ED50'],
    ['33T TH 62089 00415', 'MGRS'],
    ['https://maps.example/AbCd12', 'collegamento'],
    ['geo:0,0?q=Viterbo', 'collegamento'],
  ])('refuses "%s", with an example', (text, cause) => {
    const { error } = parsePosition(text) as { error: string };
    expect(error).toContain(cause);
    expect(error).toMatch(/42°25|42,41958|33T 262/);
  });

  it('notices swapped degrees, unless letters say that they are meant', () => {
    expect(missBy('12.108333 42.419583', VITERBO, VITERBO)).toContain('scambiate');
    expectAt('12.1 N 42.4 E', [42.4, 12.1], 1, VITERBO);
  });

  it('gives a real position or a message for any text', async () => {
    const piece = fc.constantFrom(
      ...'42 12 33T 262089 4700415 999 , . ° \' " N S E W - lat geo: %'.split(' '),
      ' ',
    );
    await fc.assert(
      fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
        const reading = parsePosition(pieces.join(''), VITERBO);
        if ('error' in reading) return reading.error.length > 20;
        return Math.abs(reading.position[0]) <= 180 && Math.abs(reading.position[1]) <= 90;
      }),
      { seed: 13, numRuns: 2000 },
    );
  });
});
