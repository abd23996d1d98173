import type { Absent } from '../judge/absent.ts';
import type { Counts, JudgedStep, Outcome } from '../judge/conduct.ts';
import { counted } from './quantities.ts';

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
