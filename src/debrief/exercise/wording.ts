// A directed exercise in Italian, ready to be laid out by the page, the report, the CSV and the command.
import { counted } from '../../base/counted.ts';
import { formatDuration, formatTime } from '../../base/time.ts';
import { RATING_NAMES } from '../../diary/staff.ts';
import { textOf } from '../../diary/state.ts';
import type { EntryOf } from '../../diary/types.ts';
import { clockAt, pausedSeconds } from '../../drill/directing/run.ts';
import { clockText, cueText, roleName } from '../../drill/directing/wording.ts';
import { parseRef } from '../../plan/refs.ts';
import { usesUnverified } from '../judge/timeline.ts';
import type { Row } from '../types.ts';
import { doubtNote, markIfUncertain, uncertainPart } from '../wording/doubts.ts';
import { rowText } from '../wording/entries.ts';
import { UNVERIFIED } from '../wording/timings.ts';
import type { DirectedExercise, InjectVerdict, JudgedInject, ObjectiveResult } from './judge.ts';
import { fallsShort, type Datum, type Delay, type Response, type ResponseOutcome } from './responses.ts';

export const EXERCISE_CAVEAT =
  "Il ritardo va da quando la direzione ha segnato la consegna alla spunta della postazione, senza le pause. Le scadenze sono dell'esercitazione, non del piano.";

export const RESPONSE_COLUMNS = ['Postazione', 'Risposta attesa', 'Risposta reale', 'Ritardo'];

const VERDICT_NAMES: Record<InjectVerdict, string> = {
  met: 'Risposta completa',
  late: 'Risposta oltre la scadenza',
  incomplete: 'Risposta incompleta o diversa',
  before: 'Già fatto prima della consegna',
  'not-judged': 'Non misurabile dalle spunte',
  skipped: 'Saltato dalla direzione',
  'not-sent': 'Non consegnato',
};

const OUTCOME_NAMES: Record<ResponseOutcome, string> = {
  'in-time': 'Fatto in tempo',
  late: 'Fatto oltre la scadenza',
  done: 'Fatto',
  before: 'Fatto prima della consegna',
  partial: 'Fatto in parte',
  'not-done': 'Dichiarato non eseguito',
  'not-applicable': 'Dichiarato non applicabile',
  'ruled-out': 'Non fatto: ha indicato che il caso non ricorre',
  missing: 'Nessuna spunta',
  'no-diary': 'Senza diario',
};

const present = (...parts: (string | false | undefined)[]): string[] =>
  parts.filter((part): part is string => !!part);

const delayText = (delay: Delay): string =>
  markIfUncertain(
    delay.seconds < 0 ? `${formatDuration(-delay.seconds)} prima` : formatDuration(delay.seconds),
    delay,
  );

const pauseNote = (delay: Delay | undefined): string | undefined =>
  delay?.paused ? `Pausa tolta: ${formatDuration(delay.paused)}.` : undefined;

function datumText({ name, expected, recorded }: Datum): string {
  if (recorded === expected) return `${name}: ${recorded}, come atteso.`;
  return `${name}: atteso «${expected}», ${recorded === undefined ? 'non registrato' : `registrato «${recorded}»`}.`;
}

/** One line of an inject's table. `notes` explain `real`. */
export type ResponseLine = {
  post: string;
  expected: string;
  real: string;
  notes: string[];
  delay: string;
  flagged: boolean;
  measured?: Delay;
  doubts: Response['doubts'];
};

function responseLine(response: Response): ResponseLine {
  const { log, expected, outcome, delay, reason, data, doubts } = response;
  return {
    post: log!.label,
    expected: expected.text,
    real: OUTCOME_NAMES[outcome] + (delay ? `, alle ${formatTime(delay.row)}` : ''),
    notes: present(
      reason && `Motivo: ${reason}`,
      ...data.map(datumText),
      pauseNote(delay),
      doubtNote(response),
      log!.unverified && UNVERIFIED,
    ),
    delay: delay ? delayText(delay) : '',
    flagged: outcome === 'late' || fallsShort(response),
    measured: delay,
    doubts,
  };
}

/** With no step to look for, the reader is shown what the addressee did next, and judges it. */
function freeLine({ inject, cast, nextEntry }: JudgedInject): ResponseLine {
  return {
    post: nextEntry?.row.log.label ?? roleName(cast, inject.to),
    expected: inject.response ?? 'Non indicata',
    real: nextEntry
      ? `Prima voce successiva, alle ${formatTime(nextEntry.row)}`
      : 'Nessuna voce successiva nei diari caricati',
    notes: nextEntry
      ? present(
          rowText(nextEntry.row),
          'Può non riguardare questo messaggio.',
          pauseNote(nextEntry),
          doubtNote(nextEntry),
        )
      : [],
    delay: nextEntry ? delayText(nextEntry) : '',
    flagged: false,
    measured: nextEntry,
    doubts: nextEntry?.doubts ?? [],
  };
}

export type InjectAccount = {
  title: string;
  text: string;
  verdict: string;
  facts: string[];
  lines: ResponseLine[];
};

function absentText({ responses, cast }: JudgedInject): string | false {
  const roles = responses
    .filter(({ log }) => !log)
    .map(({ expected }) => roleName(cast, parseRef(expected.step).role));
  return (
    roles.length > 0 &&
    `Senza diario, quindi non valutati: ${[...new Set(roles)].join(', ')} (${counted(roles.length, 'passo', 'passi')}).`
  );
}

export function injectAccount(judged: JudgedInject): InjectAccount {
  const { inject, number, cast, run, status, settled, due, added, completed, responses } = judged;
  const delivered = status === 'delivered';
  const planned =
    due === undefined
      ? 'step' in inject.trigger
        ? `Condizione: ${cueText(cast, inject)}.`
        : 'Da inviare a mano.'
      : `Previsto a ${clockText(due)}.`;
  const time = completed && completed.seconds >= 0 ? `, in ${formatDuration(completed.seconds)}` : '';
  return {
    title: `Messaggio ${number}, a ${roleName(cast, inject.to)}`,
    text: inject.text,
    verdict: markIfUncertain(VERDICT_NAMES[judged.verdict] + time, judged),
    facts: present(
      inject.from && `Da: ${roleName(cast, inject.from)}.`,
      inject.channel && `Canale: ${inject.channel}.`,
      added ? "Aggiunto durante l'esercitazione." : planned,
      delivered && `Consegnato alle ${formatTime(settled!)} (${clockText(clockAt(run, settled!.at))}).`,
      delivered && inject.within !== undefined && `Scadenza: ${formatDuration(inject.within)}.`,
      inject.expects.length > 0 && inject.response && `Risposta attesa: ${inject.response}`,
      absentText(judged),
      !delivered && doubtNote(judged),
      (judged.log.unverified || usesUnverified(completed?.row)) && UNVERIFIED,
    ),
    lines:
      delivered && inject.expects.length === 0
        ? [freeLine(judged)]
        : responses.filter(({ log }) => log).map(responseLine),
  };
}

export const OBSERVATION_COLUMNS = ['Ora', 'Postazione', 'Giudizio', 'Osservazione', 'Di'];

export function observationCells(
  row: Row,
): [time: string, post: string, rating: string, text: string, author: string] {
  const { log } = row;
  const entry = row.entry as EntryOf<'observation'>;
  return [
    formatTime(row),
    roleName(log.state.header.plan, entry.post) || 'Tutte',
    RATING_NAMES[entry.rating],
    textOf(log.state, entry),
    entry.operator + (log.unverified ? ' (NON VERIFICATO)' : ''),
  ];
}

export const objectiveTitle = ({ objective }: ObjectiveResult, index: number): string =>
  objective ? `Obiettivo ${index + 1}: ${objective.text}` : 'Senza obiettivo';

/** Counts only. Whether an objective was reached is for the director to say. */
export function objectiveSummary({ injects, observations }: ObjectiveResult): string[] {
  const verdicts = Object.entries(VERDICT_NAMES).flatMap(([verdict, name]) => {
    const own = injects.filter((each) => each.verdict === verdict);
    return own.length > 0 ? [`${name.toLowerCase()}: ${own.length}${uncertainPart(own)}`] : [];
  });
  const ratings = Object.entries(RATING_NAMES).flatMap(([rating, name]) => {
    const own = observations.filter(({ entry }) => 'rating' in entry && entry.rating === rating);
    return own.length > 0 ? [`${name.toLowerCase()}: ${own.length}`] : [];
  });
  return [
    injects.length > 0
      ? `${counted(injects.length, 'messaggio', 'messaggi')} · ${verdicts.join(' · ')}`
      : 'Nessun messaggio',
    observations.length > 0
      ? `${counted(observations.length, 'osservazione', 'osservazioni')} · ${ratings.join(' · ')}`
      : 'Nessuna osservazione',
  ];
}

export function pauseText({ from, to }: DirectedExercise['pauses'][0]): string {
  if (!to) return `dalle ${formatTime(from)}, senza ripresa`;
  return `dalle ${formatTime(from)} alle ${formatTime(to)} (${formatDuration(pausedSeconds([{ from, to }], from.at, to.at))})`;
}

export const pausesCaution = (exercise: DirectedExercise | undefined): string | false =>
  !!exercise?.pauses.length &&
  `L'esercitazione è stata in pausa ${exercise.pauses.map(pauseText).join('; ')}. Le pause sono tolte dai ritardi dei messaggi, ma non dai passaggi tra postazioni né dai traguardi.`;
