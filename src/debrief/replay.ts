import type { Snapshot } from '../diary/types.ts';
import type { Debrief } from './analyse.ts';
import { isCorrected, isLate, isWithdrawn, phaseChanges, rowText } from './timeline.ts';
import type { Log, Row } from './types.ts';

/** Where a post stood at one moment. `awaited` names those whose alert it had yet to confirm. */
export type Standing = { log: Log; list?: Snapshot; done: number; total: number; last?: Row; awaited: Row[] };

/** How many of the rows, which are in time order, had happened by `at`. */
export function countUntil(rows: Row[], at: number): number {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rows[middle]!.at <= at) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The event as it stood at `at`, with corrections applied: a tick later withdrawn never counts. */
export function standingsAt(debrief: Debrief, at: number): Standing[] {
  const last = new Map<Log, Row>();
  for (
    let index = countUntil(debrief.timeline, at) - 1;
    index >= 0 && last.size < debrief.logs.length;
    index--
  ) {
    const row = debrief.timeline[index]!;
    if (!last.has(row.log) && !isWithdrawn(row)) last.set(row.log, row);
  }
  const pending = [
    ...debrief.handoffs.filter(({ sent, received }) => sent.at <= at && at < received.at),
    ...debrief.unacknowledged.filter(({ sent }) => sent.at <= at),
  ];
  return debrief.conducts.map(({ log, steps }) => {
    const list = phaseChanges(log, debrief.rowOf).findLast(({ row }) => row.at <= at)?.list;
    const own = steps.filter(
      (each) => each.list.phase === list?.phase && list.steps.some(({ id }) => id === each.step.id),
    );
    return {
      log,
      list,
      done: own.filter(({ outcome, row }) => outcome === 'done' && row!.at <= at).length,
      total: list?.steps.length ?? 0,
      last: last.get(log),
      awaited: pending.filter(({ to }) => to.role === log.role).map(({ sent }) => sent),
    };
  });
}

export const ROW_FILTERS = {
  all: { name: 'Tutte le voci', test: (): boolean => true },
  steps: { name: 'Passi', test: ({ entry }: Row): boolean => entry.kind === 'step' },
  messages: {
    name: 'Comunicazioni e note',
    test: ({ entry }: Row): boolean => ['message', 'note', 'addendum'].includes(entry.kind),
  },
  data: { name: 'Dati e moduli', test: ({ entry }: Row): boolean => ['value', 'form'].includes(entry.kind) },
  phases: {
    name: 'Fasi, consegne e chiusure',
    test: ({ entry }: Row): boolean =>
      ['open', 'checklist', 'zero', 'handover', 'close'].includes(entry.kind),
  },
  amended: {
    name: 'Corrette o registrate dopo',
    test: (row: Row): boolean => row.entry.kind === 'correction' || isCorrected(row) || isLate(row),
  },
};

export type Filter = { log?: Log; kind: keyof typeof ROW_FILTERS; text: string };

const plain = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\p{M}.]/gu, '')
    .replaceAll('’', "'")
    .toLowerCase();

// Wording a row is the slow part, so it waits for the first search and is then kept.
const searchable = new WeakMap<Row, string>();

function textOf(row: Row): string {
  if (!searchable.has(row))
    searchable.set(row, plain(`${row.log.label} ${row.entry.operator} ${rowText(row)}`));
  return searchable.get(row)!;
}

/** The rows that hold every word typed, whatever its case, accents and dots. */
export function filterRows(rows: Row[], { log, kind, text }: Filter): Row[] {
  const wanted = plain(text).split(/\s+/).filter(Boolean);
  return rows.filter(
    (row) =>
      (!log || row.log === log) &&
      ROW_FILTERS[kind].test(row) &&
      wanted.every((word) => textOf(row).includes(word)),
  );
}
