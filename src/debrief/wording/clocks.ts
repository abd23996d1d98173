import { formatDuration } from '../../base/time.ts';
import type { Clock } from '../types.ts';
import { signed } from './quantities.ts';

export const CLOCK_CAVEAT =
  'Le ore sono quelle dei dispositivi. Gli scarti valgono solo in questo debriefing: i diari originali non cambiano.';

/** "0 s oppure +2 min" */
const candidatesText = ({ candidates }: Clock): string => candidates.map(signed).join(' oppure ');

/** One of the offsets that a director may choose between, as what it says of the clock. */
export const candidateText = (offset: number): string =>
  offset === 0
    ? 'Era in orario'
    : `Era ${offset < 0 ? 'avanti' : 'indietro'} di ${formatDuration(Math.abs(offset))}`;

function basisNote(clock: Clock): string {
  const { basis, offset, doubt, candidates } = clock;
  if (basis === 'reference') return 'Orologio di riferimento.';
  if (basis === 'manual') return 'Scarto inserito a mano.';
  if (doubt === 'no-zero') return 'Senza ora zero: non allineato.';
  if (doubt === 'unpaired-zero')
    return candidates.length > 1
      ? `Incerto: non ha registrato tutte le chiamate dell'ora zero, e lo scarto può essere ${candidatesText(clock)}. Non ne è applicato nessuno.`
      : 'Incerto: la sua ora zero non si abbina a quelle degli altri. Nessuno scarto applicato.';
  if (offset === 0) return "In orario all'ora zero.";
  return `All'ora zero era ${offset < 0 ? 'avanti' : 'indietro'} di ${formatDuration(Math.abs(offset))}.`;
}

export const clockNote = (clock: Clock): string =>
  [
    basisNote(clock),
    clock.doubt === 'large-offset' &&
      'È molto: controlla che sia la stessa ora zero, poi conferma lo scarto a mano.',
    clock.doubt === 'typed-to-the-minute' && "L'ora zero è stata scritta senza i secondi.",
    clock.setBack && 'È stato spostato indietro durante il diario: i suoi tempi sono incerti.',
  ]
    .filter(Boolean)
    .join(' ');
