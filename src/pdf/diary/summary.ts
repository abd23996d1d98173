import type { Applicability } from '../../diary/conditions.ts';
import { listName, MODE_NAMES } from '../../diary/describe.ts';
import { timeOf, zeroOf, type DiaryState } from '../../diary/state.ts';
import { openSteps, stepsOf } from '../../diary/steps.ts';
import { formatStamp } from '../../base/time.ts';
import { formatNumber } from '../../base/typed-values.ts';
import type { Entry } from '../../diary/types.ts';
import { COLORS } from '../colors.ts';
import type { Layout } from '../layout.ts';
import { fields } from '../table.ts';
import type { Paragraph, Text } from '../text.ts';
import { printMissingFiles, type Gathered } from './files.ts';
import { operatorLabels } from './operators.ts';

const aside = (text: string): Paragraph => ({ text, size: 8, color: COLORS.muted });

/** When an entry happened, and where the log has it. */
function when(state: DiaryState, entry: Entry): string {
  const time = timeOf(state, entry);
  const amended = time.at === entry.at ? '' : ', ora del fatto indicata dopo';
  return `${formatStamp(time)} (voce n. ${entry.seq}${amended})`;
}

function shifts(state: DiaryState): Paragraph[] {
  const labels = operatorLabels(state);
  const numbers = [...state.operators];
  const paragraphs: Paragraph[] = [];
  let onDuty: string | undefined;
  for (const entry of state.entries) {
    for (const name of entry.kind === 'handover' ? [entry.operator, entry.to] : [entry.operator]) {
      if (name === onDuty) continue;
      onDuty = name;
      const number = labels.get(name) === name ? '' : `Operatore ${numbers.indexOf(name) + 1}: `;
      paragraphs.push(number + name, aside(`dal ${when(state, entry)}`));
    }
  }
  return paragraphs;
}

function stepCounts(state: DiaryState): string {
  const steps = stepsOf(state);
  const count = (status: string): number => steps.filter(({ progress }) => progress.status === status).length;
  const notDue = (applicability: Applicability, name: string): string[] => {
    const { length } = openSteps(state, applicability);
    return length > 0 ? [`${name}: ${length}`] : [];
  };
  return [
    `fatti: ${count('done')}`,
    `non applicabili: ${count('not-applicable')}`,
    `non eseguiti: ${count('not-done')}`,
    `aperti: ${openSteps(state).length}`,
    ...notDue('ruled-out', 'non ricorrono'),
    ...notDue('undecided', 'condizionati senza risposta'),
  ].join(' · ');
}

function entryCounts({ entries }: DiaryState): string {
  const counted = (kind: Entry['kind'], name: string): string[] => {
    const count = entries.filter((entry) => entry.kind === kind).length;
    return count > 0 ? [`${name}: ${formatNumber(count)}`] : [];
  };
  return [
    `in tutto: ${formatNumber(entries.length)}`,
    ...counted('correction', 'correzioni'),
    ...counted('file', 'file allegati'),
    ...counted('addendum', 'integrazioni dopo la chiusura'),
  ].join(' · ');
}

/** What the diary said at first, if the event's type or name was corrected. */
function originalEvent({ entries: [first], corrections }: DiaryState): Paragraph[] {
  const correction = corrections.get(1)?.findLast(({ change }) => change === 'event');
  if (!correction || first?.kind !== 'open') return [];
  const { mode, event } = first.header;
  return [
    aside(`Aperto come ${MODE_NAMES[mode]}, «${event.name}». Corretto dalla voce n. ${correction.seq}.`),
  ];
}

/** The first page: what the diary is, whose it is, and what this copy lacks. */
export function printSummary(layout: Layout, state: DiaryState, redacted: boolean, files: Gathered): void {
  const { event, plan, role, mode } = state.header;
  layout.title('Diario di sala', role.name);
  if (!state.closed) {
    layout.notice([
      { text: 'Diario parziale', bold: true },
      `Era ancora aperto quando è stato esportato. Questa copia arriva alla voce n. ${state.entries.length}: possono esistere voci successive.`,
    ]);
  }
  if (state.closed?.mistaken) {
    layout.notice([
      { text: 'Diario aperto con il ruolo sbagliato', bold: true },
      'Le voci restano come sono state registrate. Nessuno dei passi di questo ruolo era dovuto da chi lo ha tenuto.',
    ]);
  }
  printMissingFiles(layout, files);
  if (redacted) {
    layout.notice(
      [
        { text: 'Copia senza dati personali', bold: true },
        "I campi contrassegnati come personali mancano sia dalle pagine sia dall'allegato. Restano i nomi degli operatori e i testi liberi non contrassegnati.",
      ],
      COLORS.accentSoft,
    );
  }
  const phases = state.openings.flatMap(({ seq, list }) => [
    listName(list),
    aside(`dal ${when(state, state.entries[seq - 1]!)}`),
  ]);
  const zero = zeroOf(state);
  const reopenings = state.entries
    .filter((entry) => entry.kind === 'close' && entry !== state.closed)
    .map((entry) => when(state, entry));
  const rows: [string, Text | undefined][] = [
    ['Evento', [{ text: event.name || 'Senza nome', bold: true }, aside(`Codice: ${event.id}`)]],
    ['Tipo', [MODE_NAMES[mode], ...originalEvent(state)]],
    ['Piano', plan.title],
    ['Edizione', plan.version],
    ['Ruolo', role.name],
    [state.operators.size > 1 ? 'Operatori' : 'Operatore', shifts(state)],
    ['Fasi', phases.length > 0 ? phases : undefined],
    ['Apertura', when(state, state.entries[0]!)],
    ['Ora zero', zero && when(state, zero)],
    ['Chiusura', state.closed ? when(state, state.closed) : 'Non ancora chiuso'],
    ['Chiusure annullate', reopenings.length > 0 ? reopenings : undefined],
    ['Voci', entryCounts(state)],
    ['Passi', state.header.staff ? undefined : stepCounts(state)],
  ];
  const present = rows.filter((row): row is [string, Text] => row[1] !== undefined);
  fields(layout, present, 80);
}
