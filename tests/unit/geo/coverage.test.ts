import { describe, expect, it } from 'vitest';
import { coverageOf } from '../../../src/geo/coverage.ts';
import { hectaresOf, positionsOf } from '../../../src/geo/measure.ts';
import { shapeProblem, simplifyShape } from '../../../src/geo/shapes.ts';
import { unbrokenRuns } from '../../../src/geo/tracks/breaks.ts';
import type { Polygon, Position, Track } from '../../../src/geo/types.ts';
import { IS_LONG_RUN } from '../../browser/support/long.ts';
import { askGdal, coverageByGdal, type CoverageCase } from '../support/gis.ts';
import {
  lanes,
  ORIGIN,
  ragged,
  roaming,
  seeded,
  square,
  trackOf,
  zoneFrom,
  type Metres,
} from '../support/walks.ts';

const PLACES: Position[] = [ORIGIN, [-70.6, -33.4], [18.9, 69.6], [8.9, 39.2]];
const WIDTHS = [20, 5, 50, 2, 10, 150, 30];

function randomCase(seed: number): CoverageCase {
  const random = seeded(seed);
  const origin = PLACES[seed % PLACES.length];
  const side = 150 + random() * 450;
  const walks = [
    [lanes(600, side, side / 6, random)],
    [roaming(400, side, random), roaming(200, side, random)],
    [roaming(500, side, random), [[side / 3, side / 2] as Metres]],
  ];
  return {
    zone: zoneFrom([ragged(14, side, random), square(side / 8, side / 2)], origin),
    tracks: [trackOf(walks[seed % walks.length], origin)],
    width: WIDTHS[seed % WIDTHS.length],
  };
}

const inSquare = (width: number, ...segments: Metres[][]): CoverageCase => ({
  zone: zoneFrom([square(200)]),
  tracks: [trackOf(segments)],
  width,
});
const straight = (north: number, count = 41, step = 5): Metres[] =>
  Array.from({ length: count }, (_, index) => [index * step, north]);
const cover = ({ zone, tracks, width }: CoverageCase) => coverageOf(zone, tracks, width);

describe('beside GDAL', () => {
  const cases = [
    inSquare(20, [[100, 100]]),
    inSquare(20, straight(100, 50, 0)),
    inSquare(20, straight(-8)),
    inSquare(20, straight(50), straight(63), straight(83.5)),
    inSquare(500, [[-200, 100]]),
    ...Array.from({ length: IS_LONG_RUN ? 84 : 12 }, (_, seed) => randomCase(seed)),
  ];
  const results = cases.map(cover);

  it('covers the same area within 1%', () => {
    const judged = coverageByGdal(cases);
    const errors = results.flatMap(({ zoneHectares, coveredHectares }, index) => [
      Math.abs(zoneHectares / judged[index].zoneHectares - 1),
      Math.abs(coveredHectares / judged[index].coveredHectares - 1),
    ]);
    expect(Math.max(...errors)).toBeLessThan(0.01);
  });

  it('leaves valid gaps, largest first, that make up most of the rest', () => {
    for (const { zoneHectares, coveredHectares, gaps } of results) {
      const sizes = gaps.map(hectaresOf);
      expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
      expect(Math.min(...sizes)).toBeGreaterThan(0.0099);
      const unlisted = sizes.reduce((left, size) => left - size, zoneHectares - coveredHectares);
      expect(unlisted / zoneHectares).toBeGreaterThan(-0.01);
      expect(unlisted / zoneHectares).toBeLessThan(0.05);
    }
    const gaps = results.flatMap((result) => result.gaps);
    const missions = gaps.map((gap) => simplifyShape(gap, 60) as Polygon);
    expect(Math.max(...missions.map((mission) => positionsOf(mission).length))).toBeLessThanOrEqual(60);
    expect([...gaps, ...missions].map(shapeProblem).filter(Boolean)).toEqual([]);
    expect(new Set(askGdal([...gaps, ...missions], 'ST_IsValid(geometry)').flat())).toEqual(new Set([1]));
  });
});

it('takes the width as the whole strip', () => {
  const { coveredHectares, gaps } = cover(inSquare(20, straight(60)));
  expect(coveredHectares).toBeCloseTo(0.4, 3);
  expect(gaps.map((gap) => hectaresOf(gap).toFixed(1))).toEqual(['2.6', '1.0']);
});

it('counts a sliver as not covered, and does not list it', () => {
  const { coveredHectares, gaps } = cover(inSquare(20, straight(10), straight(31)));
  expect(coveredHectares).toBeCloseTo(0.8, 3);
  expect(gaps).toHaveLength(1);
});

it('keeps a strip in the middle as a hole, and the gap inside it apart', () => {
  const { gaps } = cover(inSquare(20, [...square(100, 50), [50, 50]]));
  const shapes = gaps.map((gap) => [hectaresOf(gap), gap.coordinates.length]);
  expect(shapes).toEqual([
    [expect.closeTo(2.57, 1), 2],
    [expect.closeTo(0.64, 1), 1],
  ]);
});

it('gives all or nothing at the extremes', () => {
  const whole = cover(inSquare(300, straight(100)));
  expect(whole.coveredHectares).toBeCloseTo(whole.zoneHectares, 9);
  expect(whole.gaps).toEqual([]);
  for (const empty of [
    inSquare(20),
    inSquare(20, straight(900)),
    inSquare(0, straight(9)),
    inSquare(NaN, straight(9)),
  ])
    expect(cover(empty)).toMatchObject({ coveredHectares: 0, gaps: [empty.zone] });
});

it('works across the 180th meridian', () => {
  const fiji: Position = [179.999, -16.8];
  const { coveredHectares } = coverageOf(zoneFrom([square(200)], fiji), [trackOf([straight(60)], fiji)], 20);
  expect(coveredHectares).toBeCloseTo(0.4, 3);
});

describe('breaks', () => {
  const walk = (gapMetres: number, gapSeconds: number, step = 5) => {
    const track = trackOf([
      straight(0, 20, step).map(([east], index) => [east + (index < 10 ? 0 : gapMetres), 0]),
    ]);
    for (const fix of track.segments[0].slice(10)) fix.at! += gapSeconds * 1000;
    return track;
  };
  const untimed = ({ name, segments }: Track): Track => ({
    name,
    segments: segments.map((fixes) => fixes.map(({ position }) => ({ position }))),
  });

  it.each([
    ['a jump', walk(300, 0), [10, 10]],
    ['a silence', walk(60, 600), [10, 10]],
    ['a clock that goes back', walk(60, -600), [10, 10]],
    ['a stretch by car', walk(270, 6), [20]],
    ['the same stretch on foot, unrecorded', walk(270, 240), [10, 10]],
    ['a long step with no times', untimed(walk(300, 0)), [20]],
    ['a longer one', untimed(walk(600, 0)), [10, 10]],
    ['a halt', walk(5, 7200), [20]],
    ['a short loss of signal', walk(60, 60), [20]],
    ['a line of long steps', walk(0, 0, 400), [20]],
  ])('at %s', (_, track, lengths) =>
    expect(unbrokenRuns(track).map(({ length }) => length)).toEqual(lengths),
  );

  it('are never bridged', () => {
    const zone = zoneFrom([square(400, -100)]);
    const twoStrips = (2 * (45 * 20 + Math.PI * 100)) / 10_000;
    const segmented = trackOf([straight(0, 10), straight(50, 10)]);
    for (const track of [walk(100, 600), segmented])
      expect(coverageOf(zone, [track], 20).coveredHectares).toBeCloseTo(twoStrips, 3);
  });
});
