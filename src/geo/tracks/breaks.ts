// ⚑ The sources say nothing of cleaning tracks: every threshold here is our own choice.
import { metresBetween } from '../measure.ts';
import type { Fix, Track } from '../types.ts';

/** A step this long is a jump, if it is also unusual for its segment. */
export const JUMP_METRES = 200;
/** With no times, a long step may be a straight stretch of a line that was thinned or drawn. */
export const UNTIMED_JUMP_METRES = 500;
/** Hand-held units record seldom on a straight road: a step this brief and no faster than this was driven. */
export const DRIVEN_SECONDS = 30;
export const DRIVEN_METRES_PER_SECOND = 50;
/** A wait this long is a silence, if it is also unusual for its segment. */
export const SILENCE_SECONDS = 300;
/** Unusual is this many times what three steps in four stay within. A drawn line or a slow beacon is thus not cut. */
export const UNUSUAL_FACTOR = 10;
/** These are breaks in any track. */
export const CERTAIN_JUMP_METRES = 5000;
export const CERTAIN_SILENCE_SECONDS = 3600;
/** A silence that ends this near to where it began was a halt, and breaks nothing. */
export const HALT_METRES = 20;

/** Tells the steps that are too large. Most segments have no candidate, and are never sorted. */
function excessIn(steps: Float64Array, suspect: number, certain: number): (index: number) => boolean {
  let usual: number | undefined;
  const findUsual = (): number => {
    const known = steps.filter((step) => step > 0).sort();
    return known[Math.floor((known.length - 1) * 0.75)]!;
  };
  return (index) =>
    steps[index]! > certain ||
    (steps[index]! > suspect && steps[index]! > UNUSUAL_FACTOR * (usual ??= findUsual()));
}

function runsOf(fixes: Fix[]): Fix[][] {
  const metres = new Float64Array(fixes.length);
  const seconds = new Float64Array(fixes.length).fill(NaN);
  for (let index = 1; index < fixes.length; index++) {
    const from = fixes[index - 1]!;
    const to = fixes[index]!;
    metres[index] = metresBetween(from.position, to.position);
    if (from.at !== undefined && to.at !== undefined) seconds[index] = Math.abs(to.at - from.at) / 1000;
  }
  const isLong = excessIn(metres, JUMP_METRES, CERTAIN_JUMP_METRES);
  const isExplained = (length: number, wait: number): boolean =>
    Number.isNaN(wait)
      ? length <= UNTIMED_JUMP_METRES
      : wait <= DRIVEN_SECONDS && length <= wait * DRIVEN_METRES_PER_SECOND;
  const isJump = (index: number): boolean => isLong(index) && !isExplained(metres[index]!, seconds[index]!);
  const isSilence = excessIn(seconds, SILENCE_SECONDS, CERTAIN_SILENCE_SECONDS);
  const runs: Fix[][] = [];
  fixes.forEach((fix, index) => {
    if (index === 0 || isJump(index) || (metres[index]! > HALT_METRES && isSilence(index))) runs.push([]);
    runs.at(-1)!.push(fix);
  });
  return runs;
}

/** The stretches along which the way is known: the segments, cut again at jumps and silences. */
export const unbrokenRuns = (track: Track): Fix[][] => track.segments.flatMap(runsOf);
