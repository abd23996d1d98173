import type { Field, Form } from '../plan/types.ts';
import { unsealed, type DiaryState } from '../diary/state.ts';
import type { EntryOf } from '../diary/types.ts';
import { MARKS, pastFields } from '../diary/form-entry.ts';

/** One record of a form: the fold of its entries, in the order of their numbers and never of their times. */
export type Row = {
  id: string;
  /** Its place among all the records of the form, from 1. */
  ordinal: number;
  values: Map<string, string>;
  /** The entry that last set each value. */
  setBy: Map<string, EntryOf<'form'>>;
  entries: EntryOf<'form'>[];
  removed: boolean;
  /** A more recent row has the same key, and is counted in its place. */
  duplicate: boolean;
};

export const valueOf = (row: Row | undefined, field: string): string => row?.values.get(field) ?? '';
export const lastSeq = (row: Row): number => row.entries.at(-1)!.seq;
export const isCounted = (row: Row): boolean => !row.removed && !row.duplicate;
export const optionsOf = (field: Field): string[] =>
  field.type === 'yes-no' ? ['Sì', 'No'] : (field.options ?? []);
export const fieldOf = (form: Form, id: string | undefined): Field | undefined =>
  form.fields.find((field) => field.id === id);
export const labelOf = ({ label, unit }: Field): string => (unit ? `${label} (${unit})` : label);

/** The form as the diary knows it: the definition that it carries wins over the plan's. */
export function carried(state: DiaryState, form: Form): Form {
  const held = state.forms.get(form.id)?.definition;
  if (!held) return form;
  if (held.tool || !form.data) return held;
  // Begun before its plan gave it a tool, it gains the tool, its data and the new fields. What it had stays.
  const added = form.fields.filter(({ id }) => !fieldOf(held, id));
  return { ...form, ...held, fields: [...held.fields, ...added] };
}

/** The forms that a diary can open: the plan's, and any other that it already holds. */
export function formsOnOffer(state: DiaryState, offered: Form[]): Form[] {
  const others = [...state.forms].filter(([id]) => !offered.some((form) => form.id === id));
  return [...offered.map((form) => carried(state, form)), ...others.map(([, { definition }]) => definition)];
}

/** Writing refuses a key in use, but an entry that waited for storage can meet another tab's. */
function markDuplicates(rows: Row[], key: string): void {
  const seen = new Set<string>();
  for (const row of rows.filter(({ removed }) => !removed).sort((a, b) => lastSeq(b) - lastSeq(a))) {
    const value = valueOf(row, key);
    row.duplicate = !!value && seen.has(value);
    seen.add(value);
  }
}

/** Every record of a form, withdrawn ones too, in the order in which they were first entered. */
export function rowsOf(state: DiaryState, formId: string): Row[] {
  const form = state.forms.get(formId);
  const rows = new Map<string, Row>();
  for (const entry of form?.entries ?? []) {
    const id = form?.definition.kind === 'single' ? form.entries[0]!.record : entry.record;
    const row: Row = rows.get(id) ?? {
      id,
      ordinal: rows.size + 1,
      values: new Map(),
      setBy: new Map(),
      entries: [],
      removed: false,
      duplicate: false,
    };
    rows.set(id, row);
    row.entries.push(entry);
    const past = pastFields(entry);
    for (const name of Object.keys({ ...entry.values, ...entry.personal })) {
      if (past.includes(name)) continue;
      row.values.set(name, unsealed(entry, name, entry.values[name] ?? ''));
      row.setBy.set(name, entry);
    }
    row.removed = !!valueOf(row, MARKS.removed);
  }
  const list = [...rows.values()];
  if (form?.definition.key) markDuplicates(list, form.definition.key);
  return list;
}

/** What a list calls a record. It holds no personal data. */
export function rowName(form: Form, row: Pick<Row, 'ordinal' | 'values'>): string {
  const key = fieldOf(form, form.key);
  return key ? `${key.label} ${row.values.get(key.id) ?? ''}` : `Scheda ${row.ordinal}`;
}

/** The rest of a record on one line, for whoever must recognise it. */
export function rowDetails(form: Form, row: Row): string {
  return form.fields
    .filter(({ id }) => id !== form.key && id !== form.split && valueOf(row, id))
    .map(({ id, label, type }) => (type === 'yes-no' ? `${label}: ${valueOf(row, id)}` : valueOf(row, id)))
    .join(' · ');
}

export type Tally = { field: Field; counts: [option: string, count: number][] };

export function talliesOf(form: Form, rows: Row[]): Tally[] {
  const counted = rows.filter(isCounted);
  return [...new Set([form.split, ...(form.tally ?? [])])]
    .flatMap((id) => fieldOf(form, id) ?? [])
    .map((field) => ({
      field,
      counts: optionsOf(field).map((option) => [
        option,
        counted.filter((row) => valueOf(row, field.id) === option).length,
      ]),
    }));
}

/** The fields in their titled parts. The first part has no title if its first field starts none. */
export function sectionsOf(fields: Field[]): { title?: string; fields: Field[] }[] {
  const sections: { title?: string; fields: Field[] }[] = [];
  for (const field of fields) {
    if (field.section || sections.length === 0) sections.push({ title: field.section, fields: [] });
    sections.at(-1)!.fields.push(field);
  }
  return sections;
}
