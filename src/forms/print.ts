import type { Field, Form } from '../plan/types.ts';
import { timeOf, type DiaryState } from '../diary/state.ts';
import { parseNumber } from '../base/typed-values.ts';
import {
  columnsOf,
  EMPTY,
  filledIn,
  formatMinute,
  MAX_COLUMNS,
  viewFields,
  type Block,
  type Printout,
} from './blocks.ts';
import {
  fieldOf,
  isCounted,
  labelOf,
  optionsOf,
  rowName,
  rowsOf,
  sectionsOf,
  talliesOf,
  valueOf,
  type Row,
} from './rows.ts';
import { pastFields } from '../diary/form-entry.ts';
import { isPhoto, photosIn } from './photo.ts';
import { toolOf, type FormTool } from './tool.ts';

const photosOf = (state: DiaryState, fields: Field[], row: Row | undefined): Pick<Block, 'photos'> =>
  fields.some(isPhoto) ? { photos: photosIn(state, fields, row) } : {};

function sheetBlocks(state: DiaryState, form: Form, row: Row | undefined): Block[] {
  return sectionsOf(form.fields).map(({ title, fields }) => ({
    kind: 'fields',
    title,
    rows: fields.map((field) => [labelOf(field), valueOf(row, field.id) || EMPTY]),
    ...photosOf(state, fields, row),
  }));
}

function rowBlocks(
  state: DiaryState,
  form: Form,
  rows: Row[],
  list?: { field: Field; option: string },
): Block[] {
  const name = list && `${list.field.label} ${list.option}`;
  if (rows.length === 0) return name ? [{ kind: 'fields', title: name, rows: [['Totale', '0']] }] : [];
  const fields = columnsOf(form, list?.option, rows);
  if (fields.length > MAX_COLUMNS || !form.key || fields.some(isPhoto)) {
    return rows.map((row) => ({
      kind: 'fields',
      title: rowName(form, row),
      rows: filledIn(form.fields, row),
      ...photosOf(state, form.fields, row),
    }));
  }
  const number = (row: Row): number => parseNumber(valueOf(row, form.key!)) ?? 0;
  const cells = rows
    .toSorted((a, b) => number(a) - number(b))
    .map((row) => fields.map(({ id }) => valueOf(row, id)));
  const title = `${name ?? 'Elenco'} · totale ${rows.length}`;
  return [{ kind: 'table', title, columns: fields.map(labelOf), rows: cells }];
}

/** Each move of a record from one list to another. */
function moveBlocks(state: DiaryState, form: Form, split: Field, rows: Row[]): Block[] {
  const moves = rows.flatMap((row) => {
    const entries = row.entries.filter(
      (entry) => Object.hasOwn(entry.values, split.id) && !pastFields(entry).includes(split.id),
    );
    return entries
      .slice(1)
      .map((entry, index) => [
        rowName(form, row),
        formatMinute(state, timeOf(state, entry)),
        entries[index]!.values[split.id]!,
        entry.values[split.id]!,
        `n. ${entry.seq}`,
      ]);
  });
  const columns = ['Riga', 'Data e ora', 'Da', 'A', 'Voce'];
  return moves.length > 0
    ? [{ kind: 'table', title: `${split.label}: variazioni`, columns, rows: moves }]
    : [];
}

export function listBlocks(state: DiaryState, form: Form, all: Row[]): Block[] {
  const rows = all.filter(isCounted);
  const split = fieldOf(form, form.split);
  const totals = talliesOf(form, rows).map(({ field, counts }): [string, string] => [
    field.label,
    counts
      .filter(([, count]) => count > 0 || field === split)
      .map((pair) => pair.join(': '))
      .join(' · ') || EMPTY,
  ]);
  const lists = split
    ? optionsOf(split).flatMap((option) =>
        rowBlocks(
          state,
          form,
          rows.filter((row) => valueOf(row, split.id) === option),
          { field: split, option },
        ),
      )
    : rowBlocks(state, form, rows);
  const uncounted = all
    .filter((row) => !isCounted(row))
    .map((row): [string, string] => [
      rowName(form, row),
      `${row.removed ? 'Annullata' : 'Numero ripetuto in una riga più recente'}. Voci n. ${row.entries.map(({ seq }) => seq).join(', ')}.`,
    ]);
  return [
    { kind: 'fields', title: 'Totali', rows: [['Totale', String(rows.length)], ...totals] },
    ...lists,
    ...(split ? moveBlocks(state, form, split, rows) : []),
    ...(uncounted.length > 0
      ? [{ kind: 'fields' as const, title: 'Righe fuori dai totali', rows: uncounted }]
      : []),
  ];
}

/** Every form that the diary holds, as it stands after the last entry. */
export function formPrintouts(state: DiaryState, tools: FormTool[]): Printout[] {
  return [...state.forms].flatMap(([id, { definition: form }]): Printout[] => {
    const tool = toolOf(form, tools);
    if (tool) return tool.printouts(state, form);
    const { title, source } = form;
    const rows = rowsOf(state, id);
    if (form.kind === 'list') return [{ title, source, blocks: listBlocks(state, form, rows) }];
    const views = (form.views ?? []).flatMap((view): Printout[] => {
      const shown = filledIn(viewFields(form, view), rows[0]);
      const photos = photosOf(state, viewFields(form, view), rows[0]);
      const blocks: Block[] = [{ kind: 'fields', rows: shown, ...photos }];
      return shown.length > 0 ? [{ title: `${title} · ${view.title}`, source, blocks }] : [];
    });
    return [{ title, source, blocks: sheetBlocks(state, form, rows[0]) }, ...views];
  });
}
