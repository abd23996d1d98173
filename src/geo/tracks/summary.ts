import { metresOf } from '../measure.ts';
import type { Track } from '../types.ts';

export type TrackSummary = { points: number; metres: number; start?: number; end?: number };

/** `metres` is the length on the level, and leaves out the way from one segment to the next. */
export function summariseTrack({ segments }: Track): TrackSummary {
  const summary: TrackSummary = { points: 0, metres: 0 };
  for (const fixes of segments) {
    summary.points += fixes.length;
    summary.metres += metresOf(fixes.map(({ position }) => position));
    for (const { at } of fixes) {
      if (at === undefined) continue;
      summary.start = Math.min(at, summary.start ?? at);
      summary.end = Math.max(at, summary.end ?? at);
    }
  }
  return summary;
}
