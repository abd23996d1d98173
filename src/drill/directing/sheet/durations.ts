// Times as people type them in a spreadsheet, and as Excel stores them. Each reader gives seconds.
import { dayNumber } from '../../../base/near-dates.ts';
import { parseDate, parseTime } from '../../../base/typed-values.ts';

const DAY = 86_400;
const UNITS =
  /^(?:(\d+) ?(?:h|or[ae]))? ?(?:(\d+) ?(?:m|min\.?|minut[oi]|['’]))? ?(?:(\d+) ?(?:s|sec\.?|second[oi]|"))?$/;

/** A time in a cell that has lost its format shows as the fraction of a day that Excel stores. */
const fractionOfDay = (text: string): number | undefined =>
  /^(0[.,]\d{4,}|\d[.,]\d+e-\d+)$/.test(text) ? Math.round(Number(text.replace(',', '.')) * DAY) : undefined;

/** Excel reads 4:30 as hours and minutes, so this does too. A bare number is minutes. */
export function readDuration(written: string): number | undefined {
  const text = written
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/^[th]? ?\+ ?/, '');
  if (text.length > 30) return undefined;
  const parts =
    /^(\d{1,3}):([0-5]\d)(?::([0-5]\d))?$/.exec(text) ??
    /^(\d{1,3})\.([0-5]\d)\.([0-5]\d)$/.exec(text) ??
    (text ? UNITS.exec(text) : null);
  // "4.30" could be any of three things, so only one decimal is taken for part of a minute.
  const minutes = /^\d{1,5}([.,]\d)?$/.test(text)
    ? Math.round(Number(text.replace(',', '.')) * 60)
    : undefined;
  const seconds = parts
    ? Number(parts[1] ?? 0) * 3600 + Number(parts[2] ?? 0) * 60 + Number(parts[3] ?? 0)
    : (minutes ?? fractionOfDay(text));
  return seconds !== undefined && seconds <= 100 * DAY ? seconds : undefined;
}

/** Whether its writer may have meant minutes and seconds, where Excel reads hours and minutes. */
export const mayMeanMinutes = (written: string, seconds: number): boolean =>
  seconds > 0 && (/^[^:]*:\d\d$/.test(written) || (/:00$/.test(written) && seconds >= 3600));

/** `day` is there only if the cell has a date. */
function readTimeOfDay(written: string): { seconds: number; day?: number } | undefined {
  // A date alone is its midnight. With dots it needs its whole year, since 9.05.30 is a time.
  const [, dateText, timeText = dateText ? '0:00' : written] =
    /^(\d+[/-]\d+[/-]\d+|\d+\.\d+\.\d{4})(?:[ T]+(.+))?$/.exec(written) ?? [];
  const date = dateText ? parseDate(dateText) : undefined;
  if (dateText && !date) return undefined;
  const fraction = /^0,\d+$/.test(timeText)
    ? Math.round(Number(timeText.replace(',', '.')) * DAY)
    : fractionOfDay(timeText);
  const time = parseTime(timeText);
  const seconds = fraction ?? (time && time.hour * 3600 + time.minute * 60 + (time.second ?? 0));
  return seconds === undefined ? undefined : { seconds, day: date && dayNumber(date) };
}

/** Turns a column of times of day into seconds from the first. A drop of over 12 hours is a midnight. */
export function timeOfDayCounter(): (written: string) => number | undefined {
  let first: { seconds: number; day?: number } | undefined;
  let [previous, days] = [0, 0];
  return (written) => {
    const time = readTimeOfDay(written);
    if (!time) return undefined;
    first ??= time;
    if (time.day !== undefined && first.day !== undefined) days = time.day - first.day;
    else if (previous - time.seconds > DAY / 2) days++;
    previous = time.seconds;
    return days * DAY + time.seconds - first.seconds;
  };
}
