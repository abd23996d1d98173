import type { ReadFile } from '../../../diary/files.ts';
import { coverageOf } from '../../../geo/coverage.ts';
import { readTrackFile } from '../../../geo/tracks/read.ts';
import type { Polygon, Track } from '../../../geo/types.ts';

/** A track to count. `outline` stands in for an original that this device lacks. Times are UTC milliseconds. */
export type CountedTrack = { sha256: string; outline: Track[]; from: number; to: number };

export type CoverageQuestion = {
  zone: Polygon;
  widthMetres: number;
  tracks: CountedTrack[];
  /** Leaves out what a GPS recorded before the team left or after it came back. */
  isWithinSorties: boolean;
};

export type CoverageAnswer = ReturnType<typeof coverageOf> & {
  pointsOutsideSorties: number;
  missingOriginals: number;
};

/** Departures are typed to the minute, and often a little late. */
export const SORTIE_MARGIN_MINUTES = 15;

export async function zoneCoverage(question: CoverageQuestion, readFile: ReadFile): Promise<CoverageAnswer> {
  const margin = SORTIE_MARGIN_MINUTES * 60_000;
  const counted: Track[] = [];
  let [pointsOutsideSorties, missingOriginals] = [0, 0];
  for (const { sha256, outline, from, to } of question.tracks) {
    const bytes = await readFile(sha256);
    if (!bytes) missingOriginals += 1;
    for (const track of bytes ? (await readTrackFile(bytes, from)).tracks : outline) {
      const within = track.segments.map((fixes) =>
        fixes.filter(({ at }) => at === undefined || (at >= from - margin && at <= to + margin)),
      );
      pointsOutsideSorties += track.segments.reduce(
        (sum, fixes, index) => sum + fixes.length - within[index]!.length,
        0,
      );
      counted.push(question.isWithinSorties ? { ...track, segments: within } : track);
    }
  }
  return {
    ...coverageOf(question.zone, counted, question.widthMetres),
    pointsOutsideSorties,
    missingOriginals,
  };
}
