// From a sheet's values to an event of the router, and back.
import { wordsOf } from '../../study/words.ts';
import { CLASS_FIELDS, FIELD, type Values } from './fields.ts';
import { categoryAlone } from './routing.ts';
import type { CallEvent, Category, RouterData } from './types.ts';

export type Call = { category: Category; event: CallEvent };

/** A category's events, then the category alone if the sheet has a place for it. */
export function callsOf(category: Category): Call[] {
  const isListed = category.events.every(({ fills }) => !fills);
  const alone = isListed ? (category.uncertain ?? categoryAlone(category)) : undefined;
  return [...category.events, ...(alone ? [alone] : [])].map((event) => ({ category, event }));
}

export const isCategoryAlone = ({ category, event }: Call): boolean => !category.events.includes(event);

/** The values that make a sheet this call, and no other. */
export function fillsOf(call: Call): Record<string, string> {
  const { category, event } = call;
  const listed = { [FIELD.category]: category.name, [FIELD.event]: isCategoryAlone(call) ? '' : event.name };
  return { ...Object.fromEntries(CLASS_FIELDS.map((field) => [field, ''])), ...(event.fills ?? listed) };
}

/** Undefined if the sheet is not classified, or contradicts itself. */
export const callOf = ({ categories }: RouterData, value: Values): Call | undefined =>
  categories
    .flatMap(callsOf)
    .find((call) => Object.entries(fillsOf(call)).every(([field, wanted]) => value(field) === wanted));

/** The calls that match what is typed so far, best first: by their own name, then with their category's. */
export function findCalls({ categories }: RouterData, typed: string): Call[] {
  const asked = wordsOf(typed);
  if (asked.length === 0) return [];
  const rankOf = (call: Call): number => {
    const own = wordsOf(isCategoryAlone(call) ? call.category.name : call.event.name);
    const holdsAll = (words: string[]): boolean =>
      asked.every((start) => words.some((word) => word.startsWith(start)));
    if (holdsAll(own)) return own[0]!.startsWith(asked[0]!) && !isCategoryAlone(call) ? 0 : 1;
    return holdsAll([...own, ...wordsOf(call.category.name)]) ? 2 : -1;
  };
  return categories
    .flatMap(callsOf)
    .filter((call) => rankOf(call) >= 0)
    .sort((one, other) => rankOf(one) - rankOf(other));
}
