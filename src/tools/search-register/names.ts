// File and folder names, as Procedura TAS, § 1.3.2 c and d, prescribes them.
import { formatDate, formatTime } from '../../base/time.ts';
import type { Stamp } from '../../diary/types.ts';
import { fieldText, type Item, type Sortie } from './fold.ts';

/** Capitals and digits only, which every GPS unit and file system takes. */
const words = (text: string): string[] =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toUpperCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** 20/12/2026 becomes 20261220. */
const compact = (date: string): string => date.split('/').reverse().join('');

export const placeName = (place: string): string => words(place).join('_');
export const shiftName = (date: string, part: string): string => `${compact(date)}_${part}`;

/** What follows "GPS" in a track's name: "gps 10" gives 10, and "D'Amico" gives DAMICO. */
export const gpsName = (typed: string): string => words(typed).join('').replace(/^GPS/, '');

/** A GPS that is not known by a number is known by its operator's surname. */
export const isSurname = (gps: string): boolean => /\D/.test(gps);

/** A drone returns its own track, so its name has no GPS. */
export const needsGps = (teamKind: string): boolean => teamKind !== 'SAPR';

export const gpsOf = (sortie: Sortie): string => fieldText(sortie.back, 'gps') || fieldText(sortie, 'gps');

const letters = (index: number): string =>
  (index >= 26 ? letters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

/** `earlier` tracks already have this name, so the letters go on from them and no file is overwritten. */
export function trackNames({ mission, team }: Sortie, gps: string, count: number, earlier: number): string[] {
  const name = [mission?.name, team.name, needsGps(team.kind) && `GPS${gps}`].filter(Boolean).join('_');
  if (count === 1 && earlier === 0) return [name];
  return Array.from({ length: count }, (_, index) => name + letters(earlier + index));
}

/** The names that hold for the whole search. */
export function searchNames(search: Item): [label: string, name: string][] {
  const stem = `${compact(fieldText(search, 'inizio'))}_${placeName(fieldText(search, 'localita'))}`;
  return [
    ['Cartella della ricerca', `${stem}_RICERCA`],
    ['Cartella delle tracce', `${stem}_RICERCA\\DATI IN INGRESSO\\GPX`],
    ['Stampa generale in A3', `${stem}_A3`],
    ['Stampa generale in A1', `${stem}_A1`],
  ];
}

/** The names that change with the day and the hour. */
export function datedNames(now: Stamp): [label: string, name: string][] {
  const date = formatDate(now);
  return [
    ['Primo progetto di oggi', `${compact(date)}_01.gmw`],
    ['Esportazione di adesso', `${compact(date)}_${formatTime(now).slice(0, 5).replace(':', '')}.gmp`],
    ['Gruppo delle tracce di oggi', `TRACCE_${date.slice(0, 5).replace('/', '')}`],
  ];
}
