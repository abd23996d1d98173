import { describe } from '../../diary/describe.ts';
import { isRetracted, type DiaryState } from '../../diary/state.ts';
import { dayOf, formatDate, formatStamp, formatTime, formatZone } from '../../base/time.ts';
import type { Entry } from '../../diary/types.ts';
import { COLORS, type Color } from '../colors.ts';
import type { Layout } from '../layout.ts';
import { table, type Column, type Row } from '../table.ts';
import type { Paragraph } from '../text.ts';
import { operatorLabels } from './operators.ts';

const COLUMNS: Column[] = [
  { title: 'N.', width: 34, align: 'right', bold: true },
  { title: 'Data e ora', width: 84 },
  { title: 'Voce' },
  { title: 'Operatore', width: 88, size: 8 },
];

/** The entries that divide a diary into parts. */
const LANDMARKS = new Set<Entry['kind']>(['open', 'checklist', 'handover', 'close']);
const STATUS_COLORS = { done: COLORS.ok, 'not-applicable': COLORS.muted, 'not-done': COLORS.danger };

function labelColor(entry: Entry): Color {
  if (entry.kind === 'step') return STATUS_COLORS[entry.status];
  return entry.kind === 'correction' || entry.kind === 'addendum' ? COLORS.warning : COLORS.accent;
}

/** The zone is on every row, so that the hour repeated in October is never ambiguous. */
const whenCell = (entry: Entry): Paragraph[] => [
  { text: formatDate(entry), size: 8, color: COLORS.muted },
  `${formatTime(entry)} ${formatZone(entry)}`,
];

function rowOf(state: DiaryState, entry: Entry, operator: string, more: string[] = []): Row {
  const { label, text, lines, remarks, additions } = describe(state, entry);
  const retracted = isRetracted(state, entry);
  const said: Paragraph[] = [
    {
      text: retracted ? `${label} (voce annullata)` : label,
      size: 8,
      bold: true,
      color: retracted ? COLORS.muted : labelColor(entry),
    },
    { text, color: retracted ? COLORS.muted : COLORS.ink },
    ...[...lines, ...more].map((line) => ({ text: line, size: 8, color: COLORS.muted })),
    ...additions.map((addition) => ({ text: addition, size: 8 })),
    ...remarks.map((remark) => ({ text: remark, size: 8, bold: true, color: COLORS.warning })),
  ];
  return {
    cells: [String(entry.seq), whenCell(entry), said, operator],
    fill: LANDMARKS.has(entry.kind) ? COLORS.accentSoft : undefined,
  };
}

/** What changes between two entries, beyond the time. */
function changes(before: Entry, entry: Entry): string[] {
  return [
    dayOf(entry) !== dayOf(before) && `Cambia la data: dal ${formatDate(before)} al ${formatDate(entry)}`,
    entry.offset !== before.offset && `Cambia l'ora locale: da ${formatZone(before)} a ${formatZone(entry)}`,
    before.kind === 'close' && entry.kind === 'addendum' && 'Integrazioni aggiunte dopo la chiusura',
  ].filter((change) => change !== false);
}

/** Every entry, in order. `onEntry` is told how many have been laid out. */
export function printLog(layout: Layout, state: DiaryState, onEntry: (done: number) => void): void {
  const operators = operatorLabels(state);
  function* rows(): Generator<Row> {
    for (const [index, entry] of state.entries.entries()) {
      const before = state.entries[index - 1];
      for (const band of before ? changes(before, entry) : []) yield { band };
      yield rowOf(state, entry, operators.get(entry.operator)!);
      onEntry(index + 1);
    }
  }
  layout.heading('Registro', 1, 110);
  layout.paragraph(
    "L'ordine delle voci è quello dei numeri. Data e ora sono quelle del dispositivo al momento della registrazione, con lo scarto da UTC. Nulla viene cancellato: una correzione è una nuova voce.",
    { size: 8, color: COLORS.muted },
  );
  table(layout, COLUMNS, rows());
}

/** The corrections again, each with what it amends, so that nobody has to search the log for them. */
export function printCorrections(layout: Layout, state: DiaryState): void {
  const operators = operatorLabels(state);
  const corrections = state.entries.filter((entry) => entry.kind === 'correction');
  if (corrections.length === 0) return;
  const rows = corrections.map((entry) => {
    const amended = state.entries[entry.amends - 1]!;
    const { label, text } = describe(state, amended);
    const original = `Voce originale (n. ${amended.seq}, ${formatStamp(amended)}, ${label}): ${text}`;
    return rowOf(state, entry, operators.get(entry.operator)!, [original]);
  });
  layout.heading('Correzioni');
  table(layout, COLUMNS, rows);
}

/** The handovers in brief. The log lists the steps that each left open. */
export function printHandovers(layout: Layout, state: DiaryState): void {
  const rows = state.entries
    .filter((entry) => entry.kind === 'handover')
    .filter((entry) => !isRetracted(state, entry))
    .map((entry) => [
      String(entry.seq),
      whenCell(entry),
      entry.from,
      [
        entry.to,
        ...(entry.fromKey ? [{ text: 'su un altro dispositivo', size: 8, color: COLORS.muted }] : []),
      ],
      entry.faults || 'Nessuna segnalata',
      String(entry.openSteps.length),
    ]);
  if (rows.length === 0) return;
  const columns: Column[] = [
    ...COLUMNS.slice(0, 2),
    { title: 'Smonta', width: 100 },
    { title: 'Subentra', width: 100 },
    { title: 'Avarie' },
    { title: 'Passi aperti', width: 58, align: 'right' },
  ];
  layout.heading('Passaggi di consegne');
  table(layout, columns, rows);
}
