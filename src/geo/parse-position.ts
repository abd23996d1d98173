import { readAngles } from './positions/angles.ts';
import { readGridReference } from './positions/grid-reference.ts';
import { coordinatesInLink, linkIn } from './positions/link.ts';
import { EXAMPLES, type Reading } from './positions/reading.ts';
import type { Position } from './types.ts';

const LONGEST_LINK = 3000;
const LONGEST_POSITION = 120;
const HOW = `Scrivi per esempio ${EXAMPLES.dms}, oppure ${EXAMPLES.degrees}, oppure ${EXAMPLES.utm}.`;

const word = (spellings: string): RegExp => new RegExp(`(?<![A-Z])(?:${spellings})(?![A-Z])\\.?`, 'g');

/** In order, on text in capitals. */
const SPELLINGS: [RegExp, string][] = [
  [/\p{Cf}/gu, ''],
  [/\s+/g, ' '],
  [/[º˚ᵒ⁰*^]/g, '°'],
  [/[’‘′´`ʹʼ]/g, "'"],
  [/[”“″„ʺ]|' ?'/g, '"'],
  [/"+/g, '"'],
  [/[−–—‐‑]/g, '-'],
  [/(?<=\d):(?=\d)/g, ' '],
  [/EPSG ?:? ?326(\d\d)/g, ' $1NORTH '],
  [/EPSG ?:? ?327(\d\d)/g, ' $1SOUTH '],
  [/WGS ?-?84|EPSG ?:? ?4326/g, ' '],
  [word('UTM|FUSO|ZONA|ZONE|GPS|COORDINATE|COORD|POSIZIONE'), ' '],
  [/[:=()[\]|]/g, ' '],
  [word('LATITUDINE|LATITUDE|LAT'), 'LAT'],
  [word('LONGITUDINE|LONGITUDE|LONG|LON|LNG'), 'LON'],
  [/^\W*LAT ?[/,-] ?LON/g, ''],
  [/^\W*LON ?[/,-] ?LAT *([+-]?[\d.,]*\d)°?[ ,;]+([+-]?[\d.,]*\d)°?$/g, 'LON $1 LAT $2'],
  [/^\W*(\d\d?) ?(?:SUD|SOUTH)(?= .*\d{3})(?!.*[°'"])/g, '$1SOUTH'],
  [word('NORD|NORTHING'), 'N'],
  [word('SUD'), 'S'],
  [word('EST|EAST|EASTING'), 'E'],
  [word('OVEST|WEST|O'), 'W'],
  [word('GRADI'), '°'],
  [word('PRIMI|MINUTI'), "'"],
  [word('SECONDI'), '"'],
  [/ - /g, ' ; '],
  // A hyphen, or the Italian "e", between two angles that both end in a letter.
  [/(?<=[\d"'°] ?[NS])(?: ?-| E )(?=\d[^A-Z]*[EW]$)/g, ' ; '],
  [/ +/g, ' '],
  [/^[ ,;"'«]+|[ ,;.»]+$|(?<=[A-Z])"$/g, ''],
];

const tidy = (text: string): string =>
  SPELLINGS.reduce((tidied, [from, to]) => tidied.replace(from, to), text.toUpperCase());

/** Read as WGS84, these would land from tens of metres to hundreds of kilometres away. */
const OTHER_SYSTEM = /ED ?-?50|ROMA ?-?40|GAUSS|BOAGA|MONTE MARIO|^\D*[12]\d{6}\b.*\b[345]\d{6}\b/;
const MILITARY_GRID = /^\d\d? ?[C-X] ?[A-Z]{2} ?\d+ ?\d+$/;

/**
 * Reads a position as people type and paste it: degrees with or without minutes and seconds, UTM, or a
 * link to a map. `near` gives the zone of a UTM position that has none, and shows up swapped degrees.
 */
export function parsePosition(typed: string, near?: Position): Reading {
  if (!typed.trim()) return { error: `Mancano le coordinate. ${HOW}` };
  const link = linkIn(typed.slice(0, LONGEST_LINK));
  const written = link ? coordinatesInLink(link) : typed.trim();
  if (written === undefined)
    return {
      error: `Questo collegamento non contiene le coordinate. Aprilo, copia quelle del punto e incollale qui. Per esempio: ${EXAMPLES.degrees}.`,
    };
  const text = written.length > LONGEST_POSITION ? '' : tidy(written);
  if (OTHER_SYSTEM.test(text) || MILITARY_GRID.test(text))
    return { error: `Le coordinate ED50, Gauss-Boaga e MGRS vanno prima convertite in WGS84. ${HOW}` };
  return (
    readGridReference(text, near) ??
    readAngles(text.replace('NORTH', 'N').replace('SOUTH', 'S'), link ? undefined : near) ?? {
      error: `Non riconosco queste coordinate. ${HOW}`,
    }
  );
}
