import { LIMITS } from '../../base/limits.ts';
import { isOnEarth } from '../ellipsoid.ts';
import type { Fix, Polygon, Position, Track, Waypoint } from '../types.ts';
import { PROBLEMS, UnreadableTrack } from './problems.ts';

const LONGEST_NAME = 200;

/** What the readers have found in one file so far. */
export type Findings = {
  tracks: Track[];
  waypoints: Waypoint[];
  polygons: Polygon[];
  notes: Set<string>;
  positionsSeen: number;
  positionsLeftOut: number;
};

export const noFindings = (): Findings => ({
  tracks: [],
  waypoints: [],
  polygons: [],
  notes: new Set(),
  positionsSeen: 0,
  positionsLeftOut: 0,
});

/** Joining also makes a copy, where a slice would keep the whole file's text in memory. */
export const nameFrom = (text: string): string =>
  [
    ...text
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim()
      .slice(0, 2 * LONGEST_NAME),
  ]
    .slice(0, LONGEST_NAME)
    .join('')
    .normalize();

/** Some programs write with the decimal comma of the computer's language. */
function degreesFrom(text = ''): number {
  return Number(text) || (text.trim() ? Number(text.replace(',', '.')) : NaN);
}

/** A position that does not exist, such as latitude 100, is how OpenTracks and My Tracks mark a pause. */
export const PAUSE = 'pause';
export type Sighting = Position | typeof PAUSE | undefined;

export function readPosition(findings: Findings, longitude?: string, latitude?: string): Sighting {
  if (++findings.positionsSeen > LIMITS.trackPoints) throw new UnreadableTrack(PROBLEMS.tooManyPoints);
  const position: Position = [degreesFrom(longitude), degreesFrom(latitude)];
  if (isOnEarth(position[0], position[1])) return position;
  findings.positionsLeftOut++;
  return position.some(Number.isNaN) ? undefined : PAUSE;
}

/** Adds to the last segment, or starts another after a pause. */
export function extend(segments: Fix[][], position: Sighting, at?: number): void {
  if (position === PAUSE) segments.push([]);
  else if (position) segments.at(-1)!.push(at === undefined ? { position } : { position, at });
}

export function addWaypoint(findings: Findings, name: string, position: Sighting, at?: number): void {
  if (!position || position === PAUSE) return;
  findings.waypoints.push(at === undefined ? { name, position } : { name, position, at });
}

/** A receiver with no fix may write 0, 0. That is a real place only for a track that stays near it. */
function withoutMissingFixes(findings: Findings, segments: Fix[][]): Fix[][] {
  const isFarFromZero = ({ position }: Fix): boolean => Math.abs(position[0]) + Math.abs(position[1]) > 1;
  if (!segments.some((fixes) => fixes.some(isFarFromZero))) return segments;
  return segments.map((fixes) => {
    const kept = fixes.filter(({ position }) => position[0] !== 0 || position[1] !== 0);
    findings.positionsLeftOut += fixes.length - kept.length;
    return kept;
  });
}

export function addTrack(findings: Findings, name: string, written: Fix[][]): void {
  const segments = withoutMissingFixes(findings, written).filter((fixes) => fixes.length > 0);
  if (segments.length > 0) findings.tracks.push({ name, segments });
}
