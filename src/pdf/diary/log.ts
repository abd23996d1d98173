import { describe } from '../../diary/describe.ts';
import { isRetracted, type DiaryState } from '../../diary/state.ts';
import { formatDate, formatStamp, formatTime, formatZone } from '../../diary/time.ts';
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

function rowOf(state: DiaryState, entry: Entry, operator: string, more: string[] = []): Row {
  const { label, text, lines, remarks } = describe(state, entry);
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
    ...remarks.map((remark) => ({ text: remark, size: 8, bold: true, color: COLORS.warning })),
  ];
  // The zone is on every row, so that the hour repeated in October is never ambiguous.
  const when = [
    { text: formatDate(entry), size: 8, color: COLORS.muted },
    `${formatTime(entry)} ${formatZone(entry)}`,
  ];
  return {
    cells: [String(entry.seq), when, said, operator],
    fill: LANDMARKS.has(entry.kind) ? COLORS.accentSoft : undefined,
  };
}

/** What changes between two entries, beyond the time. */
function changes(before: Entry, entry: Entry): string[] {
  const [day, dayBefore] = [formatDate(entry), formatDate(before)];
  return [
    day !== dayBefore && `Cambia la data: dal ${dayBefore} al ${day}`,
    entry.offset !== before.offset && `Cambia l'ora locale: da ${formatZone(before)} a ${formatZone(entry)}`,
    before.kind === 'close' && 'Integrazioni aggiunte dopo la chiusura',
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

/** The handovers and the corrections again, each on their own, so that nobody has to search the log. */
export function printExtracts(layout: Layout, state: DiaryState): void {
  const operators = operatorLabels(state);
  const original = (entry: Entry): string[] => {
    const amended = entry.kind === 'correction' ? state.entries[entry.amends - 1] : undefined;
    if (!amended) return [];
    const { label, text } = describe(state, amended);
    const when = formatStamp(amended);
    return [`Voce originale (n. ${amended.seq}, ${when}, ${label}): ${text}`];
  };
  for (const [title, kind] of [
    ['Correzioni', 'correction'],
    ['Passaggi di consegne', 'handover'],
  ] as const) {
    const entries = state.entries.filter((entry) => entry.kind === kind);
    if (entries.length === 0) continue;
    layout.heading(title);
    const rows = entries.map((entry) => rowOf(state, entry, operators.get(entry.operator)!, original(entry)));
    table(layout, COLUMNS, rows);
  }
}
