import type { Named } from '../../plan/types.ts';

export type CallEvent = { name: string; to: string[]; copy: string[]; note?: string };
export type Category = { name: string; events: CallEvent[] };

/** A question asked for some events. `to` replaces the recipient and drops every copy; `copy` adds copies. */
export type Rule = {
  id: string;
  question: string;
  events?: string[];
  categories?: string[];
  to?: string[];
  copy?: string[];
  note: string;
  source: string;
};

export type RouterData = {
  source: string;
  destinations: Named[];
  categories: Category[];
  rules: Rule[];
  notes: string[];
};

export type Route = { to: string[]; copy: string[]; notes: string[] };

/** The category as one event, when it is enough: all of its events go to the same people. */
export function categoryAlone({ events }: Category): CallEvent | undefined {
  const [first] = events;
  const same = events.every(({ to, copy }) => `${to};${copy}` === `${first?.to};${first?.copy}`);
  return first && same ? { name: '', to: first.to, copy: first.copy } : undefined;
}

export const rulesFor = ({ rules }: RouterData, category: Category, event: CallEvent): Rule[] =>
  rules.filter(
    ({ events, categories }) => events?.includes(event.name) || categories?.includes(category.name),
  );

/** Who gets the call and who is copied, by name. `confirmed` holds the ids of the rules answered "yes". */
export function routeCall(
  data: RouterData,
  category: Category,
  event: CallEvent,
  confirmed: string[],
): Route {
  const rules = rulesFor(data, category, event).filter(({ id }) => confirmed.includes(id));
  const redirect = rules.find(({ to }) => to);
  const to = redirect?.to ?? event.to;
  const copies = redirect ? [] : [...event.copy, ...rules.flatMap(({ copy = [] }) => copy)];
  // A note about a route that no longer applies would contradict the answer.
  const inForce = rules.filter((rule) => !redirect || rule === redirect || (!rule.to && !rule.copy));
  const nameOf = (id: string): string => data.destinations.find((each) => each.id === id)!.name;
  return {
    to: to.map(nameOf),
    copy: [...new Set(copies)].filter((id) => !to.includes(id)).map(nameOf),
    notes: [
      ...(event.note && !redirect ? [event.note] : []),
      ...inForce.map(({ note, source }) => `${note} (${source})`),
    ],
  };
}
