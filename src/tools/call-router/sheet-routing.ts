// Works out a sheet's recipient, copies and closure from the few things that the operator chooses.
import type { Typed } from '../../forms/check.ts';
import { callOf, fillsOf, type Call } from './classify.ts';
import { CLASS_FIELDS, FIELD, YES, type Values } from './fields.ts';
import { destinationOf, routeIds, rulesFor } from './routing.ts';
import { seatsOf } from './territory.ts';
import type { Destination, RouterData, Rule } from './types.ts';

export type SheetRouting = {
  call?: Call;
  /** The rules that this call asks and that can send it elsewhere. Each has a field with its id. */
  questions: Rule[];
  asksForce: boolean;
  recipient?: Destination;
  /** The copies that the rules require, which only a departure from them can drop. */
  requiredCopies: string[];
  notes: string[];
  /** Rules that add a duty and leave the recipient as it is. */
  reminders: Rule[];
  /** Every field that follows from the choices, as it will be recorded. */
  values: Record<string, string>;
  /** What stops the sheet from being recorded, by field. */
  errors: [field: string, message: string][];
};

const SEPARATOR = ', ';
export const namesIn = (copies: string): string[] => copies.split(SEPARATOR).filter(Boolean);
export const joinNames = (names: string[]): string => names.join(SEPARATOR);
export const sheetName = ({ name, onSheet }: Destination): string => onSheet ?? name;
export const recipientsOf = ({ destinations }: RouterData): Destination[] =>
  destinations.filter(({ closure }) => closure);
export const redirectsOf = ({ rules }: RouterData): Rule[] => rules.filter(({ to }) => to);
export const recipientNamed = (data: RouterData, name: string): Destination | undefined =>
  recipientsOf(data).find((each) => sheetName(each) === name);

const UNCLASSIFIED: SheetRouting = {
  questions: [],
  asksForce: false,
  requiredCopies: [],
  notes: [],
  reminders: [],
  values: {},
  errors: [[FIELD.category, "Scegli l'evento, o almeno la macrocategoria."]],
};

export function routingOf(data: RouterData, value: Values): SheetRouting {
  const call = callOf(data, value);
  if (!call) return UNCLASSIFIED;
  const { category, event } = call;
  const find = (id: string): Destination => destinationOf(data, id);
  const departs = value(FIELD.departs) === YES;
  const questions = rulesFor(data, category, event).filter(({ to }) => to);
  const confirmed = questions.map(({ id }) => id).filter((id) => value(id) === YES);

  const isEmergency = event.to.some((id) => find(id).psap2 || id === data.police?.competent);
  const asksForce = !!data.police && !event.force && (isEmergency || departs);
  const chosen = data.police?.forces.find((id) => sheetName(find(id)) === value(FIELD.force));
  const force = asksForce ? chosen : event.force;

  const route = routeIds(data, category, event, confirmed, force);
  const [ruled, ruledCopies] = [find(route.to[0]!), route.copy.map(find)];
  const recipient = recipientNamed(data, departs ? value(FIELD.recipient) : sheetName(ruled));
  const name = recipient ? sheetName(recipient) : '';
  const requiredCopies = departs ? [] : ruledCopies.filter(({ psap2 }) => psap2).map(sheetName);
  // A sheet that is not sent cannot be copied. While the recipient is unknown, the ticked copies wait.
  const isSent = !recipient || !!recipient.psap2;
  const copies = isSent ? [...new Set([...requiredCopies, ...namesIn(value(FIELD.copies))])] : [];
  const hasSeat = recipient && seatsOf(data, recipient.id).some((seat) => seat.name === value(FIELD.seat));
  const copied = ruledCopies.length > 0 ? `; in copia: ${joinNames(ruledCopies.map(sheetName))}` : '';

  const errors: SheetRouting['errors'] = [];
  if (departs && !recipient) errors.push([FIELD.recipient, 'Scegli una voce.']);
  if (departs && !value(FIELD.reason).trim())
    errors.push([FIELD.reason, 'Scrivi perché smisti in un altro modo.']);
  if (!departs && isSent && asksForce && !force)
    errors.push([FIELD.force, 'Scegline una: va indicata in ogni scheda che invii.']);

  const values = {
    ...Object.fromEntries(redirectsOf(data).map(({ id }) => [id, confirmed.includes(id) ? YES : ''])),
    [FIELD.force]: force ? sheetName(find(force)) : '',
    [FIELD.criterion]: asksForce && force ? value(FIELD.criterion) : '',
    [FIELD.recipient]: name,
    [FIELD.seat]: hasSeat ? value(FIELD.seat) : '',
    [FIELD.copies]: joinNames(copies.filter((each) => each !== name)),
    [FIELD.closure]: recipient?.closure ?? '',
    [FIELD.departs]: departs ? YES : '',
    [FIELD.expected]: departs ? sheetName(ruled) + copied : '',
    [FIELD.reason]: departs ? value(FIELD.reason) : '',
  };
  const reminders = rulesFor(data, category, event).filter(({ to }) => !to);
  return {
    call,
    reminders,
    questions,
    asksForce,
    recipient,
    requiredCopies,
    notes: route.notes,
    values,
    errors,
  };
}

/** What to type for the sheet to become `call`, or no call yet. Nothing that the earlier event decided is carried over. */
export function choose(data: RouterData, value: Values, call: Call | undefined): Record<string, string> {
  const before = routingOf(data, value);
  const isStale = !before.call || value(FIELD.departs) === YES;
  const added = namesIn(value(FIELD.copies)).filter((name) => !before.requiredCopies.includes(name));
  return {
    ...(call ? fillsOf(call) : Object.fromEntries(CLASS_FIELDS.map((id) => [id, '']))),
    ...Object.fromEntries(redirectsOf(data).map(({ id }) => [id, ''])),
    ...(before.call?.event.force && { [FIELD.force]: '' }),
    [FIELD.copies]: isStale ? '' : joinNames(added),
    [FIELD.departs]: '',
  };
}

/** Whether a change to a saved sheet has to do with its routing. Any other leaves the routing as recorded. */
export function reroutes(data: RouterData, saved: Values, typed: Typed): boolean {
  const value: Values = (id) => typed[id] ?? saved(id);
  const { date, time, language, priority, seconds } = FIELD;
  const unrelated: string[] = [date, time, language, priority, seconds];
  const fields = [...Object.values(FIELD), ...redirectsOf(data).map(({ id }) => id)];
  const [before, after] = [saved, value].map((each) => callOf(data, each)?.event.name);
  // Choosing the same event again is how a sheet from before these rules is put right.
  const isChosen = FIELD.category in typed || before !== after;
  return isChosen || fields.some((id) => !unrelated.includes(id) && saved(id) !== value(id));
}
