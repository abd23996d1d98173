import { formatDuration } from '../../diary/time.ts';
import { DOUBTFUL_SECONDS } from '../clocks/align.ts';
import type { Clock } from '../types.ts';

export const CLOCK_CAVEAT =
  'Le ore sono quelle dei dispositivi. Gli scarti valgono solo in questo debriefing: i diari originali non cambiano.';

export function clockNote({ basis, offset }: Clock): string {
  if (basis === 'reference') return 'Orologio di riferimento.';
  if (basis === 'none') return 'Senza ora zero: non allineato.';
  if (basis === 'manual') return 'Scarto inserito a mano.';
  if (offset === 0) return "In orario all'ora zero.";
  const doubt = Math.abs(offset) > DOUBTFUL_SECONDS ? ' È molto: controlla che sia la stessa ora zero.' : '';
  return `All'ora zero era ${offset < 0 ? 'avanti' : 'indietro'} di ${formatDuration(Math.abs(offset))}.${doubt}`;
}
