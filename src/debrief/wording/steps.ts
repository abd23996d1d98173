import { counted } from '../../base/counted.ts';
import { formatDuration } from '../../base/time.ts';
import { groundsText } from '../../diary/grounds.ts';
import type { Absent } from '../judge/absent.ts';
import type { Conduct, Counts, JudgedStep, Outcome } from '../judge/conduct.ts';
import { BRIEF_STAY_SECONDS } from '../judge/overtaken.ts';
import { doubtNote, markIfUncertain, uncertainPart } from './doubts.ts';

export const absentText = ({ phases, alerts }: Absent): string =>
  phases.join(', ') + (alerts > 0 ? ` · ${counted(alerts, 'avviso', 'avvisi')} senza riscontro` : '');

export const OUTCOME_NAMES: Record<Outcome, string> = {
  done: 'Fatto',
  'not-applicable': 'Non applicabile',
  'not-done': 'Non eseguito',
  missed: 'Omesso',
  overtaken: 'Superato dal cambio di fase',
  conditional: 'Condizionato, non spuntato',
  'ruled-out': 'Non ricorre',
  elsewhere: 'In un altro ramo del diario',
};

export function stepNotes(step: JudgedStep): string[] {
  const { outcome, progress, openItems, outOfOrder } = step;
  return [
    progress.mark?.reason && `Motivo: ${progress.mark.reason}`,
    outcome !== 'done' && openItems.length > 0 && `Fatto in parte. Manca: ${openItems.join('; ')}`,
    (outcome === 'missed' || outcome === 'ruled-out') && groundsText(step.log.state, step),
    outOfOrder && 'Fuori ordine.',
    doubtNote(step),
  ].filter((note) => typeof note === 'string');
}

export const COUNT_NAMES: Record<keyof Counts, string> = {
  done: 'Fatti',
  notApplicable: 'Non applicabili',
  missed: 'Omessi',
  notDone: 'Non eseguiti',
  overtaken: 'Superati',
  outOfOrder: 'Fuori ordine',
  corrected: 'Voci corrette',
  late: 'Registrate dopo',
};

export const outcomeText = (step: JudgedStep): string =>
  step.outcome === 'done' ? OUTCOME_NAMES.done : markIfUncertain(OUTCOME_NAMES[step.outcome], step);

export const COUNTS_HINT = `«Omessi»: dovuti e senza spunta. «Non eseguiti»: dichiarati tali, con il motivo. «Superati»: non ancora raggiunti quando una fase più grave ha interrotto il lavoro, o in una fase lasciata entro ${formatDuration(BRIEF_STAY_SECONDS)}. «Fuori ordine»: solo dove il piano dà una sequenza. Un passo condizionato conta solo se la postazione ha dichiarato che ricorre.`;

export const UNOPENED_HINT =
  'Il piano prevede queste postazioni in una fase che altri hanno aperto e loro no. I loro passi non sono nel diario, quindi non sono contati tra le omissioni.';

/** For each count that may hold uncertain steps, the words to put after it. */
export const countDoubts = ({ steps }: Conduct): Partial<Record<keyof Counts, string>> => ({
  missed: uncertainPart(steps.filter(({ outcome }) => outcome === 'missed')),
  overtaken: uncertainPart(steps.filter(({ outcome }) => outcome === 'overtaken')),
  outOfOrder: uncertainPart(steps.filter(({ outOfOrder }) => outOfOrder)),
});
