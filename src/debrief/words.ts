// The results in Italian. The page, the report, the CSV and the command all say the same.
import { formatDuration } from '../diary/time.ts';
import { formatNumber } from '../diary/typed.ts';
import { DOUBTFUL_SECONDS } from './clocks.ts';
import type { JudgedStep, Outcome } from './conduct.ts';
import { isClockProblem, isSlow, SLOW_SECONDS, type Absent, type Handoff } from './handoffs.ts';
import type { Milestone, Verdict } from './milestones.ts';
import type { FileUse, Use } from './select.ts';
import type { Clock, Row } from './types.ts';

export const counted = (count: number, one: string, many: string): string =>
  `${formatNumber(count)} ${count === 1 ? one : many}`;

export const TICK_CAVEAT = "L'ora di una spunta è un'indicazione, non una misura di conformità.";
export const CLOCK_CAVEAT =
  'Le ore sono quelle dei dispositivi. Gli scarti valgono solo in questo debriefing: i diari originali non cambiano.';
export const SLOW_CAVEAT = `«Lento» indica un'attesa di oltre ${formatDuration(SLOW_SECONDS)}: è una soglia di lettura, non un limite del piano.`;
export const CLOCK_PROBLEM =
  "Problema di orologio: la ricezione precede l'invio. Allinea gli orologi; può anche darsi che chi invia abbia spuntato in ritardo, o che il passo collegato sia solo il più vicino all'invio.";
export const UNVERIFIED = 'Usa dati NON VERIFICATI.';

export const USE_NAMES: Record<Use, string> = {
  used: 'Usato',
  duplicate: 'Doppione',
  superseded: 'Sostituito',
  'other-event': 'Altro evento',
  excluded: 'Escluso',
  unverified: 'Escluso',
  'no-diary': 'Non usato',
};

/** Why a file does or does not count. Empty for a plain diary of the event. */
export function useNotes({ source, use, keptAs, branch, joined }: FileUse): string[] {
  const used = use === 'used';
  return [
    use === 'duplicate' && `Ha le stesse voci di «${keptAs?.file}»: contano una volta sola.`,
    use === 'superseded' && `«${keptAs?.file}» è un'esportazione successiva che lo contiene per intero.`,
    use === 'other-event' && 'Appartiene a un altro evento e resta fuori dalla cronologia.',
    use === 'excluded' && 'Escluso a mano.',
    use === 'unverified' && 'I suoi dati restano fuori dalla cronologia.',
    used && source.status !== 'intact' && 'Incluso a mano: ogni suo dato è marcato «NON VERIFICATO».',
    used && joined === 'by-hand' && 'Appartiene a un altro evento: incluso a mano.',
    used &&
      joined === 'by-time' &&
      "Aperto senza il codice dell'evento: unito agli altri perché ha lo stesso piano, lo stesso tipo e gli stessi orari.",
    branch &&
      `Ramo: dopo la voce n. ${branch.shared} il diario prosegue in modo diverso in «${branch.of.file}». Le voci comuni contano una volta sola.`,
    used &&
      !source.diary?.entries.some(({ kind }) => kind === 'close') &&
      'Esportazione parziale: il diario era ancora aperto.',
  ].filter((note) => typeof note === 'string');
}

/** +47 s, −1 min 5 s */
export const signed = (seconds: number): string =>
  seconds === 0 ? '0 s' : `${seconds < 0 ? '−' : '+'}${formatDuration(Math.abs(seconds))}`;

export function clockNote({ basis, offset }: Clock): string {
  if (basis === 'reference') return 'Orologio di riferimento.';
  if (basis === 'none') return 'Senza ora zero: non allineato.';
  if (basis === 'manual') return 'Scarto inserito a mano.';
  if (offset === 0) return "In orario all'ora zero.";
  const doubt = Math.abs(offset) > DOUBTFUL_SECONDS ? ' È molto: controlla che sia la stessa ora zero.' : '';
  return `All'ora zero era ${offset < 0 ? 'avanti' : 'indietro'} di ${formatDuration(Math.abs(offset))}.${doubt}`;
}

export const usesUnverified = (...rows: (Row | undefined)[]): boolean =>
  rows.some((row) => row?.log.unverified);

export const waitText = (handoff: Handoff): string =>
  isClockProblem(handoff) ? `${formatDuration(-handoff.seconds)} prima` : formatDuration(handoff.seconds);

export function handoffNotes(handoff: Handoff): string[] {
  const { sent, received } = handoff;
  const declared = [sent, received].some(
    ({ entry, log }) => entry.happened || log.state.corrections.has(entry.seq),
  );
  return [
    isClockProblem(handoff) && 'Problema di orologio.',
    isSlow(handoff) && 'Lento.',
    [sent, received].some(({ clock }) => clock.basis === 'none') && 'Orologi non allineati.',
    declared && "Un'ora è stata scritta o corretta a mano.",
    usesUnverified(sent, received) && UNVERIFIED,
  ].filter((note) => typeof note === 'string');
}

export const absentText = ({ phases, alerts }: Absent): string =>
  phases.join(', ') + (alerts > 0 ? ` · ${counted(alerts, 'avviso', 'avvisi')} senza riscontro` : '');

export const OUTCOME_NAMES: Record<Outcome, string> = {
  done: 'Fatto',
  'not-applicable': 'Non applicabile',
  'not-done': 'Non eseguito',
  missed: 'Omesso',
  overtaken: 'Superato dal cambio di fase',
  conditional: 'Condizionato, non spuntato',
  elsewhere: 'In un altro diario del ruolo',
};

export function stepNotes({ outcome, progress, openItems, log, outOfOrder }: JudgedStep): string[] {
  return [
    progress.mark?.reason && `Motivo: ${progress.mark.reason}`,
    outcome !== 'done' && openItems.length > 0 && `Fatto in parte. Manca: ${openItems.join('; ')}`,
    outcome === 'missed' && !log.state.closed && 'Il diario era ancora aperto.',
    outOfOrder && 'Fuori ordine.',
  ].filter((note) => typeof note === 'string');
}

export const VERDICT_NAMES: Record<Verdict, string> = {
  aim: "Entro l'obiettivo",
  within: 'Entro il limite',
  over: 'Oltre il limite',
  'not-reached': 'Non spuntato',
  'no-start': 'Manca la spunta di partenza',
  clock: 'Problema di orologio',
};

export const targetText = ({ target: { within, aim } }: Milestone): string =>
  `Limite ${formatDuration(within)}${aim === undefined ? '' : `, obiettivo ${formatDuration(aim)}`}`;

export function verdictText({ verdict, target, start, reached }: Milestone): string {
  const aim = verdict === 'within' && target.aim !== undefined ? ", oltre l'obiettivo" : '';
  return VERDICT_NAMES[verdict] + aim + (usesUnverified(start, reached) ? `. ${UNVERIFIED}` : '');
}
