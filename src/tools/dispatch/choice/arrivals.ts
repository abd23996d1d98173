import type { Departure } from './types.ts';

/** How many have arrived by `minutes`. */
export type Arrived = { minutes: number; teams: number; people: number };

/** One point for each moment at which somebody arrives. */
export function arrivalsOf(departures: Departure[]): Arrived[] {
  const points = new Map<number, Arrived>();
  let people = 0;
  for (const [index, { minutes, headcount }] of departures
    .toSorted((a, b) => a.minutes - b.minutes)
    .entries())
    points.set(minutes, { minutes, teams: index + 1, people: (people += headcount) });
  return [...points.values()];
}

/** The same at whole hours, in at most eight even steps. */
export function hourlyArrivals(departures: Departure[]): Arrived[] {
  const points = arrivalsOf(departures);
  const hours = Math.max(1, Math.ceil((points.at(-1)?.minutes ?? 0) / 60));
  const step = Math.ceil(hours / 8);
  return Array.from({ length: Math.ceil(hours / step) }, (_, index) => {
    const minutes = (index + 1) * step * 60;
    return { teams: 0, people: 0, ...points.findLast((point) => point.minutes <= minutes), minutes };
  });
}
