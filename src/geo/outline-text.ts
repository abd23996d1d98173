// An outline as text. Each fix is three numbers: its steps in longitude, latitude and time from the fix
// before. A number is written five bits to a character, lowest first, and the sixth bit says "more".
// Diaries hold this text, so its meaning can never change.
import { isOnEarth } from './ellipsoid.ts';
import type { Fix, Track } from './types.ts';

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
const BETWEEN_SEGMENTS = '.';
const BETWEEN_TRACKS = '~';
const STEPS_PER_DEGREE = 100_000;
const NO_TIME = 0;
const LAST_SECOND = 2 ** 33;

/** How far writing can move a position. */
export const ROUNDING_METRES = 0.8;

const unsigned = (value: number): number => (value < 0 ? -2 * value - 1 : 2 * value);
const signed = (value: number): number => (value % 2 ? -(value + 1) / 2 : value / 2);

const writeNumber = (value: number): string =>
  value >= 32 ? DIGITS.charAt(32 + (value % 32)) + writeNumber(Math.floor(value / 32)) : DIGITS.charAt(value);

function readNumbers(text: string): number[] {
  const numbers: number[] = [];
  let [value, weight] = [0, 1];
  for (const character of text) {
    const digit = DIGITS.indexOf(character);
    if (digit < 0) return [...numbers, NaN, NaN, NaN];
    value += (digit % 32) * weight;
    weight *= 32;
    if (digit >= 32) continue;
    numbers.push(value);
    [value, weight] = [0, 1];
  }
  return numbers;
}

export function writeOutline(tracks: Fix[][][]): string {
  const last = [0, 0, 0];
  const step = (axis: number, value: number): number => {
    const change = Math.round(value) - last[axis]!;
    last[axis] = Math.round(value);
    return unsigned(change);
  };
  const writeFix = ({ position, at }: Fix): string =>
    writeNumber(step(0, position[0] * STEPS_PER_DEGREE)) +
    writeNumber(step(1, position[1] * STEPS_PER_DEGREE)) +
    writeNumber(at === undefined ? NO_TIME : step(2, at / 1000) + 1);
  return tracks
    .map((segments) => segments.map((fixes) => fixes.map(writeFix).join('')).join(BETWEEN_SEGMENTS))
    .join(BETWEEN_TRACKS);
}

/** Never throws: of a damaged text it gives what comes before the damage. */
export function decodeOutline(text: string): Track[] {
  let [longitude, latitude, seconds] = [0, 0, 0];
  let damaged = false;
  const readSegment = (written: string): Fix[] => {
    const numbers = readNumbers(written);
    const fixes: Fix[] = [];
    for (let index = 0; index + 2 < numbers.length && !damaged; index += 3) {
      longitude += signed(numbers[index]!);
      latitude += signed(numbers[index + 1]!);
      const time = numbers[index + 2]!;
      if (time !== NO_TIME) seconds += signed(time - 1);
      const position: Fix['position'] = [longitude / STEPS_PER_DEGREE, latitude / STEPS_PER_DEGREE];
      damaged = !isOnEarth(...position) || !(Math.abs(seconds) < LAST_SECOND);
      if (!damaged) fixes.push(time === NO_TIME ? { position } : { position, at: seconds * 1000 });
    }
    return fixes;
  };
  return text
    .split(BETWEEN_TRACKS)
    .map((track) => track.split(BETWEEN_SEGMENTS).map(readSegment))
    .map((segments) => ({ name: '', segments: segments.filter((fixes) => fixes.length > 0) }))
    .filter(({ segments }) => segments.length > 0);
}
