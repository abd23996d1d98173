import type { Field, Form, View } from '../plan/types.ts';
import type { DiaryState } from '../diary/state.ts';
import { formatDateAndMinute, formatZone } from '../base/time.ts';
import type { Stamp } from '../diary/types.ts';
import type { Photo } from './photo.ts';
import { fieldOf, labelOf, valueOf, type Row } from './rows.ts';

/** `photos` are shown after the block. */
export type Block = { photos?: Photo[] } & (
  | { kind: 'fields'; title?: string; rows: [label: string, value: string][] }
  | { kind: 'table'; title?: string; columns: string[]; rows: string[][] }
);

export type Printout = { title: string; source: string; blocks: Block[] };

export type Column = { label: string; options?: string[]; narrow?: boolean; personal?: boolean };

/** One sheet of paper, to fill in by hand. */
export type Blank = { title: string } & ({ fields: Field[] } | { columns: Column[]; total: boolean });

/** What a portrait A4 page holds. A wider list is printed one record at a time. */
export const MAX_COLUMNS = 7;

export const EMPTY = '—';

/** 20/12/2026 09:05, with the zone once the clocks have changed since the diary was opened. */
export function formatMinute(state: DiaryState, stamp: Stamp): string {
  const zone = stamp.offset === state.entries[0]!.offset ? '' : ` ${formatZone(stamp)}`;
  return `${formatDateAndMinute(stamp)}${zone}`;
}

export const filledIn = (fields: Field[], row: Row | undefined): [string, string][] =>
  fields.filter(({ id }) => valueOf(row, id)).map((field) => [labelOf(field), valueOf(row, field.id)]);

export const viewFields = (form: Form, view: View): Field[] =>
  view.fields.flatMap((id) => fieldOf(form, id) ?? []);

/** The columns of one list. A column that the list lacks on paper is added if a row has a value in it. */
export function columnsOf(form: Form, list: string | undefined, rows: Row[]): Field[] {
  return form.fields.filter(
    ({ id, lists }) =>
      id !== form.split && (!list || !lists || lists.includes(list) || rows.some((row) => valueOf(row, id))),
  );
}
