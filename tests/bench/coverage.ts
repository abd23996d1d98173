import { coverageOf } from '../../src/geo/coverage.ts';
import { readTrackFile } from '../../src/geo/tracks/read.ts';
import { writeGpx } from '../../src/geo/tracks/write.ts';
import {
  COVERAGE_SQL,
  coverageRows,
  geoJsonOf,
  query,
  withFile,
  type CoverageCase,
} from '../unit/support/gis.ts';
import { lanes, ragged, roaming, seeded, trackOf, zoneFrom } from '../unit/support/walks.ts';
import { percentile } from './statistics.ts';

const POINTS = 5000;
const WIDTH = 20;
const LANES_APART = 24;
/** All that GDAL does besides the geometry: starting, reading and projecting. */
const IDLE_SQL = 'SELECT SUM(ST_NPoints(ST_Transform(geometry, epsg))) FROM shapes';

/** The median time of each job. They take turns, so that a busy moment slows them alike. */
async function timed(rounds: number, ...jobs: (() => unknown)[]): Promise<number[]> {
  const times = jobs.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, job] of jobs.entries()) {
      const start = performance.now();
      await job();
      times[index].push(performance.now() - start);
    }
  }
  return times.map((values) => percentile(values, 0.5));
}

/** The small job is timed ten in a row: alone, it would slip between the collector's pauses and other processes. */
async function timedGrowth<T>(
  rounds: number,
  [small, large]: T[],
  job: (input: T) => unknown,
): Promise<number[]> {
  const tenSmall = async (): Promise<void> => {
    for (let count = 0; count < 10; count++) await job(small);
  };
  const [ten, one] = await timed(rounds, tenSmall, () => job(large));
  return [ten / 10, one];
}

/** The zone grows with the track, so that a longer one has as much more to cover, and leaves more gaps. */
function searchOf(kind: 'lanes' | 'roaming', points: number): CoverageCase {
  const random = seeded(points);
  const side = Math.sqrt(points * 4 * LANES_APART);
  const walk = kind === 'lanes' ? lanes(points, side, LANES_APART, random) : roaming(points, side, random);
  return { zone: zoneFrom([ragged(20, side, random)]), tracks: [trackOf([walk])], width: WIDTH };
}

const growthLine = (name: string, [small, large]: number[]) => ({
  name: `${name}: ten times the points`,
  value: large / small,
  unit: 'times as long',
  target: 'at most 12',
  met: large <= 12 * small,
});

async function coverageLines(kind: 'lanes' | 'roaming') {
  const [small, large] = [POINTS, 10 * POINTS].map((points) => searchOf(kind, points));
  const cover = ({ zone, tracks, width }: CoverageCase) => coverageOf(zone, tracks, width);
  const [ours, oursLarge] = await timedGrowth(7, [small, large], cover);
  const ask = (sql: string) =>
    withFile('shapes.geojson', geoJsonOf(coverageRows(small)), (path) => query(path, sql));
  const [busy, idle] = await timed(
    5,
    () => ask(COVERAGE_SQL),
    () => ask(IDLE_SQL),
  );
  return [
    {
      name: `Coverage and gaps of 5,000 points, ${kind}`,
      value: ours,
      unit: 'ms',
      baseline: busy - idle,
      target: "at most GDAL's",
      met: ours <= busy - idle,
    },
    growthLine(`Coverage, ${kind}`, [ours, oursLarge]),
  ];
}

export async function benchCoverage() {
  const files = [POINTS, 10 * POINTS].map((points) =>
    new TextEncoder().encode(writeGpx('Prova', { tracks: searchOf('roaming', points).tracks })),
  );
  const reading = await timedGrowth(7, files, (bytes) => readTrackFile(bytes));
  return [
    ...(await coverageLines('lanes')),
    ...(await coverageLines('roaming')),
    { name: 'Reading a GPX of 5,000 points', value: reading[0], unit: 'ms' },
    growthLine('Reading', reading),
  ];
}
