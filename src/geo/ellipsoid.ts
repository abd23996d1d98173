// WGS84, and the angles measured on it.

export const EQUATOR_RADIUS = 6_378_137;
export const FLATTENING = 1 / 298.257223563;
export const ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);
export const RADIANS = Math.PI / 180;

/** Brings a longitude, or the difference between two, within 180 degrees of zero. */
export const wrapLongitude = (degrees: number): number =>
  Math.abs(degrees) <= 180 ? degrees : degrees - 360 * Math.round(degrees / 360);

export const isOnEarth = (longitude: number, latitude: number): boolean =>
  Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90;

/** The length of one degree of longitude and of latitude, at a latitude. */
export function metresPerDegree(latitude: number): [east: number, north: number] {
  const squeeze = 1 - ECCENTRICITY_SQUARED * Math.sin(latitude * RADIANS) ** 2;
  const across = (EQUATOR_RADIUS * RADIANS) / Math.sqrt(squeeze);
  return [across * Math.cos(latitude * RADIANS), (across * (1 - ECCENTRICITY_SQUARED)) / squeeze];
}
