// Dates as people say them when they mean one near today: "ieri", "19/12".
import { DAY_MS } from './time.ts';
import { parseDate, type CalendarDate } from './typed-values.ts';

const DAYS_AGO = new Map([
  ['oggi', 0],
  ['ieri', 1],
  ['altroieri', 2],
  ['laltroieri', 2],
  ['ierilaltro', 2],
]);

/** Days since 1970. */
export const dayNumber = ({ year, month, day }: CalendarDate): number =>
  Date.UTC(year, month - 1, day) / DAY_MS;

export function dateOfDay(day: number): CalendarDate {
  const date = new Date(day * DAY_MS);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** Also "oggi", "ieri", and a day and month with no year, which take the year that puts them nearest to `today`. */
export function parseDateNear(typed: string, today: number): CalendarDate | undefined {
  const daysAgo = DAYS_AGO.get(typed.toLowerCase().replace(/[\s'’]/g, ''));
  if (daysAgo !== undefined) return dateOfDay(today - daysAgo);
  if (!/^\d\d?[/.\- ]\d\d?$/.test(typed.trim())) return parseDate(typed);
  const distance = (date: CalendarDate): number => Math.abs(dayNumber(date) - today);
  return [-1, 0, 1]
    .flatMap((years) => parseDate(`${typed.trim()}/${dateOfDay(today).year + years}`) ?? [])
    .sort((a, b) => distance(a) - distance(b))[0];
}
