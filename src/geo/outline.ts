// An outline is a simplified copy of some tracks, with times, short enough for a field of a diary.
import { metresBetween } from './measure.ts';
import { ROUNDING_METRES, writeOutline } from './outline-text.ts';
import { planeAt } from './plane/plane.ts';
import { along, distance, distanceToSegment } from './plane/segments.ts';
import { weighPoints } from './plane/simplify.ts';
import type { Fix, Track } from './types.ts';

export { decodeOutline } from './outline-text.ts';

/** A hand-held GPS is no truer than this, so a finer line would only keep its noise. */
const FINEST_METRES = 2;
const ROUND_THE_EARTH_METRES = 4e7;
/** A replay may place a team this many tolerances ahead or behind. A halt on a straight road is thus kept. */
const SLACK_IN_TIME = 10;
const FEWEST_CHARACTERS_PER_FIX = 3;

type Weighed = { fixes: Fix[]; weights: Float64Array };

function weigh(fixes: Fix[]): Weighed {
  // A plane that is true nearest to the equator never understates a distance.
  const origin = fixes.reduce((a, b) => (Math.abs(b.position[1]) < Math.abs(a.position[1]) ? b : a));
  const { flatten } = planeAt(origin.position);
  const points = fixes.map(({ position }) => flatten(position));
  const times = Float64Array.from(fixes, ({ at }) => at ?? NaN);
  const straying = (index: number, first: number, last: number): number => {
    const aside = distanceToSegment(points[index]!, points[first]!, points[last]!);
    const share = (times[index]! - times[first]!) / (times[last]! - times[first]!);
    if (!(share >= 0 && share <= 1)) return aside;
    return Math.max(
      aside,
      distance(points[index]!, along(points[first]!, points[last]!, share)) / SLACK_IN_TIME,
    );
  };
  return { fixes, weights: weighPoints(fixes.length, straying, FINEST_METRES) };
}

/** When `thinned`, a segment that stays within the tolerance of the last fix kept is left out whole. */
function simplified(tracks: Weighed[][], tolerance: number, thinned: boolean): Fix[][][] {
  let last: Fix | undefined;
  const isNearLast = (fix: Fix): boolean => !!last && metresBetween(last.position, fix.position) <= tolerance;
  const keep = ({ fixes, weights }: Weighed): Fix[][] => {
    if (thinned && fixes.every(isNearLast)) return [];
    last = fixes.at(-1);
    return [fixes.filter((_, index) => weights[index]! > tolerance)];
  };
  return tracks.map((segments) => segments.flatMap(keep)).filter((segments) => segments.length > 0);
}

/**
 * The finest outline that fits. No fix is farther from it than `toleranceMetres`, and segments are never
 * joined. Only if the ends of all segments would not fit are the shortest ones left out.
 */
export function encodeOutline(
  tracks: Track[],
  maxCharacters: number,
): { text: string; toleranceMetres: number } {
  const weighed = tracks.map(({ segments }) => segments.filter((fixes) => fixes.length > 0).map(weigh));
  const attempt = (tolerance: number, thinned: boolean): string | undefined => {
    const kept = simplified(weighed, tolerance, thinned);
    const count = kept.flat().reduce((sum, fixes) => sum + fixes.length, 0);
    const text = count * FEWEST_CHARACTERS_PER_FIX > maxCharacters ? undefined : writeOutline(kept);
    return text !== undefined && text.length <= maxCharacters ? text : undefined;
  };
  const thinned = attempt(ROUND_THE_EARTH_METRES, false) === undefined;
  let [tooFine, tolerance] = [FINEST_METRES, FINEST_METRES];
  let text = attempt(tolerance, thinned);
  if (text === undefined)
    [tolerance, text] = [ROUND_THE_EARTH_METRES, attempt(ROUND_THE_EARTH_METRES, thinned)];
  while (tolerance > tooFine * 1.02) {
    const between = Math.sqrt(tooFine * tolerance);
    const finer = attempt(between, thinned);
    if (finer === undefined) tooFine = between;
    else [tolerance, text] = [between, finer];
  }
  return { text: text ?? '', toleranceMetres: Math.ceil(tolerance + ROUNDING_METRES) };
}
