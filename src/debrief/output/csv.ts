import { writeCsv } from '../../base/spreadsheet/write-csv.ts';
import { formatStamp } from '../../base/time.ts';
import type { Debrief } from '../analyse.ts';
import { citations, type Finding } from '../findings.ts';
import { maybeMissed } from '../judge/conduct.ts';
import { clockDoubts } from '../judge/doubts.ts';
import { isClockProblem } from '../judge/handoffs.ts';
import { isWithdrawn } from '../judge/timeline.ts';
import type { Row } from '../types.ts';
import { clockNote } from '../wording/clocks.ts';
import { doubtReasons } from '../wording/doubts.ts';
import { describeRow } from '../wording/entries.ts';
import { USE_NAMES, useNotes } from '../wording/files.ts';
import { signed } from '../wording/quantities.ts';
import { absentText, OUTCOME_NAMES, stepNotes } from '../wording/steps.ts';
import {
  handoffNotes,
  missingReceiptText,
  targetText,
  TICK_CAVEAT,
  verdictText,
  waitText,
} from '../wording/timings.ts';
import { COLUMNS, whenFields, type Line } from './csv-line.ts';
import { exerciseCsv } from './exercise.ts';

function entryLine(row: Row): Line {
  const { label, text, lines, remarks } = describeRow(row);
  return {
    type: 'Voce',
    ...whenFields(row),
    post: row.log.label,
    status: isWithdrawn(row) ? `Annullata (${label})` : label,
    text: [text, ...lines].join(' | '),
    notes: remarks.join(' '),
    operator: row.entry.operator,
    seq: row.entry.seq,
    recorded: formatStamp(row.entry),
  };
}

function resultLines(debrief: Debrief): Line[] {
  return [
    ...debrief.handoffs.map((each) => ({
      ...{
        type: 'Passaggio',
        ...whenFields(each.sent),
        post: each.sent.log.label,
        to: each.received.log.label,
      },
      status: isClockProblem(each) ? `Ricevuto ${waitText(each)} dell'invio` : 'Ricevuto',
      text: `${each.from.text} | ${each.to.text}`,
      seconds: isClockProblem(each) ? '' : each.seconds,
      notes: handoffNotes(each).join(' '),
      doubts: doubtReasons(each.doubts),
    })),
    ...debrief.unacknowledged.map((each) => ({
      ...{
        type: 'Avviso senza conferma',
        ...whenFields(each.sent),
        post: each.sent.log.label,
        to: each.receiver.label,
      },
      ...{ text: each.from.text, notes: missingReceiptText(each), doubts: doubtReasons(each.doubts) },
    })),
    ...debrief.milestones.map((each) => ({
      ...{
        type: 'Traguardo',
        ...whenFields(each.reached),
        post: each.step.log.label,
        status: verdictText(each),
      },
      text: each.target.text,
      seconds: each.verdict === 'clock' ? '' : each.seconds,
      notes: `${targetText(each)} (${each.target.source}). ${TICK_CAVEAT}`,
      doubts: doubtReasons(each.doubts),
    })),
    ...[...debrief.missed, ...maybeMissed(debrief.conducts)].map((each) => ({
      ...{
        type: 'Passo',
        ...whenFields(each.row),
        post: each.log.label,
        status: OUTCOME_NAMES[each.outcome],
      },
      ...{ text: `${each.list.phaseName}: ${each.step.text}`, notes: stepNotes(each).join(' ') },
      doubts: doubtReasons(each.doubts),
    })),
    ...debrief.unopened.map((each) => ({
      ...{ type: 'Checklist mai aperta', post: each.log.label, text: each.phaseName },
      doubts: doubtReasons(each.doubts),
    })),
    ...debrief.absent.map((each) => ({
      type: 'Senza diario',
      post: each.name,
      text: absentText(each),
    })),
    ...debrief.clocks.map((each) => ({
      ...{ type: 'Orologio', post: each.label, text: `Scarto applicato: ${signed(each.offset)}` },
      notes: clockNote(each),
      doubts: doubtReasons(clockDoubts(each)),
    })),
    ...debrief.files.map((each) => ({
      ...{
        type: 'File',
        status: `${each.source.statusName} (${USE_NAMES[each.use]})`,
      },
      ...{
        text: each.source.file,
        notes: [`SHA-256 ${each.source.sha256}.`, each.source.key?.note, ...useNotes(each)]
          .filter(Boolean)
          .join(' '),
      },
    })),
  ];
}

/** The whole debrief as one table. */
export function debriefCsv(debrief: Debrief, findings: Finding[] = []): string {
  const lines: Line[] = [
    COLUMNS,
    ...debrief.timeline.map(entryLine),
    ...(debrief.exercise ? exerciseCsv(debrief.exercise) : []),
    ...resultLines(debrief),
    ...findings.map(({ text, action, owner, due, entries }) => ({
      ...{ type: 'Non conformità', to: owner, text, due },
      notes: [`Azione correttiva: ${action}`, ...citations(debrief, entries)].join(' | '),
    })),
  ];
  const keys = Object.keys(COLUMNS) as (keyof Line)[];
  return writeCsv(lines.map((line) => keys.map((key) => line[key])));
}
