import { gapsOf } from './coverage/gaps.ts';
import { sweep } from './coverage/sweep.ts';
import type { Polygon, Track } from './types.ts';

export type Coverage = { zoneHectares: number; coveredHectares: number; gaps: Polygon[] };

/**
 * How much of a zone lies within half of `widthMetres` of a track, and the gaps left, largest first.
 * The strip never bridges a break. Slivers count as not covered, but are not among the gaps.
 */
export function coverageOf(zone: Polygon, tracks: Track[], widthMetres: number): Coverage {
  const { zoneHectares, coveredHectares, plane, rings, covered } = sweep(zone, tracks, widthMetres);
  const gaps = coveredHectares > 0 ? gapsOf(rings, covered, widthMetres, plane) : [zone];
  return { zoneHectares, coveredHectares, gaps };
}
