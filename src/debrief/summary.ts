import { listName } from '../diary/describe.ts';
import { formatDate, formatDuration, formatIso, formatStamp, formatTime } from '../diary/time.ts';
import type { Header } from '../diary/types.ts';
import type { Debrief } from './analyse.ts';
import type { DebriefEvent } from './events.ts';
import { isClockProblem, isSlow } from './handoffs.ts';
import { keyClashes } from './signers.ts';
import { secondsBetween } from './timeline.ts';
import type { Row } from './types.ts';
import { counted, signed } from './words.ts';

export type Answer = {
  question: string;
  headline: string;
  details: string[];
  tone: 'ok' | 'neutral' | 'warning' | 'danger';
};

const some = (count: number, one: string, many: string): string[] =>
  count > 0 ? [counted(count, one, many)] : [];

/** The first and last row of the event itself: an addendum may come days later. */
export function spanOf({ timeline }: Debrief): [Row, Row] | undefined {
  const last = timeline.findLast(({ entry }) => entry.kind !== 'addendum');
  return last && [timeline[0]!, last];
}

function genuine({ files, logs }: Debrief): Answer {
  const bad = files.filter(({ source }) => source.status !== 'intact');
  const altered = bad.filter(({ source }) => source.status === 'altered').length;
  const clashes = keyClashes(files.map(({ source }) => source)).size;
  const count = (...uses: string[]): number => files.filter(({ use }) => uses.includes(use)).length;
  return {
    question: 'Sono autentici?',
    headline: `${counted(files.length - bad.length, 'file integro', 'file integri')} su ${files.length}`,
    details: [
      ...some(altered, 'file alterato', 'file alterati'),
      ...some(bad.length - altered, 'file non verificabile', 'file non verificabili'),
      ...some(
        logs.filter((log) => log.unverified).length,
        'diario NON VERIFICATO incluso',
        'diari NON VERIFICATI inclusi',
      ),
      ...some(clashes, 'firma con chiave discordante', 'firme con chiavi discordanti'),
      ...some(
        files.filter(({ use, source }) => use === 'used' && source.key?.status === 'unknown').length,
        'chiave non nota',
        'chiavi non note',
      ),
      ...some(count('other-event'), 'file di un altro evento', 'file di altri eventi'),
      ...some(count('duplicate', 'superseded'), 'copia in più', 'copie in più'),
      ...some(files.filter(({ branch }) => branch).length, 'ramo', 'rami'),
    ],
    tone: altered > 0 ? 'danger' : bad.length + clashes > 0 ? 'warning' : 'ok',
  };
}

function happened(debrief: Debrief): Answer {
  const { timeline, phases, logs } = debrief;
  const [first, last] = spanOf(debrief)!;
  return {
    question: 'Che cosa è successo, e quando?',
    headline: `${counted(timeline.length, 'voce', 'voci')} in ${formatDuration(secondsBetween(first, last))}`,
    details: [
      `${counted(logs.length, 'diario', 'diari')}, dal ${formatStamp(first)}`,
      ...(phases.length > 0 ? [phases.map(({ list }) => list.phaseName).join(', poi ')] : []),
    ],
    tone: 'neutral',
  };
}

function waited({ handoffs, unacknowledged }: Debrief): Answer {
  const [longest] = handoffs.filter((each) => !isClockProblem(each)).sort((a, b) => b.seconds - a.seconds);
  const [slow, clocks] = [handoffs.filter(isSlow).length, handoffs.filter(isClockProblem).length];
  return {
    question: 'Chi ha atteso chi?',
    headline: longest ? `Attesa massima: ${formatDuration(longest.seconds)}` : 'Nessuna attesa misurabile',
    details: [
      ...(longest
        ? [`Da ${longest.sent.log.label} a ${longest.received.log.label}, in ${longest.phaseName}`]
        : []),
      ...some(slow, `passaggio lento su ${handoffs.length}`, `passaggi lenti su ${handoffs.length}`),
      ...some(unacknowledged.length, 'avviso senza conferma', 'avvisi senza conferma'),
      ...some(clocks, 'problema di orologio', 'problemi di orologio'),
    ],
    tone: slow + clocks + unacknowledged.length > 0 ? 'warning' : longest ? 'ok' : 'neutral',
  };
}

function omitted({ missed, absent, milestones }: Debrief): Answer {
  const declared = missed.filter(({ outcome }) => outcome === 'not-done').length;
  const over = milestones.filter(({ verdict }) => verdict === 'over').length;
  return {
    question: 'Che cosa è mancato?',
    headline:
      missed.length > declared
        ? counted(missed.length - declared, 'passo omesso', 'passi omessi')
        : 'Nessun passo omesso',
    details: [
      ...some(declared, 'passo non eseguito, con motivo', 'passi non eseguiti, con motivo'),
      ...some(over, 'traguardo oltre il limite', 'traguardi oltre il limite'),
      ...some(absent.length, 'postazione senza diario', 'postazioni senza diario'),
    ],
    tone: missed.length + over > 0 ? 'danger' : absent.length > 0 ? 'warning' : 'ok',
  };
}

/** The four questions of a debrief, answered in a line each. Only the first, if no diary can be used. */
export const answersOf = (debrief: Debrief): Answer[] =>
  debrief.logs.length > 0
    ? [genuine, happened, waited, omitted].map((answer) => answer(debrief))
    : [genuine(debrief)];

/** The header that speaks for the event. The debrief must have a diary. */
export const headerOfDebrief = ({ event, logs }: Debrief): Header => event?.header ?? logs[0]!.state.header;

const nameOf = ({ event }: Header): string => event.name.trim() || 'Evento senza nome';

export const eventName = (debrief: Debrief): string => nameOf(headerOfDebrief(debrief));

/** Tells an event from the others among the files. */
export const eventTitle = ({ header, start, diaries }: DebriefEvent): string =>
  `${formatDate(start)} ${formatTime(start).slice(0, 5)} · ${nameOf(header)} (${counted(diaries.size, 'diario', 'diari')})`;

/** `debriefing-2026-05-12-1000-esercitazione`. Nothing that people typed goes in, because it could name a person. */
export function fileStem(debrief: Debrief): string {
  const start = formatIso(debrief.timeline[0]!).slice(0, 16).replace('T', '-').replace(':', '');
  return `debriefing-${start}-${headerOfDebrief(debrief).mode}`;
}

/** What a reader must know before trusting the timings. */
export function cautions({ logs, files, clocks }: Debrief): string[] {
  const lists = logs.flatMap(({ state }) => [...state.checklists.values()]);
  const revisions = new Set(lists.map(({ planHash }) => planHash)).size;
  const unaligned = clocks.filter(({ basis }) => basis === 'none');
  const shifted = clocks.filter(({ offset }) => offset !== 0);
  const inForce = logs.flatMap(({ state }) => [
    ...new Map(state.openings.map(({ list }) => [list.phase, list])).values(),
  ]);
  const variants = [...new Set(inForce.map(({ phase }) => phase))].flatMap((phase) => {
    const names = new Set(inForce.filter((list) => list.phase === phase).map(listName));
    return names.size > 1 ? [`Le postazioni hanno seguito varianti diverse: ${[...names].join('; ')}.`] : [];
  });
  return [
    logs.some((log) => log.unverified) && 'Sono inclusi dati NON VERIFICATI, marcati ovunque compaiono.',
    files.some(({ use, joined }) => use === 'used' && joined === 'by-time') &&
      "Alcuni diari non hanno il codice dell'evento: sono trattati come un solo evento perché hanno lo stesso piano, lo stesso tipo e gli stessi orari.",
    files.some(({ use, joined }) => use === 'used' && joined === 'by-hand') &&
      'Sono inclusi a mano diari di un altro evento.',
    revisions > 1 &&
      'I diari seguono versioni diverse del piano: ognuno è valutato sulle checklist che contiene.',
    ...variants,
    shifted.length > 0 &&
      `Ore allineate: ${shifted.map(({ label, offset }) => `${label} ${signed(offset)}`).join(', ')}.`,
    clocks.length > 1 &&
      unaligned.length > 0 &&
      `Senza ora zero, quindi con orologi non allineati: ${unaligned.map(({ label }) => label).join(', ')}.`,
  ].filter((caution) => typeof caution === 'string');
}
