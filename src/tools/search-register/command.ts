import type { Form } from '../../plan/types.ts';
import { randomId } from '../../diary/chain.ts';
import type { Input } from '../../diary/recorder.ts';
import { Refusal } from '../../diary/rules.ts';
import type { DiaryState } from '../../diary/state.ts';
import type { Stamp } from '../../diary/types.ts';
import { entryOf, FieldRefusal, readChanges, type Typed } from '../../forms/check.ts';
import { MARKS } from '../../diary/form-entry.ts';
import { FIELDS, registerDefinition, type RecordType } from './fields.ts';
import { LINKS, registerOf, type Item, type Register } from './fold.ts';
import { standingText, type Standing } from './mission-standing.ts';

export type Values = Record<string, string>;
export type Change = { record: string; summary: string; values: Values; sealed?: string[] };

/** Something that the operator asks of the register, and when it happened. It may throw a Refusal. */
export type Command = (register: Register, time: Stamp) => Change;

/** The entry that carries out a command. Call it inside the write, so that counters see every tab's entries. */
export function registerEntry(
  state: DiaryState,
  form: Form,
  command: Command,
  now: Stamp,
  happened?: Stamp,
): Input {
  const { record, summary, values, sealed } = command(registerOf(state, form.id), happened ?? now);
  const pairs = Object.entries({ ...values, [MARKS.summary]: summary });
  return entryOf(state, registerDefinition(form), {
    record,
    values: pairs,
    sealed,
    happened,
    mayExtend: true,
  });
}

/** For a record that a reader of format version 1 would miss or misread. */
export const NEEDS_VERSION_2: Values = { [MARKS.version]: '2' };

export function refuse(message: string): never {
  throw new Refusal(message);
}

export function refuseField(type: RecordType, id: string, message: string): never {
  throw new FieldRefusal([[FIELDS[type].find((field) => field.id === id)!, message]]);
}

export const findOrRefuse = <T extends Item>(items: T[], id: string): T =>
  items.find((item) => item.id === id) ?? refuse("Questa voce non è più nel registro. Torna all'elenco.");

/** The typed values of a new record, or those that differ from `item`'s. */
export const readTyped = (type: RecordType, typed: Typed, item?: Item): Values =>
  Object.fromEntries(readChanges(FIELDS[type], typed, item?.row));

export const creation = (type: RecordType, name: string, summary: string, values: Values): Change => ({
  record: randomId(),
  summary,
  values: { ...values, [LINKS.type]: type, [LINKS.name]: name },
});

export function update(item: Item, summary: string, values: Values): Change {
  if (Object.keys(values).length === 0) refuse("Non c'è niente di nuovo da registrare. Cambia un campo.");
  return { record: item.id, summary, values };
}

export const standingValues = (standing: Standing): Values => ({
  stato: standingText(standing),
  'numero-battute': String(standing.count),
});
