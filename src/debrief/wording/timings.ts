// Hand-offs and milestones in Italian. The page, the report, the CSV and the command all say the same.
import { formatDuration } from '../../base/time.ts';
import { timeDeclaredIn } from '../clocks/declared-times.ts';
import {
  isClockProblem,
  isSlow,
  SLOW_SECONDS,
  type Handoff,
  type Unacknowledged,
} from '../judge/handoffs.ts';
import type { Milestone, Verdict } from '../judge/milestones.ts';
import { usesUnverified } from '../judge/timeline.ts';
import { doubtNote, markIfUncertain } from './doubts.ts';

export const TICK_CAVEAT = "L'ora di una spunta è un'indicazione, non una misura di conformità.";
export const SLOW_CAVEAT = `«Lento» indica un'attesa di oltre ${formatDuration(SLOW_SECONDS)}: è una soglia di lettura, non un limite del piano.`;
export const CLOCK_PROBLEM =
  "Problema di orologio: la ricezione precede l'invio. Allinea gli orologi; può anche darsi che chi invia abbia spuntato in ritardo, o che il passo collegato sia solo il più vicino all'invio.";
export const UNVERIFIED = 'Usa dati NON VERIFICATI.';

export const waitText = (handoff: Handoff): string =>
  isClockProblem(handoff) ? `${formatDuration(-handoff.seconds)} prima` : formatDuration(handoff.seconds);

export const pausePart = (seconds: number): string => `Comprende ${formatDuration(seconds)} di pausa`;

export function handoffNotes(handoff: Handoff): string[] {
  const { sent, received, doubts } = handoff;
  const declared = [sent, received].some(({ entry, log }) => timeDeclaredIn(log.state, entry));
  return [
    isClockProblem(handoff) && 'Problema di orologio.',
    isSlow(handoff) && (doubts.length > 0 ? 'Forse lento.' : 'Lento.'),
    handoff.paused && `${pausePart(handoff.paused)}.`,
    doubtNote(handoff),
    declared && "Un'ora è stata scritta o corretta a mano.",
    usesUnverified(sent, received) && UNVERIFIED,
  ].filter((note) => typeof note === 'string');
}

const MISSING_RECEIPTS: Record<Unacknowledged['cause'], string> = {
  declared: 'Dichiarato non eseguito',
  'diary-ended': "Nessuna conferma: il suo diario finisce prima dell'invio.",
  'diary-maybe-ended': "Nessuna conferma: stando a ore incerte, il suo diario finisce prima dell'invio.",
  'no-tick': 'Nessuna conferma nel suo diario.',
  'other-variant': 'Nessuna conferma: ha seguito una variante che non ha questo passo.',
  'phase-not-opened': 'Nessuna conferma: non ha mai aperto questa fase.',
};

export const missingReceiptText = ({ cause, reason }: Unacknowledged): string =>
  MISSING_RECEIPTS[cause] + (reason ? `: ${reason}` : '');

export const startText = ({ from, step }: Milestone): string =>
  from ? `${from.name}, «${from.text}»` : `apertura della fase ${step.list.phaseName}`;

const VERDICT_NAMES: Record<Verdict, string> = {
  aim: "Entro l'obiettivo",
  within: 'Entro il limite',
  over: 'Oltre il limite',
  'not-reached': 'Non spuntato',
  'no-start': 'Manca la spunta di partenza',
  clock: 'Problema di orologio',
};

export const targetText = ({ target: { within, aim } }: Milestone): string =>
  `Limite ${formatDuration(within)}${aim === undefined ? '' : `, obiettivo ${formatDuration(aim)}`}`;

export function verdictText(milestone: Milestone): string {
  const { verdict, target, start, reached } = milestone;
  const aim = verdict === 'within' && target.aim !== undefined ? ", oltre l'obiettivo" : '';
  return (
    markIfUncertain(VERDICT_NAMES[verdict] + aim, milestone) +
    (milestone.paused ? `. ${pausePart(milestone.paused)}` : '') +
    (usesUnverified(start, reached) ? `. ${UNVERIFIED}` : '')
  );
}
