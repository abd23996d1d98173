import { metresBetween } from '../measure.ts';
import type { Position, Projected } from '../types.ts';
import { bandOf, fromUtm, zoneOf } from '../utm.ts';
import { EXAMPLES, type Reading } from './reading.ts';

// An easting has six digits and a northing seven, which tells a thousands separator from a decimal one.
const DECIMALS = String.raw`(?:[.,](\d+))?`;
const EASTING = String.raw`0?([1-9]\d\d[ .,']?\d{3})${DECIMALS}`;
const NORTHING = String.raw`(\d{7}|[1-9](?: \d{3} |\.\d{3}\.|,\d{3},|'\d{3}')\d{3})${DECIMALS}`;
/** Within 1,000 km north of the equator. */
const SHORT_NORTHING = String.raw`(\d{1,6}|10000000)${DECIMALS}`;
const labelled = (number: string, letters: string): string =>
  `(?:[${letters}] ?)?${number}(?: ?M)?(?: ?[${letters}])?`;
const BETWEEN = String.raw`(?:[ ,;/-]+|(?<=\D)|(?=[A-Z]))`;
/** The E of "33 E 262104 N 4700412" is no band. */
const ZONE = String.raw`(\d\d?) ?((?![EX].*[NY] ?\d)(?:NORTH|SOUTH|[C-HJ-NP-X]))?`;

const orders = (northing: string): { pattern: string; northFirst: boolean }[] => [
  { pattern: labelled(EASTING, 'EX') + BETWEEN + labelled(northing, 'NYS'), northFirst: false },
  { pattern: labelled(NORTHING, 'NY') + BETWEEN + labelled(EASTING, 'EX'), northFirst: true },
];

/** The decimals of "42,419583 12,108333" could pass for an easting in zone 42. */
const DECIMAL_DEGREES = /^-?\d{1,3}[.,]\d+[ ,;/-]+\d{1,3}[.,]\d+$/;

type Reference = { projected: Projected; zone?: number; letter?: string };

function projectedOf(
  [first, firstDecimals, second, secondDecimals]: string[],
  northFirst: boolean,
): Projected {
  const metres = (whole = '', decimals = '0'): number => Number(`${whole.replace(/\D/g, '')}.${decimals}`);
  const pair: Projected = [metres(first, firstDecimals), metres(second, secondDecimals)];
  return northFirst ? [pair[1], pair[0]] : pair;
}

function referenceIn(text: string): Reference | undefined {
  for (const { pattern, northFirst } of orders(NORTHING)) {
    const bare = new RegExp(`^${pattern}$`).exec(text);
    if (bare) return { projected: projectedOf(bare.slice(1), northFirst) };
  }
  for (const { pattern, northFirst } of [...orders(NORTHING), ...orders(SHORT_NORTHING)]) {
    const before = new RegExp(`^${ZONE}${BETWEEN}${pattern}$`).exec(text)?.slice(1);
    const after = new RegExp(`^${pattern}[ ,;/-]+${ZONE}$`).exec(text)?.slice(1);
    const [zone, letter, ...numbers] = before ?? (after ? [...after.slice(4), ...after.slice(0, 4)] : []);
    if (!zone) continue;
    const projected = projectedOf(numbers, northFirst);
    // With no band to confirm it, a short northing is a digit left out.
    // In Italy's zones, people write N for the hemisphere and not for the band.
    const meansNorth = /^3[234] ?N.*[^N]$/.test(text);
    const doubtful = numbers[northFirst ? 0 : 2]!.length < 7 && (!letter || meansNorth);
    return doubtful ? undefined : { projected, zone: Number(zone), letter };
  }
  return undefined;
}

/** By a zone's edge, the numbers may be those of the next zone: only one of them lands nearby. */
function nearestReading(projected: Projected, near: Position): Position {
  const { number, south } = zoneOf(near);
  const [own, ...others] = [0, 59, 1].map((step) =>
    fromUtm(projected, { number: ((number - 1 + step) % 60) + 1, south }),
  );
  const isNear = (position: Position): boolean => metresBetween(position, near) < 100_000;
  return isNear(own!) ? own! : (others.find(isNear) ?? own!);
}

const isInBand = ([, latitude]: Position, band: string): boolean =>
  [-0.1, 0.1].some((slack) => bandOf(latitude + slack) === band);

/** North of this, a northing with an S cannot be a slip for somewhere in Italy. */
const BEYOND_THE_ALPS = 5_300_000;

function readInZone(projected: Projected, number: number, letter?: string, near?: Position): Reading {
  const [north, south] = [false, true].map((isSouth) => fromUtm(projected, { number, south: isSouth })) as [
    Position,
    Position,
  ];
  const nearIsSouth = !!near && near[1] < 0;
  if (!letter) return { position: nearIsSouth ? south : north };
  if (letter === 'NORTH' || letter === 'N') return { position: north };
  if (letter === 'SOUTH') return { position: south };
  // S is both "south" and the band from 32° to 40° north, where Sicily and Calabria lie.
  if (letter === 'S' && (nearIsSouth || projected[1] > BEYOND_THE_ALPS)) return { position: south };
  const position = letter < 'N' ? south : north;
  if (isInBand(position, letter)) return { position };
  const instead = `${number}${bandOf(north[1])}`;
  return {
    error: `La lettera ${letter} non si accorda con la coordinata nord. Controlla le cifre, oppure scrivi ${instead} (o ${number} Sud per l’emisfero sud). Per esempio: ${EXAMPLES.utm}.`,
  };
}

/** Reads a UTM position. Undefined if the text is something else. */
export function readGridReference(text: string, near?: Position): Reading | undefined {
  const reference = DECIMAL_DEGREES.test(text) ? undefined : referenceIn(text);
  if (!reference) return undefined;
  const { projected, zone, letter } = reference;
  if (zone === undefined)
    return near
      ? { position: nearestReading(projected, near) }
      : { error: `Manca il fuso UTM: in Italia è 32, 33 o 34. Per esempio: ${EXAMPLES.utm}.` };
  if (zone < 1 || zone > 60)
    return {
      error: `Il fuso UTM ${zone} non esiste: in Italia è 32, 33 o 34. Per esempio: ${EXAMPLES.utm}.`,
    };
  return readInZone(projected, zone, letter, near);
}
