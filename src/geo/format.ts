import { formatNumber } from '../base/typed-values.ts';
import type { Position, UtmZone } from './types.ts';
import { bandOf, toUtm, zoneOf } from './utm.ts';

const withComma = (value: number, decimals: number): string => value.toFixed(decimals).replace('.', ',');
const rounded = (value: number, decimals: number): string => formatNumber(Number(value.toFixed(decimals)));

const withHemispheres = ([longitude, latitude]: Position, write: (degrees: number) => string): string =>
  `${write(Math.abs(latitude))} ${latitude < 0 ? 'S' : 'N'} ${write(Math.abs(longitude))} ${longitude < 0 ? 'W' : 'E'}`;

/** Rounds once, before dividing, so that the seconds never read 60. */
function sexagesimal(degrees: number): string {
  const perMinute = 600_000;
  const total = Math.round(degrees * 60 * perMinute);
  const minutes = Math.floor(total / perMinute);
  const seconds = withComma((total % perMinute) / 10_000, 4).padStart(7, '0');
  return `${Math.floor(minutes / 60)}°${String(minutes % 60).padStart(2, '0')}'${seconds}"`;
}

/** 42°25'10,1234" N 12°06'30,0000" E */
export const formatDms = (position: Position): string => withHemispheres(position, sexagesimal);

/** 42,419479° N 12,108333° E */
export const formatDegrees = (position: Position): string =>
  withHemispheres(position, (degrees) => `${withComma(degrees, 6)}°`);

/** 33T 262104 E 4700401 N, to the metre. */
export function formatUtm(position: Position, zone: UtmZone = zoneOf(position)): string {
  // The band's letter tells the hemisphere, so the northing must be counted in that one.
  const [easting, northing] = toUtm(position, { number: zone.number, south: position[1] < 0 });
  return `${zone.number}${bandOf(position[1])} ${Math.round(easting)} E ${Math.round(northing)} N`;
}

/** 0,25 ha, 12,5 ha, 1.250 ha */
export const formatHectares = (hectares: number): string =>
  hectares > 0 && hectares < 0.005
    ? 'meno di 0,01 ha'
    : `${rounded(hectares, hectares < 10 ? 2 : hectares < 1000 ? 1 : 0)} ha`;

/** 850 m, 1,25 km */
export const formatMetres = (metres: number): string =>
  metres < 999.5 ? `${rounded(metres, metres < 10 ? 1 : 0)} m` : `${rounded(metres / 1000, 2)} km`;
