import { listName, STATUS_NAMES } from '../../diary/describe.ts';
import { keyOf, type DiaryState } from '../../diary/state.ts';
import { listsInForce, stepsOf, type PlacedStep } from '../../diary/steps.ts';
import { COLORS } from '../colors.ts';
import type { Layout } from '../layout.ts';
import { table, type Column, type Row } from '../table.ts';

const COLUMNS: Column[] = [
  { title: 'N. nella fonte', width: 62 },
  { title: 'Passo' },
  { title: 'Stato', width: 80, bold: true },
  { title: 'Motivo e osservazioni', width: 140, size: 8 },
];

function rowOf(
  state: DiaryState,
  { list, step, progress: { status, mark, items, added, notes } }: PlacedStep,
): Row {
  const open = status === 'open';
  const missing = step.parts.filter((part) => part.kind === 'item' && !items.has(part.id));
  const details = open && items.size > 0 ? missing.map(({ text }) => `Manca: ${text}`) : [];
  const ticked = state.byStep
    .get(keyOf({ phase: list.phase, step: step.id }))
    ?.some(({ kind }) => kind === 'step');
  const remarks = [
    mark?.reason,
    mark && `Voce n. ${mark.seq}.`,
    open && items.size === 0 && (ticked ? 'Vedi le correzioni e le voci del registro.' : 'Mai spuntato.'),
    open && items.size > 0 && (added.length > 0 ? 'Riaperto dal cambio di variante.' : 'Fatto in parte.'),
    open && step.conditional && 'Dovuto solo se ricorre la condizione.',
    ...notes.map(({ seq }) => `Nota alla voce n. ${seq}.`),
  ];
  return [
    step.source,
    [step.text, ...details.map((text) => ({ text, size: 8, color: COLORS.muted }))],
    {
      text: open ? 'Aperto' : STATUS_NAMES[status],
      color: open ? COLORS.warning : status === 'not-done' ? COLORS.danger : COLORS.muted,
    },
    remarks.filter((remark) => typeof remark === 'string'),
  ];
}

/** The steps that are open, not done or not applicable, checklist by checklist. */
export function printUndone(layout: Layout, state: DiaryState): void {
  if (state.closed?.mistaken) return;
  const inForce = listsInForce(state);
  // A step of a variant since left is no longer due, so only an explicit mark keeps it here.
  const steps = stepsOf(state).filter(
    ({ list, progress: { status } }) => status !== 'done' && (status !== 'open' || inForce.includes(list)),
  );
  const rows = [...new Set(steps.map(({ list }) => list))].flatMap((list): Row[] => [
    {
      band: [listName(list), { text: `Fonte: ${list.source}`, size: 8, bold: false, color: COLORS.muted }],
      repeat: true,
    },
    ...steps.filter((each) => each.list === list).map((each) => rowOf(state, each)),
  ]);
  layout.heading('Passi non eseguiti', 1, rows.length > 0 ? 100 : 20);
  if (rows.length > 0) table(layout, COLUMNS, rows);
  else layout.paragraph('Nessuno.');
}
