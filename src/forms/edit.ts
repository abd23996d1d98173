import type { Form } from '../plan/types.ts';
import { randomId } from '../diary/chain.ts';
import type { Input } from '../diary/recorder.ts';
import { Refusal } from '../diary/rules.ts';
import { timeOf, type DiaryState } from '../diary/state.ts';
import { formatDate, formatHourAndMinute } from '../base/time.ts';
import { formatNumber, parseNumber } from '../base/typed-values.ts';
import type { Stamp } from '../diary/types.ts';
import {
  entryOf,
  FieldRefusal,
  isEarlier,
  readChanges,
  typedIn,
  withFullDates,
  type Typed,
} from './check.ts';
import { carried, fieldOf, rowName, rowsOf, valueOf, type Row } from './rows.ts';
import { MARKS } from '../diary/form-entry.ts';

/** The number after the highest so far. That of a withdrawn row is not offered again. */
export function nextKey(rows: Row[], key: string): string {
  return formatNumber(rows.reduce((top, row) => Math.max(top, parseNumber(valueOf(row, key)) ?? 0), 0) + 1);
}

/** The row that already has the number `typed`. */
export function rowWithKey(rows: Row[], key: string, typed: string): Row | undefined {
  const number = parseNumber(typed);
  if (number === undefined) return undefined;
  return rows.find((row) => !row.removed && parseNumber(valueOf(row, key)) === number);
}

function checkKey(form: Form, rows: Row[], changes: Map<string, string>): void {
  const field = fieldOf(form, form.key);
  const value = field && changes.get(field.id);
  if (!value) return;
  if (!/^[1-9][\d.]*$/.test(value)) throw new FieldRefusal([[field, 'Scrivi un numero intero, da 1 in su.']]);
  if (!rowWithKey(rows, field.id, value)) return;
  const fix = `Se è la stessa persona aggiorna la sua riga, altrimenti usa il ${nextKey(rows, field.id)}.`;
  throw new FieldRefusal([[field, `Il ${value} è già nell'elenco. ${fix}`]]);
}

/** What a new record gets where the operator typed nothing. */
function withDefaults(form: Form, rows: Row[], typed: Typed, time: Stamp): Typed {
  const filled = { ...typed };
  for (const { id, type, auto } of form.fields) {
    if (typedIn(typed, id)?.trim()) continue;
    if (id === form.key) filled[id] = nextKey(rows, id);
    else if (auto) filled[id] = type === 'date' ? formatDate(time) : formatHourAndMinute(time);
  }
  return filled;
}

function findRow(rows: Row[], record: string): Row {
  const row = rows.find(({ id }) => id === record);
  if (!row) throw new Refusal("La riga non è in questo diario. Torna all'elenco.");
  return row;
}

/** Without `record` a list gains a row. `now` fills the fields marked `auto`. */
export type Edit = { record?: string; typed: Typed; now: Stamp; happened?: Stamp };

/** The entry that fills in a form or updates it. It holds only what changes. Throws a Refusal. */
export function saveRow(state: DiaryState, offered: Form, { record, typed, now, happened }: Edit): Input {
  const form = carried(state, offered);
  const rows = rowsOf(state, form.id);
  const row = form.kind === 'single' ? rows[0] : record ? findRow(rows, record) : undefined;
  if (row?.removed) throw new Refusal('La riga è stata annullata. Ripristinala prima di aggiornarla.');
  const filled = row ? typed : withDefaults(form, rows, typed, happened ?? now);
  const changes = readChanges(form.fields, withFullDates(form.fields, filled, now), row);
  if (changes.size === 0)
    throw new Refusal("Non c'è niente di nuovo da registrare. Compila o cambia un campo.");
  checkKey(form, rows, changes);

  // News older than what the row already says goes into the log, and leaves the row as it is.
  const past = [...changes.keys()].filter((id) => {
    const current = row?.setBy.get(id);
    return happened && current && isEarlier(happened, timeOf(state, current));
  });
  if (past.length > 0) changes.set(MARKS.past, past.join(' '));
  const name = rowName(form, row ?? { ordinal: rows.length + 1, values: changes });
  if (form.kind === 'list') changes.set(MARKS.summary, `${name}: ${row ? 'aggiornamento' : 'inserimento'}`);
  else if (row) changes.set(MARKS.summary, 'Aggiornamento');
  return entryOf(state, form, { record: row?.id ?? randomId(), values: changes, happened });
}

/** The entry that withdraws a row entered by mistake, or restores it. Throws a Refusal. */
export function setRemoved(state: DiaryState, offered: Form, record: string, removed: boolean): Input {
  const form = carried(state, offered);
  const rows = rowsOf(state, form.id);
  const row = findRow(rows, record);
  const name = rowName(form, row);
  if (row.removed === removed) throw new Refusal(`La riga è già ${removed ? 'annullata' : 'ripristinata'}.`);
  if (!removed && form.key && rowWithKey(rows, form.key, valueOf(row, form.key)))
    throw new Refusal(`${name} è ora su un'altra riga. Cambia prima il numero di quella.`);
  const values = {
    [MARKS.removed]: removed ? 'true' : '',
    [MARKS.summary]: `${name}: ${removed ? 'riga annullata, inserita per errore' : 'riga ripristinata'}`,
  };
  return entryOf(state, form, { record, values: Object.entries(values) });
}

/** Whether some of an entry's values came too late to change its record. */
export const holdsPast = (input: Input): boolean => input.kind === 'form' && MARKS.past in input.values;
