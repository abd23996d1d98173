import type { Field, Form } from '../../plan/types.ts';
import { columnsOf, MAX_COLUMNS, viewFields } from './blocks.ts';
import { FIELDS, isRegister } from './register/fields.ts';
import { PERSONAL_COLUMNS, TABLES } from './register/print.ts';
import { fieldOf, labelOf, optionsOf } from './rows.ts';

export type Column = { label: string; options?: string[]; narrow?: boolean; personal?: boolean };

/** One sheet of paper, to fill in by hand. */
export type Blank = { title: string } & ({ fields: Field[] } | { columns: Column[]; total: boolean });

const columnOf = (field: Field): Column => ({
  label: labelOf(field),
  options: optionsOf(field),
  narrow: ['number', 'time', 'yes-no'].includes(field.type),
  personal: field.personal,
});

const RETURNING: Field = { id: 'squadra', label: 'Squadra, missione e ora del rientro', type: 'text' };

function registerBlanks(): Blank[] {
  const tables = Object.values(TABLES).map(({ title, columns }) => ({
    title,
    columns: columns.map((label) => ({
      label,
      personal: PERSONAL_COLUMNS.includes(label),
      narrow: label.startsWith('N°'),
    })),
    total: false,
  }));
  return [...tables, { title: 'Rientro di una squadra', fields: [RETURNING, ...FIELDS.return] }];
}

/** The paper version of a form: a sheet for each of its lists and views. */
export function blanksOf(form: Form): Blank[] {
  if (isRegister(form)) return registerBlanks();
  const views = (form.views ?? []).map((view) => ({
    title: view.title,
    fields: viewFields(form, view).map(({ section, ...field }) => field),
  }));
  const split = fieldOf(form, form.split);
  const lists = (split ? optionsOf(split) : [undefined]).map((list) => ({
    title: list ? `${split!.label} ${list}` : form.title,
    columns: columnsOf(form, list, []).map(columnOf),
    total: true,
  }));
  const tabular = form.key && lists.every(({ columns }) => columns.length <= MAX_COLUMNS);
  return [...(tabular ? lists : [{ title: form.title, fields: form.fields }]), ...views];
}
