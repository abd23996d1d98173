// The debrief as titled tables of text, for the report and the command's plain output.
import { formatDuration, formatNear, formatTime } from '../../base/time.ts';
import type { Debrief } from '../analyse.ts';
import { countsOf, maybeMissed, stepsWith, type Counts, type JudgedStep } from '../judge/conduct.ts';
import { isUncertain, needsDirector } from '../judge/doubts.ts';
import { isClockProblem, isSlow, type Link } from '../judge/handoffs.ts';
import type { Row } from '../types.ts';
import { CLOCK_CAVEAT, clockNote } from '../wording/clocks.ts';
import { doubtNote, markIfUncertain } from '../wording/doubts.ts';
import { keyClashes, USE_NAMES, useNotes } from '../wording/files.ts';
import { signed } from '../wording/quantities.ts';
import {
  COUNT_NAMES,
  countDoubts,
  COUNTS_HINT,
  outcomeText,
  stepNotes,
  UNOPENED_HINT,
} from '../wording/steps.ts';
import {
  CLOCK_PROBLEM,
  handoffNotes,
  missingReceiptText,
  SLOW_CAVEAT,
  startText,
  targetText,
  TICK_CAVEAT,
  verdictText,
  waitText,
} from '../wording/timings.ts';

/** A cell may hold several lines. A `flagged` row deserves a second look. */
export type Section = {
  title: string;
  notes: string[];
  columns: string[];
  rows: { cells: string[]; flagged?: boolean }[];
  /** Said in place of a table with no rows. Without it the section is left out. */
  empty?: string;
};

const lines = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join('\n');

export function filesSection({ files }: Debrief): Section {
  const clashes = keyClashes(files.map(({ source }) => source));
  return {
    title: 'File',
    notes: [],
    columns: ['File', 'Verifica', 'Firme', 'Uso'],
    rows: files.map((file) => {
      const { source } = file;
      const signatures = source.signatures.map(
        ({ signer, fingerprint, valid }) =>
          `${signer}${valid ? '' : ' (firma non valida)'}, chiave ${fingerprint}`,
      );
      return {
        flagged: source.status !== 'intact' || clashes.has(source),
        cells: [
          lines(source.file, source.sha256 && `SHA-256 ${source.sha256}`),
          lines(source.statusName, (source.status !== 'intact' || !source.diary) && source.reason),
          lines(...signatures, clashes.get(source) ?? source.key?.note),
          lines(USE_NAMES[file.use], ...useNotes(file)),
        ],
      };
    }),
  };
}

const stepRow = (step: JudgedStep): Section['rows'][0] => ({
  cells: [step.log.label, step.list.phaseName, step.step.text, lines(outcomeText(step), ...stepNotes(step))],
});

export function resultSections(debrief: Debrief): Section[] {
  const { handoffs, conducts, timeline } = debrief;
  const time = (row: Row): string => formatNear(row, timeline[0]!);
  const end = (row: Row, { text }: Link['from']): string => lines(`${row.log.label}, ${time(row)}`, text);
  const stepColumns = ['Postazione', 'Fase', 'Passo', 'Esito'];
  const sections: Section[] = [
    {
      title: 'Traguardi',
      notes: [TICK_CAVEAT],
      columns: ['Traguardo', 'Riferimento', 'Tempo', 'Esito'],
      rows: debrief.milestones.map((each) => ({
        flagged: !['aim', 'within'].includes(each.verdict) || isUncertain(each),
        cells: [
          lines(`${each.target.text} (${each.step.log.label})`, `Da: ${startText(each)}`),
          lines(targetText(each), each.target.source),
          each.seconds === undefined ? '' : formatDuration(each.seconds),
          lines(verdictText(each), doubtNote(each)),
        ],
      })),
    },
    {
      title: 'Passaggi tra le postazioni',
      notes: [
        ...(handoffs.some(isSlow) ? [SLOW_CAVEAT] : []),
        ...(handoffs.some(isClockProblem) ? [CLOCK_PROBLEM] : []),
      ],
      columns: ['Invio', 'Ricezione', 'Attesa', 'Note'],
      rows: handoffs.map((each) => ({
        flagged: isSlow(each) || isClockProblem(each),
        cells: [
          end(each.sent, each.from),
          end(each.received, each.to),
          markIfUncertain(waitText(each), each),
          lines(...handoffNotes(each)),
        ],
      })),
      empty: 'Nessun passaggio ha una spunta sia in chi invia sia in chi riceve.',
    },
    {
      title: 'Avvisi senza conferma',
      notes: [],
      columns: ['Invio', 'Destinatario', 'Esito'],
      rows: debrief.unacknowledged.map((each) => ({
        cells: [
          end(each.sent, each.from),
          each.receiver.label,
          lines(missingReceiptText(each), doubtNote(each)),
        ],
      })),
      empty: 'Nessuno.',
    },
    {
      title: 'Ricezioni senza spunta di invio',
      notes: [],
      columns: ['Ricezione', 'Mittente'],
      rows: debrief.unsent.map((each) => ({
        cells: [end(each.received, each.to), lines(each.from.name, each.from.text, doubtNote(each))],
      })),
    },
    {
      title: 'Passi omessi o non eseguiti',
      notes: [],
      columns: stepColumns,
      rows: [...debrief.missed, ...maybeMissed(conducts)].map(stepRow),
      empty: 'Nessuno.',
    },
    {
      title: 'Passi superati, non applicabili o fuori ordine',
      notes: ['Non sono omissioni.'],
      columns: stepColumns,
      rows: [
        ...stepsWith(conducts, 'overtaken', 'not-applicable', 'ruled-out').filter(
          (step) => !isUncertain(step),
        ),
        ...stepsWith(conducts, 'done').filter(({ outOfOrder }) => outOfOrder),
      ].map(stepRow),
    },
    {
      title: 'Postazioni previste ma senza diario',
      notes: [],
      columns: ['Postazione', 'Prevista in', 'Avvisi senza riscontro'],
      rows: debrief.absent.map(({ name, phases, alerts }) => ({
        cells: [name, phases.join(', '), String(alerts)],
      })),
      empty: 'Nessuna.',
    },
    {
      title: 'Checklist previste e mai aperte',
      notes: [UNOPENED_HINT],
      columns: ['Postazione', 'Fase'],
      rows: debrief.unopened.map((each) => ({
        cells: [each.log.label, lines(each.phaseName, doubtNote(each))],
      })),
    },
    {
      title: 'Ruolo per ruolo',
      notes: [COUNTS_HINT],
      columns: ['Postazione', ...Object.values(COUNT_NAMES)],
      rows: conducts.map((each) => ({
        cells: [
          each.log.label,
          ...Object.entries(countsOf(each)).map(
            ([name, count]) => count + (countDoubts(each)[name as keyof Counts] ?? ''),
          ),
        ],
      })),
    },
    {
      title: 'Orologi',
      notes: [CLOCK_CAVEAT],
      columns: ['Orologio', 'Ora zero', 'Scarto applicato', 'Origine'],
      rows: debrief.clocks.map((clock) => ({
        flagged: needsDirector(clock),
        cells: [
          clock.label,
          clock.zero ? formatTime(clock.zero) : '',
          signed(clock.offset),
          clockNote(clock),
        ],
      })),
    },
  ];
  return sections.filter(({ rows, empty }) => rows.length > 0 || empty);
}
