// Every checklist page loads this file, so it stays small and imports nothing else of this folder.
import { unsealed, type DiaryState } from './state.ts';
import type { EntryOf } from './types.ts';

/** What an entry's `values` may hold beside its fields. No field's id starts with an underscore. */
export const MARKS = {
  /** Which record the entry is about, and what it does to it. Never personal. */
  summary: '_summary',
  /** Not empty once the record is withdrawn; empty again when it is restored. */
  removed: '_removed',
  /** The fields, space-separated, that were already out of date when the entry was made. */
  past: '_past',
  /** Set by a tool on a record that a reader of format version 1 would miss or misread. */
  version: '_version',
} as const;

export const pastFields = (entry: EntryOf<'form'>): string[] => entry.values[MARKS.past]?.split(' ') ?? [];

/** A form entry in words: the form and the record, and a line for each field that the entry sets. */
export function describeForm(state: DiaryState, entry: EntryOf<'form'>): { text: string; lines: string[] } {
  const definition = state.forms.get(entry.form)?.definition;
  const names = Object.keys({ ...entry.values, ...entry.personal });
  const lines = (definition?.fields ?? [])
    .filter(({ id }) => names.includes(id))
    .map(({ id, label, unit }) => {
      const value = unsealed(entry, id, entry.values[id] ?? '');
      const past = pastFields(entry).includes(id) ? ' (dato precedente: quello attuale non cambia)' : '';
      return `${label}${unit ? ` (${unit})` : ''}: ${value || '(cancellato)'}${past}`;
    });
  const text = [definition?.title ?? entry.form, entry.values[MARKS.summary]].filter(Boolean).join(' · ');
  return { text, lines };
}
