import type { CalendarDate, ClockTime } from './typed.ts';
import type { Stamp } from './types.ts';

const DAY = 86_400_000;

/**
 * The past instants that a typed time can mean, earliest first. Without a date it is the latest day
 * on which that time has passed. The hour that repeats when daylight saving ends gives two, and a
 * time that the clocks skipped, or one in the future, gives none.
 */
export function pastInstants(
  time: ClockTime,
  date: CalendarDate | undefined,
  now: Stamp,
  zone: (at: number) => Stamp,
): Stamp[] {
  const today = Math.floor((now.at + now.offset * 60_000) / DAY) * DAY;
  for (const day of date ? [Date.UTC(date.year, date.month - 1, date.day)] : [today, today - DAY]) {
    const wall = day + ((time.hour * 60 + time.minute) * 60 + (time.second ?? 0)) * 1000;
    const found = [...new Set([zone(wall - DAY).offset, zone(wall + DAY).offset])]
      .map((offset) => ({ at: wall - offset * 60_000, offset }))
      .filter(({ at, offset }) => zone(at).offset === offset);
    const past = found.filter(({ at }) => at <= now.at);
    if (found.length === 0 || past.length > 0) return past;
  }
  return [];
}
