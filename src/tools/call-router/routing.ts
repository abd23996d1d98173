import type { CallEvent, Category, Destination, RouterData, Rule } from './types.ts';

export type Route = { to: string[]; copy: string[]; notes: string[] };

export const destinationOf = ({ destinations }: RouterData, id: string): Destination =>
  destinations.find((each) => each.id === id)!;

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

/** Puts the two police forces in the place of "the competent one" and "the other", once `force` is known. */
function withForce({ police }: RouterData, id: string, force: string | undefined): string {
  if (!police || !force) return id;
  if (id === police.competent) return force;
  return id === police.other ? police.forces.find((each) => each !== force)! : id;
}

/** Who gets the call and who is copied, by id. `confirmed` holds the ids of the rules answered "yes". */
export function routeIds(
  data: RouterData,
  category: Category,
  event: CallEvent,
  confirmed: string[],
  force?: string,
): Route {
  const rules = rulesFor(data, category, event).filter(({ id }) => confirmed.includes(id));
  const redirect = rules.find(({ to }) => to);
  const to = (redirect?.to ?? event.to).map((id) => withForce(data, id, force));
  const copies = redirect ? [] : [...event.copy, ...rules.flatMap(({ copy = [] }) => copy)];
  // A note about a route that no longer applies would contradict the answer.
  const inForce = rules.filter((rule) => !redirect || rule === redirect || (!rule.to && !rule.copy));
  return {
    to,
    copy: [...new Set(copies.map((id) => withForce(data, id, force)))].filter((id) => !to.includes(id)),
    notes: [
      ...(event.note && !redirect ? [event.note] : []),
      ...inForce.map(({ note, source }) => `${note} (${source})`),
    ],
  };
}

/** The same route, by name. */
export function routeCall(...call: Parameters<typeof routeIds>): Route {
  const { to, copy, notes } = routeIds(...call);
  const nameOf = (id: string): string => destinationOf(call[0], id).name;
  return { to: to.map(nameOf), copy: copy.map(nameOf), notes };
}
