import { listName, STATUS_NAMES } from '../../diary/describe.ts';
import { groundsText } from '../../diary/grounds.ts';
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

function rowOf(state: DiaryState, placed: PlacedStep): Row {
  const { list, step, progress } = placed;
  const { status, mark, items, added, notes } = progress;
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
    open && groundsText(state, placed),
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

/** A step that was not due: it was declared not to apply, or nobody said whether it did. */
function notDueRowOf(state: DiaryState, placed: PlacedStep): Row {
  const { step, progress } = placed;
  const isRuledOut = progress.applicability === 'ruled-out';
  const remarks = [
    isRuledOut ? groundsText(state, placed) : 'Il diario non dice se la condizione ricorreva.',
    progress.items.size > 0 && 'Fatto in parte.',
    ...progress.notes.map(({ seq }) => `Nota alla voce n. ${seq}.`),
  ];
  return [
    step.source,
    step.text,
    { text: isRuledOut ? 'Non ricorre' : 'Senza risposta', color: COLORS.muted },
    remarks.filter((remark) => typeof remark === 'string'),
  ];
}

const byChecklist = (steps: PlacedStep[], toRow: (placed: PlacedStep) => Row): Row[] =>
  [...new Set(steps.map(({ list }) => list))].flatMap((list): Row[] => [
    {
      band: [listName(list), { text: `Fonte: ${list.source}`, size: 8, bold: false, color: COLORS.muted }],
      repeat: true,
    },
    ...steps.filter((each) => each.list === list).map(toRow),
  ]);

/** The steps that are open, not done or not applicable; then, apart, the conditional ones that were not due. */
export function printUndone(layout: Layout, state: DiaryState): void {
  if (state.closed?.mistaken) return;
  const inForce = listsInForce(state);
  // A step of a variant since left is no longer due, so only an explicit mark keeps it here.
  const steps = stepsOf(state).filter(
    ({ list, progress: { status } }) => status !== 'done' && (status !== 'open' || inForce.includes(list)),
  );
  const notDue = steps.filter(
    ({ progress }) => progress.status === 'open' && progress.applicability !== 'due',
  );
  const rows = byChecklist(
    steps.filter((each) => !notDue.includes(each)),
    (each) => rowOf(state, each),
  );
  layout.heading('Passi non eseguiti', 1, rows.length > 0 ? 100 : 20);
  if (rows.length > 0) table(layout, COLUMNS, rows);
  else layout.paragraph('Nessuno.');
  if (notDue.length === 0) return;
  layout.heading('Passi condizionati', 1, 120);
  layout.paragraph(
    'Sono dovuti solo in certi casi, e il diario non dichiara che ricorressero. Non contano come omessi.',
  );
  table(
    layout,
    COLUMNS,
    byChecklist(notDue, (each) => notDueRowOf(state, each)),
  );
}
