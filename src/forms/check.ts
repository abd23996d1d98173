import type { Field, Form } from '../plan/types.ts';
import type { Input } from '../diary/recorder.ts';
import { MARKS } from '../diary/form-entry.ts';
import { Refusal } from '../diary/rules.ts';
import type { DiaryState } from '../diary/state.ts';
import { dayOf } from '../base/time.ts';
import { formatCalendarDate, HINTS, normalise } from '../base/typed-values.ts';
import { parseDateNear } from '../base/near-dates.ts';
import type { Stamp } from '../diary/types.ts';
import { fieldOf, optionsOf, valueOf, type Row } from './rows.ts';

/** Text as typed, by field. A field that is absent is left as it is. */
export type Typed = Partial<Record<string, string>>;

/** A refusal that says which fields to fix. */
export class FieldRefusal extends Refusal {
  readonly errors: Map<string, string>;

  constructor(errors: [Field, string][]) {
    super(errors.map(([field, message]) => `${field.label}: ${message}`).join(' '));
    this.errors = new Map(errors.map(([field, message]) => [field.id, message]));
  }
}

export const typedIn = (typed: Typed, id: string): string | undefined =>
  Object.hasOwn(typed, id) ? typed[id] : undefined;

function read(field: Field, typed: string): { value: string } | { error: string } {
  const text = typed.trim().normalize('NFC');
  if (!text) return { value: '' };
  if (field.type === 'number' || field.type === 'time' || field.type === 'date') {
    const value = normalise(field.type, text);
    return value ? { value } : { error: `«${text.slice(0, 40)}» non si legge. ${HINTS[field.type]}` };
  }
  const options = optionsOf(field);
  if (options.length === 0 || options.includes(text)) return { value: text };
  return { error: `Scegli fra: ${options.join(', ')}.` };
}

/** Spells out "ieri" and "19/12". A personal date, such as a birth, is not near today and needs its year. */
export function withFullDates(fields: Field[], typed: Typed, now: Stamp): Typed {
  const full = { ...typed };
  for (const { id, type, personal } of fields) {
    const date = type === 'date' && !personal && parseDateNear(typedIn(typed, id) ?? '', dayOf(now));
    if (date) full[id] = formatCalendarDate(date);
  }
  return full;
}

/** The typed values, in their standard spelling, that differ from the row's. Throws a FieldRefusal. */
export function readChanges(fields: Field[], typed: Typed, row?: Row): Map<string, string> {
  const changes = new Map<string, string>();
  const errors: [Field, string][] = [];
  for (const field of fields) {
    const [before, text] = [valueOf(row, field.id), typedIn(typed, field.id)];
    const result = text === undefined ? { value: before } : read(field, text);
    if ('error' in result) errors.push([field, result.error]);
    else if (field.required && !result.value)
      errors.push([field, optionsOf(field).length > 0 ? 'Scegli una voce.' : 'Compila questo campo.']);
    else if (result.value !== before) changes.set(field.id, result.value);
  }
  if (errors.length > 0) throw new FieldRefusal(errors);
  return changes;
}

/** A typed time has no seconds, so the same minute does not count as earlier. */
export const isEarlier = (a: Stamp, b: Stamp): boolean =>
  Math.floor(a.at / 60_000) < Math.floor(b.at / 60_000);

type Content = {
  record: string;
  values: Iterable<[string, string]>;
  happened?: Stamp;
  /** Fields to seal in this entry, beside those that the form marks. */
  sealed?: string[];
  /** `form` may have fields that the diary's definition lacks, because an earlier release began it. */
  mayExtend?: boolean;
};

/** An entry of `form`, with its personal values set apart and its definition if it is the first. */
export function entryOf(state: DiaryState, form: Form, content: Content): Input {
  const { record, values, happened, sealed, mayExtend } = content;
  // An emptied field is public, or a copy without personal data would say that it hides something.
  const isPersonal = ([id, value]: [string, string]): boolean =>
    !!value && !!(fieldOf(form, id)?.personal || sealed?.includes(id));
  const pairs = [...values];
  const held = state.forms.get(form.id)?.definition;
  const extendsHeld = !!mayExtend && !!held && pairs.some(([id]) => fieldOf(form, id) && !fieldOf(held, id));
  // A version 1 reader knows nothing of a definition's data, or of a second definition.
  const bringsData = !!form.data && !held?.data;
  if (extendsHeld || bringsData) pairs.push([MARKS.version, '2']);
  return {
    kind: 'form',
    form: form.id,
    record,
    values: Object.fromEntries(pairs.filter((pair) => !isPersonal(pair))),
    personal: Object.fromEntries(pairs.filter(isPersonal)),
    ...(happened && { happened }),
    ...((!held || extendsHeld || bringsData) && { definition: form }),
  };
}
