import { isRetracted, routeOf, type DiaryState } from './state.ts';
import type { Route } from './types.ts';

/** The different routes of the diary's messages, the latest first. */
export function recentRoutes(state: DiaryState): Route[] {
  const routes = state.entries
    .filter((entry) => entry.kind === 'message')
    .filter((entry) => !isRetracted(state, entry))
    .map((entry) => routeOf(state, entry))
    .filter(({ from, to, channel }) => from || to || channel)
    .reverse();
  return [...new Map(routes.map((route) => [JSON.stringify(route), route])).values()];
}

/** What to suggest in each field: the recent values, then the plan's. Whoever was written to may write back. */
export function routeSuggestions(
  recent: Route[],
  roles: string[],
  channels: string[],
): Record<keyof Route, string[]> {
  const of = (field: keyof Route): string[] => recent.map((route) => route[field]);
  const distinct = (...lists: string[][]): string[] => [...new Set(lists.flat())].filter(Boolean);
  return {
    from: distinct(of('from'), of('to'), roles),
    to: distinct(of('to'), of('from'), roles),
    channel: distinct(of('channel'), channels),
  };
}
