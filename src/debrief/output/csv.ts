import { formatDate, formatStamp, formatTime, formatZone } from '../../base/time.ts';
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

const COLUMNS = {
  type: 'Tipo',
  date: 'Data',
  time: 'Ora',
  zone: 'Fuso',
  post: 'Postazione',
  to: 'Destinatario',
  status: 'Esito',
  text: 'Testo',
  seconds: 'Secondi',
  notes: 'Note',
  operator: 'Operatore',
  seq: 'Voce n.',
  recorded: 'Registrata (orologio del dispositivo)',
  due: 'Scadenza',
  doubts: 'Incerto perché',
};

type Line = Partial<Record<keyof typeof COLUMNS, string | number>>;

/**
 * A spreadsheet runs a cell that starts with one of these, even after blanks and inside quotes. The
 * same holds after a comma, tab or line end if the file is opened with another separator.
 */
const FORMULA = /(?<=^|[,;\t\r\n])(?=(?:(?![\t\r\n])[\s\p{C}"])*[=+\-@＝＋－＠])/gu;

export function csvCell(value: string | number = ''): string {
  const text = String(value)
    .replace(FORMULA, "'")
    .replace(/^(?=[\t\r\n])/, "'");
  return /[";\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const when = (row: Row | undefined): Line =>
  row ? { date: formatDate(row), time: formatTime(row), zone: formatZone(row) } : {};

function entryLine(row: Row): Line {
  const { label, text, lines, remarks } = describeRow(row);
  return {
    type: 'Voce',
    ...when(row),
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
      ...{ type: 'Passaggio', ...when(each.sent), post: each.sent.log.label, to: each.received.log.label },
      status: isClockProblem(each) ? `Ricevuto ${waitText(each)} dell'invio` : 'Ricevuto',
      text: `${each.from.text} | ${each.to.text}`,
      seconds: isClockProblem(each) ? '' : each.seconds,
      notes: handoffNotes(each).join(' '),
      doubts: doubtReasons(each.doubts),
    })),
    ...debrief.unacknowledged.map((each) => ({
      ...{
        type: 'Avviso senza conferma',
        ...when(each.sent),
        post: each.sent.log.label,
        to: each.receiver.label,
      },
      ...{ text: each.from.text, notes: missingReceiptText(each), doubts: doubtReasons(each.doubts) },
    })),
    ...debrief.milestones.map((each) => ({
      ...{
        type: 'Traguardo',
        ...when(each.reached),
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
        ...when(each.row),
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

/** One table that Italian Excel opens with a double click: UTF-8 with a mark, semicolons, CRLF. */
export function debriefCsv(debrief: Debrief, findings: Finding[] = []): string {
  const lines: Line[] = [
    COLUMNS,
    ...debrief.timeline.map(entryLine),
    ...resultLines(debrief),
    ...findings.map(({ text, action, owner, due, entries }) => ({
      ...{ type: 'Non conformità', to: owner, text, due },
      notes: [`Azione correttiva: ${action}`, ...citations(debrief, entries)].join(' | '),
    })),
  ];
  const keys = Object.keys(COLUMNS) as (keyof Line)[];
  return `\ufeff${lines.map((line) => `${keys.map((key) => csvCell(line[key])).join(';')}\r\n`).join('')}`;
}
