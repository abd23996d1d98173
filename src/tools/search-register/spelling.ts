// How what is typed becomes part of a file's name.

/** Capitals and digits only, which every GPS unit and file system takes. */
const words = (text: string): string[] =>
  text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toUpperCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

export const placeName = (place: string): string => words(place).join('_');

/** Punctuation or "e" parts two units, and so does a space or a dash after a number. "De Luca" is one. */
const BETWEEN_UNITS = /[,;/+&\n]|\s(?:e|ed)\s|(?<=\d)[\s.–-]+(?=[\p{L}\p{N}]{2}|\d)/iu;

/** What follows "GPS" in tracks' names: "gps 10, 11" gives 10 and 11, and "D'Amico" gives DAMICO. */
export const gpsUnits = (typed: string): string[] =>
  typed
    .split(BETWEEN_UNITS)
    .map((part) =>
      words(part)
        .join('')
        .replace(/^(GPS)?(?:(?:N|NR|NUM|NO)(?=\d))?/, ''),
    )
    .filter(Boolean);

/** A GPS that is not known by a number is known by its operator's surname. */
export const hasSurname = (units: string): boolean => /\p{L}/u.test(units);
