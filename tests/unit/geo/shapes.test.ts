import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  centreOf,
  circleAround,
  hectaresOf,
  metresBetween,
  metresOf,
  positionsOf,
} from '../../../src/geo/measure.ts';
import { decodeOutline, encodeOutline } from '../../../src/geo/outline.ts';
import { planeAt } from '../../../src/geo/plane/plane.ts';
import { distanceToSegment } from '../../../src/geo/plane/segments.ts';
import { shapeProblem, simplifyShape, splitShape } from '../../../src/geo/shapes.ts';
import type { Fix, Line, Polygon, Position } from '../../../src/geo/types.ts';
import { IS_LONG_RUN } from '../../browser/support/long.ts';
import { askGdal } from '../support/gis.ts';
import {
  lineOf,
  ORIGIN,
  ragged,
  roaming,
  seeded,
  square,
  START,
  trackOf,
  zoneFrom,
  type Metres,
} from '../support/walks.ts';

const RUNS = { seed: 13, numRuns: IS_LONG_RUN ? 1500 : 150 };
const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
const path = (text: string): Metres[] => text.split(' ').map((pair) => pair.split(',').map(Number) as Metres);
const HORSESHOE = zoneFrom([path('0,0 300,0 300,300 200,300 200,100 100,100 100,300 0,300')]);
const HOLED = zoneFrom([square(300), square(100, 100)]);

function expectValid(polygons: Polygon[]): void {
  expect(polygons.map(shapeProblem).filter(Boolean)).toEqual([]);
  expect(askGdal(polygons, 'ST_IsValid(geometry)').flat()).toEqual(polygons.map(() => 1));
}

describe('measuring', () => {
  const places: Position[] = [ORIGIN, [-70.6, -33.4], [15.6, 78.2]];

  it("gives GDAL's areas and lengths on the ellipsoid", () => {
    const zones = places.flatMap((origin) =>
      [200, 20_000].map((side) =>
        zoneFrom([ragged(12, side, seeded(side)), square(side / 10, side / 2)], origin),
      ),
    );
    askGdal(zones, 'ST_Area(geometry, 1), ST_Length(ST_ExteriorRing(geometry), 1)').forEach(
      ([area, length], index) => {
        expect((hectaresOf(zones[index]) * 10_000) / area).toBeCloseTo(1, 3);
        expect(metresOf(zones[index].coordinates[0]) / length).toBeCloseTo(1, 4);
      },
    );
  });

  it('draws a true circle, across the 180th meridian too', () => {
    for (const centre of [...places, [179.99, -17] as Position]) {
      const circle = circleAround(centre, 5000);
      for (const position of positionsOf(circle))
        expect(metresBetween(centre, position)).toBeCloseTo(5000, 0);
      expect(hectaresOf(circle) / (Math.PI * 2500)).toBeCloseTo(1, 2);
    }
  });

  it('puts a label inside a zone whose middle is not, and halfway along a path', () => {
    for (const zone of [HORSESHOE, HOLED])
      expect(askGdal([zone], `ST_Contains(geometry, MakePoint(${centreOf(zone)}, 4326))`)).toEqual([[1]]);
    expect(
      metresBetween(centreOf(lineOf(path('0,0 100,0 100,300'))), lineOf([[100, 100]]).coordinates[0]),
    ).toBeLessThan(0.01);
  });
});

it.each([
  [zoneFrom([path('0,0 9,9')]), 'tre punti'],
  [zoneFrom([path('0,0 50,0 100,0')]), 'in fila'],
  [zoneFrom([path('0,0 100,100 100,0 0,100')]), 'incrocia'],
  [zoneFrom([path('0,0 100,0 150,0 100,0 100,100')]), 'incrocia'],
  [zoneFrom([square(100), square(50, 80)]), 'incrocia'],
  [zoneFrom([square(100), square(50, 200)]), 'fuori'],
  [lineOf(path('5,5 5,5')), 'due punti'],
])('says what is wrong with a bad shape (%#)', (shape, cause) =>
  expect(shapeProblem(shape)).toContain(cause),
);

it('takes a double tap, or a path that crosses itself, for no fault', () => {
  expect(shapeProblem(zoneFrom([path('0,0 100,0 100,0 100,100')]))).toBeUndefined();
  expect(shapeProblem(lineOf(path('0,0 100,100 100,0 0,100')))).toBeUndefined();
});

describe('splitting', () => {
  it.each([
    ['across', zoneFrom([square(300)]), '100,-50 100,350', [6, 3]],
    ['corner to corner', zoneFrom([square(300)]), '0,0 300,300', [4.5, 4.5]],
    ['a hair short of the edges', zoneFrom([square(300)]), '100,0.2 100,299.8', [6, 3]],
    ['halfway', zoneFrom([square(300)]), '100,-50 100,150', [9]],
    ['along an edge', zoneFrom([square(300)]), '-50,0 350,0', [9]],
    ['through both arms', HORSESHOE, '-50,200 350,200', [5, 1, 1]],
    ['through a hole', HOLED, '150,-50 150,350', [4, 4]],
    ['beside a hole', HOLED, '50,-50 50,350', [6.5, 1.5]],
    ['only as far as a hole', HOLED, '150,-50 150,150', [8]],
  ])('%s', (_, zone, cut, hectares) => {
    const pieces = splitShape(zone, lineOf(path(cut))) as Polygon[];
    expect(pieces.map((piece) => Number(hectaresOf(piece).toFixed(2)))).toEqual(hectares);
  });

  it.each([
    ['100,-9 100,9', [500, 100]],
    ['290,-10 310,10', [300, 300]],
    ['0,-9 0,9', [600]],
    ['200,-50 350,100', [250, 250, 100]],
  ])('a path by %s', (cut, metres) => {
    const pieces = splitShape(lineOf(path('0,0 300,0 300,300')), lineOf(path(cut))) as Line[];
    expect(pieces.map((piece) => Math.round(metresOf(piece.coordinates)))).toEqual(metres);
  });

  it('leaves valid pieces whose areas add up, wherever the cut is snapped', async () => {
    const all: Polygon[] = [];
    await fc.assert(
      fc.property(fc.nat(), (seed) => {
        const random = seeded(seed);
        const ring = ragged(8 + (seed % 20), 500, random);
        const zone = zoneFrom([ring, square(80, 210)]);
        const corners = [...ring, ...square(80, 210)];
        const cut = Array.from({ length: 2 + (seed % 5) }, (): Metres =>
          random() < 0.4
            ? corners[Math.floor(random() * corners.length)]
            : [random() * 800 - 150, random() * 800 - 150],
        );
        const pieces = splitShape(zone, lineOf(cut)) as Polygon[];
        all.push(...pieces);
        expect(sum(pieces.map(hectaresOf))).toBeCloseTo(hectaresOf(zone), 3);
      }),
      RUNS,
    );
    expect(all.length).toBeGreaterThan(RUNS.numRuns * 2);
    expectValid(all);
  });
});

it('simplifies to the count asked, and keeps a zone valid', async () => {
  const all: Polygon[] = [];
  await fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 4, max: 120 }), (seed, count) => {
      const simple = simplifyShape(zoneFrom([ragged(150, 500, seeded(seed)), square(80, 210)]), count);
      expect(positionsOf(simple).length).toBeLessThanOrEqual(count);
      all.push(simple as Polygon);
    }),
    { ...RUNS, numRuns: RUNS.numRuns / 3 },
  );
  expectValid(all);
  expect(simplifyShape(lineOf(path('0,0 50,1 100,0 99,50 100,100')), 3)).toEqual(
    lineOf(path('0,0 100,0 100,100')),
  );
});

describe('an outline', () => {
  const { flatten } = planeAt(ORIGIN);
  function farthest(fixes: Fix[], from: Fix[][]): number {
    const lines = from.map((kept) => kept.map((fix) => flatten(fix.position)));
    const away = (point: { x: number; y: number }): number =>
      Math.min(
        ...lines.flatMap((line) =>
          line.map((to, index) => distanceToSegment(point, line[index - 1] ?? to, to)),
        ),
      );
    return Math.max(...fixes.map(({ position }) => away(flatten(position))));
  }

  it('fits, stays within its tolerance, and keeps every segment with its times', async () => {
    const counts = fc.array(fc.integer({ min: 1, max: 200 }), { minLength: 1, maxLength: 4 });
    await fc.assert(
      fc.property(fc.nat(), counts, fc.integer({ min: 120, max: 1500 }), (seed, lengths, room) => {
        const track = trackOf(lengths.map((length, index) => roaming(length, 300, seeded(seed + index))));
        const { text, toleranceMetres } = encodeOutline([track], room);
        const [{ segments }] = decodeOutline(text);
        const ends = (fixes: Fix[]) => [fixes[0].at, fixes.at(-1)!.at];
        expect(text.length).toBeLessThanOrEqual(room);
        expect(segments.map(ends)).toEqual(track.segments.map(ends));
        segments.forEach((kept, index) =>
          expect(farthest(track.segments[index], [kept])).toBeLessThan(toleranceMetres),
        );
      }),
      { ...RUNS, numRuns: RUNS.numRuns / 3 },
    );
  });

  it('leaves out short segments, rather than join them, when there are too many', () => {
    const track = trackOf(roaming(600, 500, seeded(1)).map((point) => [point]));
    const { text, toleranceMetres } = encodeOutline([track], 400);
    const [{ segments }] = decodeOutline(text);
    expect(text.length).toBeLessThanOrEqual(400);
    expect(new Set(segments.map(({ length }) => length))).toEqual(new Set([1]));
    expect(farthest(track.segments.flat(), segments)).toBeLessThan(toleranceMetres);
    expect(toleranceMetres).toBeLessThan(60);
  });

  it('keeps a halt on a straight road', () => {
    const points = Array.from({ length: 300 }, (_, index): Metres => [
      4 * (index < 100 ? index : Math.max(100, index - 100)),
      0,
    ]);
    const [{ segments }] = decodeOutline(encodeOutline([trackOf([points])], 1000).text);
    expect(segments[0].map(({ at }) => (at! - START) / 5000)).toEqual([0, 100, 200, 299]);
  });

  it('still reads as diaries hold it', () => {
    expect(decodeOutline('gp_pCsi9iIhw4vqlD3FyVxW.CCA~BBB').map(({ segments }) => segments)).toEqual([
      [
        [
          { position: [12.12048, 42.41958], at: 1_700_000_000_000 },
          { position: [12.11956, 42.42303], at: 1_700_000_360_000 },
        ],
        [{ position: [12.11957, 42.42304] }],
      ],
      [[{ position: [12.11956, 42.42303], at: 1_700_000_360_000 }]],
    ]);
  });

  it('gives only real positions for any text', async () => {
    await fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...'AZgz9_.~é '), maxLength: 300 }), (text) =>
        decodeOutline(text)
          .flatMap(({ segments }) => segments.flat())
          .every(({ position, at = 0 }) => Math.abs(position[1]) <= 90 && !Number.isNaN(+new Date(at))),
      ),
      RUNS,
    );
  });
});
