import type { Field, Form } from '../plan/types.ts';
import { columnsOf, MAX_COLUMNS, viewFields, type Blank, type Column } from './blocks.ts';
import { isPhoto } from './photo.ts';
import { fieldOf, labelOf, optionsOf } from './rows.ts';
import { toolOf, type FormTool } from './tool.ts';

const columnOf = (field: Field): Column => ({
  label: labelOf(field),
  options: optionsOf(field),
  narrow: ['number', 'time', 'yes-no'].includes(field.type),
  personal: field.personal,
});

/** The paper version of a form: a sheet for each of its lists and views. */
export function blanksOf(form: Form, tools: FormTool[]): Blank[] {
  const tool = toolOf(form, tools);
  if (tool) return tool.blanks(form);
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
  const tabular =
    form.key && !form.fields.some(isPhoto) && lists.every(({ columns }) => columns.length <= MAX_COLUMNS);
  return [...(tabular ? lists : [{ title: form.title, fields: form.fields }]), ...views];
}
