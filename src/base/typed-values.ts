// Times, dates and numbers as Italians type them. Each parser returns undefined for what it cannot read.
import { pad } from './time.ts';

export type ClockTime = { hour: number; minute: number; second?: number };
export type CalendarDate = { year: number; month: number; day: number };

export const HINTS = {
  time: "Scrivi l'ora come 9:05, 09.05 o 0905.",
  date: 'Scrivi la data come 20/12/2026.',
  number: 'Scrivi un numero come 12, 1.200 o 3,5.',
};

export function parseTime(typed: string): ClockTime | undefined {
  const text = typed.trim().replace(/^(?:(?:verso |d?al)le\s*)?(?:ore|h)?[.\s]*/i, '');
  const match =
    /^(\d\d?)(?:[:., ](\d\d)(?:[:., ](\d\d))?)?$/.exec(text) ?? /^(\d\d?)(\d\d)(\d\d)?$/.exec(text);
  if (!match) return undefined;
  const time = {
    hour: Number(match[1]),
    minute: Number(match[2] ?? 0),
    second: match[3] ? Number(match[3]) : undefined,
  };
  return time.hour < 24 && time.minute < 60 && (time.second ?? 0) < 60 ? time : undefined;
}

export const formatCalendarDate = ({ year, month, day }: CalendarDate): string =>
  `${pad(day)}/${pad(month)}/${year}`;

export function parseDate(typed: string): CalendarDate | undefined {
  const text = typed.trim().replace(/^(\d{4})-(\d\d)-(\d\d)$/, '$3/$2/$1');
  const match = /^(\d\d?)[/.\- ](\d\d?)[/.\- ](\d{4}|\d\d)$/.exec(text) ?? /^(\d\d)(\d\d)(\d{4})$/.exec(text);
  if (!match) return undefined;
  const [day, month, written] = match.slice(1).map(Number) as [number, number, number];
  const year = written < 100 ? 2000 + written : written;
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? { year, month, day } : undefined;
}

/** A dot before exactly three digits groups thousands. Any other dot is a decimal point. */
export function parseNumber(typed: string): number | undefined {
  const text = typed.trim();
  const grouped = /^[+-]?[1-9]\d{0,2}([.\s']\d{3})+(,\d+)?$/.test(text);
  const plain = (grouped ? text.replace(/[.\s']/g, '') : text).replace(',', '.');
  return /^[+-]?\d{1,15}(\.\d{1,6})?$/.test(plain) ? Number(plain) : undefined;
}

export function formatNumber(value: number): string {
  const [whole = '', fraction] = String(value).split('.');
  return whole.replace(/\B(?=(\d{3})+$)/g, '.') + (fraction ? `,${fraction}` : '');
}

/** A typed value in its standard spelling: 09:05, 20/12/2026, 1.200. */
export function normalise(type: keyof typeof HINTS, typed: string): string | undefined {
  if (type === 'number') {
    const value = parseNumber(typed);
    return value === undefined ? undefined : formatNumber(value);
  }
  if (type === 'date') {
    const date = parseDate(typed);
    return date && formatCalendarDate(date);
  }
  const time = parseTime(typed);
  return (
    time && [time.hour, time.minute, ...(time.second === undefined ? [] : [time.second])].map(pad).join(':')
  );
}
