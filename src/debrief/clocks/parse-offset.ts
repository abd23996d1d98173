/** A year, which is more than a device with a wrong date is usually off by. */
const LARGEST_OFFSET = 366 * 86_400;

/** Seconds from an offset as typed: -47, +1:30, −1.00.00. */
export function parseOffset(typed: string): number | undefined {
  const match = /^([+\-−–]?)\s*(\d{1,8}(?:[:.][0-5]\d){0,2})\s*s?$/.exec(typed.trim());
  if (!match) return undefined;
  const seconds = match[2]!.split(/[:.]/).reduce((total, part) => total * 60 + Number(part), 0);
  if (seconds > LARGEST_OFFSET) return undefined;
  return match[1] && match[1] !== '+' ? 0 - seconds : seconds;
}

export const OFFSET_HINT = 'Scrivi i secondi, come -47 o 90, oppure minuti e secondi, come 1:30.';
