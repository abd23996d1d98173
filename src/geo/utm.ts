// Krüger's series for the transverse Mercator, to the fourth order: far below a millimetre inside a zone.
// See Karney, "Transverse Mercator with an accuracy of a few nanometers" (2011).
import { ECCENTRICITY_SQUARED, EQUATOR_RADIUS, FLATTENING, RADIANS, wrapLongitude } from './ellipsoid.ts';
import type { Position, Projected, UtmZone } from './types.ts';

const FALSE_EASTING = 500_000;
const SOUTHERN_FALSE_NORTHING = 10_000_000;
const ECCENTRICITY = Math.sqrt(ECCENTRICITY_SQUARED);
const N = FLATTENING / (2 - FLATTENING);
const SCALE = ((0.9996 * EQUATOR_RADIUS) / (1 + N)) * (1 + N ** 2 / 4 + N ** 4 / 64);

const inPowersOfN = (rows: number[][]): number[] =>
  rows.map((row) => row.reduce((sum, factor, index) => sum + factor * N ** (index + 1), 0));

const TO_GRID = inPowersOfN([
  [1 / 2, -2 / 3, 5 / 16, 41 / 180],
  [0, 13 / 48, -3 / 5, 557 / 1440],
  [0, 0, 61 / 240, -103 / 140],
  [0, 0, 0, 49561 / 161280],
]);
const FROM_GRID = inPowersOfN([
  [-1 / 2, 2 / 3, -37 / 96, 1 / 360],
  [0, -1 / 48, -1 / 15, 437 / 1440],
  [0, 0, -17 / 480, 37 / 840],
  [0, 0, 0, -4397 / 161280],
]);
const TO_LATITUDE = inPowersOfN([
  [2, -2 / 3, -2, 116 / 45],
  [0, 7 / 3, -8 / 5, -227 / 45],
  [0, 0, 56 / 15, -136 / 35],
  [0, 0, 0, 4279 / 630],
]);

function applySeries(factors: number[], east: number, north: number): [east: number, north: number] {
  const result: [number, number] = [east, north];
  factors.forEach((factor, index) => {
    const multiple = 2 * (index + 1);
    result[0] += factor * Math.cos(multiple * north) * Math.sinh(multiple * east);
    result[1] += factor * Math.sin(multiple * north) * Math.cosh(multiple * east);
  });
  return result;
}

const centralMeridian = (zone: UtmZone): number => zone.number * 6 - 183;
const falseNorthing = (zone: UtmZone): number => (zone.south ? SOUTHERN_FALSE_NORTHING : 0);

export const zoneOf = ([longitude, latitude]: Position): UtmZone => ({
  number: Math.min(60, Math.floor((wrapLongitude(longitude) + 180) / 6) + 1),
  south: latitude < 0,
});

export const epsgOf = (zone: UtmZone): number => (zone.south ? 32700 : 32600) + zone.number;

/** The letter of the band of latitude, which a hand-held GPS shows after the zone's number. */
export const bandOf = (latitude: number): string =>
  'CDEFGHJKLMNPQRSTUVWX'.charAt(Math.max(0, Math.min(19, Math.floor(latitude / 8) + 10)));

export function toUtm([longitude, latitude]: Position, zone: UtmZone): Projected {
  const turn = (longitude - centralMeridian(zone)) * RADIANS;
  const sine = Math.sin(latitude * RADIANS);
  const tangent = Math.sinh(Math.atanh(sine) - ECCENTRICITY * Math.atanh(ECCENTRICITY * sine));
  const [east, north] = applySeries(
    TO_GRID,
    Math.atanh(Math.sin(turn) / Math.hypot(1, tangent)),
    Math.atan2(tangent, Math.cos(turn)),
  );
  return [FALSE_EASTING + SCALE * east, falseNorthing(zone) + SCALE * north];
}

export function fromUtm([easting, northing]: Projected, zone: UtmZone): Position {
  const [east, north] = applySeries(
    FROM_GRID,
    (easting - FALSE_EASTING) / SCALE,
    (northing - falseNorthing(zone)) / SCALE,
  );
  const [, latitude] = applySeries(TO_LATITUDE, 0, Math.asin(Math.sin(north) / Math.cosh(east)));
  const turn = Math.atan2(Math.sinh(east), Math.cos(north));
  return [wrapLongitude(centralMeridian(zone) + turn / RADIANS), latitude / RADIANS];
}
