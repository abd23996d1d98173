import { STAFF_KINDS } from '../../diary/staff.ts';
import { isCorrected, isLate } from '../judge/timeline.ts';
import type { Log, Row } from '../types.ts';
import { rowText } from '../wording/entries.ts';

export const ROW_FILTERS = {
  all: { name: 'Tutte le voci', test: (): boolean => true },
  steps: { name: 'Passi', test: ({ entry }: Row): boolean => entry.kind === 'step' },
  messages: {
    name: 'Comunicazioni e note',
    test: ({ entry }: Row): boolean => ['message', 'detail', 'note', 'addendum'].includes(entry.kind),
  },
  data: {
    name: 'Dati e moduli',
    test: ({ entry }: Row): boolean => ['value', 'form', 'file'].includes(entry.kind),
  },
  phases: {
    name: 'Fasi, consegne e chiusure',
    test: ({ entry }: Row): boolean =>
      ['open', 'checklist', 'zero', 'handover', 'close'].includes(entry.kind),
  },
  staff: {
    name: 'Copione, pause e osservazioni',
    test: ({ entry }: Row): boolean => STAFF_KINDS.some((kind) => kind === entry.kind),
  },
  amended: {
    name: 'Corrette o registrate dopo',
    test: (row: Row): boolean => row.entry.kind === 'correction' || isCorrected(row) || isLate(row),
  },
};

export type Filter = { log?: Log; kind: keyof typeof ROW_FILTERS; text: string };

const withoutAccentsOrDots = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\p{M}.]/gu, '')
    .replaceAll('’', "'")
    .toLowerCase();

// Wording a row is the slow part, so it waits for the first search and is then kept.
const searchable = new WeakMap<Row, string>();

function searchableText(row: Row): string {
  if (!searchable.has(row))
    searchable.set(row, withoutAccentsOrDots(`${row.log.label} ${row.entry.operator} ${rowText(row)}`));
  return searchable.get(row)!;
}

/** The rows that hold every word typed, whatever its case, accents and dots. */
export function filterRows(rows: Row[], { log, kind, text }: Filter): Row[] {
  const wanted = withoutAccentsOrDots(text).split(/\s+/).filter(Boolean);
  return rows.filter(
    (row) =>
      (!log || row.log === log) &&
      ROW_FILTERS[kind].test(row) &&
      wanted.every((word) => searchableText(row).includes(word)),
  );
}
