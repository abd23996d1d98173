import { unsealed, type DiaryState } from '../state.ts';
import type { EntryOf } from '../types.ts';

/** A form entry in words: the form's title, and a line for each field that the entry sets. */
export function describeForm(state: DiaryState, entry: EntryOf<'form'>): { text: string; lines: string[] } {
  const definition = state.forms.get(entry.form)?.definition;
  const names = Object.keys({ ...entry.values, ...entry.personal });
  const lines = (definition?.fields ?? [])
    .filter(({ id }) => names.includes(id))
    .map(({ id, label }) => `${label}: ${unsealed(entry, id, entry.values[id] ?? '')}`);
  return { text: definition?.title ?? entry.form, lines };
}
