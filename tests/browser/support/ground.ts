// Made-up ground, in metres east and north of one point of UTM zone 33.
import { execFileSync } from 'node:child_process';

const [EAST, NORTH] = [320_000, 4_190_000];
export const utm = ([east, north]: number[]) => `33S ${EAST + east} ${NORTH + north}`;

/** A file that none of our code made: PROJ gives the degrees, and GPSBabel writes the GPX. */
export function gpxOf(track: number[][], waypoint: number[]) {
  const input = [waypoint, ...track].map(([east, north]) => `${EAST + east} ${NORTH + north}\n`).join('');
  const [point, ...rows] = execFileSync('cs2cs', ['-f', '%.8f', 'EPSG:32633', 'EPSG:4326'], {
    input,
    encoding: 'utf8',
  })
    .trim()
    .split('\n')
    .map((line) => line.split(/\s+/).slice(0, 2));
  const plain = `<gpx version="1.0"><wpt lat="${point![0]}" lon="${point![1]}"><name>ZAINO</name></wpt><trk><trkseg>${rows
    .map(([lat, lon]) => `<trkpt lat="${lat}" lon="${lon}"/>`)
    .join('')}</trkseg></trk></gpx>`;
  return execFileSync('gpsbabel', ['-i', 'gpx', '-f', '-', '-o', 'gpx,gpxver=1.1', '-F', '-'], {
    input: plain,
  });
}
