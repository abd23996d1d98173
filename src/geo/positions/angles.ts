import { metresBetween } from '../measure.ts';
import type { Position } from '../types.ts';
import { EXAMPLES, type Reading } from './reading.ts';

const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
const PART = (mark: string): string => String.raw`(${NUMBER})(?![.,]?\d) ?(${mark})? ?`;
const ANGLE = new RegExp(
  `^(?:(LAT|LON) ?)?(?:([NSEW]) ?)?([+-])? ?${PART('°')}(?:${PART("'")}(?:${PART('["\']')})?)?([NSEW])?$`,
);

type Angle = { parts: string[]; marked: boolean; label?: string; letter?: string; sign?: string };

function angleIn(text: string): Angle | undefined {
  const match = ANGLE.exec(text.replace(/^[ ,;/]+|[ ,;/]+$/g, ''));
  if (!match) return undefined;
  const [, label, before, sign, degrees, degreeMark, minutes, minuteMark, seconds, , after] = match;
  const parts = [degrees, minutes, seconds].filter((part) => part !== undefined);
  // Only the last part can have decimals.
  if ((before && after) || parts.slice(0, -1).some((part) => /[.,]/.test(part))) return undefined;
  const letter = before ?? after;
  return { parts, label, letter, sign, marked: !!(degreeMark ?? minuteMark ?? letter ?? label) };
}

/** Without marks, only the count of the numbers tells where the latitude ends. */
function belongTogether(first: Angle, second: Angle): boolean {
  if (!first.letter !== !second.letter || !first.label !== !second.label) return false;
  if (first.marked && second.marked) return true;
  const { length } = first.parts;
  // "42 25" may be one angle, and "42 25 12 06" two whose decimal commas were lost.
  const precise = length === 3 || [first, second].every(({ parts }) => /[.,]/.test(parts.at(-1)!));
  return length === second.parts.length && precise;
}

/** Every way of cutting the text, between its numbers and words, into two angles. */
function pairsIn(text: string): [Angle, Angle][] {
  const pairs = new Map<string, [Angle, Angle]>();
  for (const { index } of text.matchAll(new RegExp(`${NUMBER}|LAT|LON|[NSEW+-]`, 'g'))) {
    const [first, second] = [angleIn(text.slice(0, index)), angleIn(text.slice(index))];
    if (first && second && belongTogether(first, second))
      pairs.set(JSON.stringify([first, second]), [first, second]);
  }
  return [...pairs.values()];
}

const axisOfLetter = ({ letter }: Angle): string | undefined =>
  letter && ('NS'.includes(letter) ? 'LAT' : 'LON');
const axisOf = (angle: Angle): string | undefined => angle.label ?? axisOfLetter(angle);
const valuesOf = ({ parts }: Angle): number[] => parts.map((part) => Number(part.replace(',', '.')));

function degreesOf(angle: Angle): number {
  const degrees = valuesOf(angle).reduce((sum, value, index) => sum + value / 60 ** index, 0);
  return angle.sign === '-' || angle.letter === 'S' || angle.letter === 'W' ? -degrees : degrees;
}

function faultOf(angle: Angle): string | undefined {
  if (valuesOf(angle).some((value, index) => index > 0 && value >= 60))
    return `Primi e secondi devono essere meno di 60, come in ${EXAMPLES.dms}. Se sono gradi decimali, scrivi ${EXAMPLES.degrees}.`;
  if (angle.sign === '-' && angle.letter)
    return `Usa il segno meno oppure la lettera, non tutti e due. Per esempio: ${EXAMPLES.dms}.`;
  if (angle.label && angle.letter && angle.label !== axisOfLetter(angle))
    return `La latitudine vuole N o S, la longitudine E o W. Per esempio: ${EXAMPLES.dms}.`;
  return undefined;
}

const looksSwapped = ([longitude, latitude]: Position, near: Position): boolean =>
  metresBetween([latitude, longitude], near) < 100_000 &&
  metresBetween([longitude, latitude], near) > 500_000;

/** Reads two angles in degrees, with or without minutes and seconds. Undefined if the text is something else. */
export function readAngles(tidied: string, near?: Position): Reading | undefined {
  const text = tidied
    .replace(/(?<![\d.,])(\d{1,3})[.-](\d\d)[.-](\d\d)(?!\d)/g, `$1°$2'$3`)
    .replace(/(\d)(["'°])([.,]\d+)(?![\d.,]|\s?°)(?= ?[NSEW]| |$)/g, '$1$3$2');
  const [pair, another] = pairsIn(text);
  if (!pair) return undefined;
  if (another)
    return {
      error: `Non è chiaro dove finisce la latitudine. Scrivi gradi, primi e secondi così: ${EXAMPLES.dms}.`,
    };
  const [first, second] = pair;
  const fault = faultOf(first) ?? faultOf(second);
  if (fault) return { error: fault };
  if (axisOf(first) && axisOf(first) === axisOf(second))
    return {
      error: `Servono una latitudine (N o S) e una longitudine (E o W). Per esempio: ${EXAMPLES.dms}.`,
    };
  const [east, north] = axisOf(first) === 'LON' ? [first, second] : [second, first];
  const position: Position = [degreesOf(east), degreesOf(north)];
  if (Math.abs(position[1]) > 90 || Math.abs(position[0]) > 180)
    return {
      error: `La latitudine arriva a 90° e la longitudine a 180°. Scrivi prima la latitudine, come in ${EXAMPLES.degrees}.`,
    };
  if (near && !axisOf(first) && looksSwapped(position, near))
    return {
      error: `Latitudine e longitudine sembrano scambiate. Scrivi prima la latitudine, oppure aggiungi le lettere: ${EXAMPLES.dms}.`,
    };
  return { position };
}
