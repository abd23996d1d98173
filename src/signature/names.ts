/** RFC 5280's upper bound for a common name. */
const NAME_LENGTH = 64;

/** A name from outside, with nothing that could move a terminal's cursor or reverse the text around it. */
export const plainName = (text: string): string =>
  text
    .slice(0, 200)
    .toWellFormed()
    .replace(/\p{Cf}/gu, '')
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .normalize()
    .trim();

export const commonName = (name: string): string =>
  [...plainName(name)].slice(0, NAME_LENGTH).join('').trim() || 'Dispositivo';
