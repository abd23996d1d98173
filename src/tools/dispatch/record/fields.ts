// How a dispatch lies in a diary: one entry, so that it is recorded whole or not at all. Its fields say it
// in words for the log. Its lists are JSON, cut into parts that keep within the limit of a field.
import { LIMITS } from '../../../base/limits.ts';
import { unsealed } from '../../../diary/state.ts';
import type { EntryOf } from '../../../diary/types.ts';
import type { Field, Form } from '../../../plan/types.ts';

export const LABELS = {
  scenario: 'Scenario',
  livello: 'Livello',
  colpite: 'Regioni colpite',
  servizio: 'Servizio del giorno',
  regole: 'Regole applicate',
  priorita: 'Priorità dei moduli',
  regioni: 'Partono',
  mancano: 'Mancano',
  'a-mano': 'Interventi a mano',
  annullate: 'Squadre annullate',
  motivo: 'Motivo',
};

export type FieldId = keyof typeof LABELS;

export const LISTS = {
  /** The scenario as the operator set it, so that another device can go on from it. */
  setting: '_setting',
  teams: '_teams',
  /** Personal: each team's people and vehicles, in the order of `teams`. */
  crews: '_crews',
  withdrawn: '_withdrawn',
};

export function dispatchDefinition(form: Form): Form {
  const fields = Object.entries(LABELS).map(([id, label]): Field => ({
    id,
    label,
    type: 'text',
    ...(id === 'motivo' && { personal: true }),
  }));
  return { ...form, fields };
}

/** A code point takes up to two of the units that the limit counts, and none may be cut in half. */
const PART = new RegExp(`.{1,${LIMITS.fieldCharacters / 2}}`, 'gsu');

export const inParts = (list: string, value: unknown): [string, string][] =>
  JSON.stringify(value)
    .match(PART)!
    .map((part, index) => [`${list}.${index + 1}`, part]);

/** Undefined if the entry lacks the list, or has it without its personal data. */
export function fromParts(entry: EntryOf<'form'>, list: string): unknown {
  let text = '';
  for (let number = 1; ; number++) {
    const name = `${list}.${number}`;
    const part = unsealed(entry, name, entry.values[name] ?? '');
    if (!part) break;
    text += part;
  }
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
