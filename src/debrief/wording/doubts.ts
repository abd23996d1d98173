import { counted } from '../../base/counted.ts';
import { isUncertain } from '../judge/doubts.ts';
import type { Doubt } from '../types.ts';

const REASONS: Record<Doubt, string> = {
  'no-zero': "orologi non allineati, manca l'ora zero",
  'unpaired-zero': "orologi non allineati, non si sa a quale chiamata risponda un'ora zero",
  'large-offset': 'scarto di oltre 10 minuti, da una sola ora zero',
  'clock-set-back': 'un orologio è stato spostato indietro',
  'typed-to-the-minute': "un'ora è stata scritta senza i secondi",
  'typed-on-other-device': "un'ora è stata corretta da un altro dispositivo",
  backwards: "la fine precede l'inizio",
  'several-senders': 'più postazioni dello stesso ruolo hanno inviato',
  'maybe-other-event': 'un diario può essere di un altro evento',
  'diary-open': 'il diario era ancora aperto',
};

const UNCERTAIN = 'Incerto';

export const doubtReasons = (doubts: Doubt[]): string => doubts.map((doubt) => REASONS[doubt]).join('; ');

/** "Incerto: il diario era ancora aperto.", or nothing for a result that is sure. */
export const doubtNote = ({ doubts }: { doubts: Doubt[] }): string | undefined =>
  doubts.length > 0 ? `${UNCERTAIN}: ${doubtReasons(doubts)}.` : undefined;

/** A figure that may be quoted alone carries its doubt with it. */
export const markIfUncertain = (text: string, { doubts }: { doubts: Doubt[] }): string =>
  doubts.length > 0 ? `${text} (incerto)` : text;

/** " (2 incerti)", after a count of `items`. */
export function uncertainPart(items: { doubts: Doubt[] }[]): string {
  const count = items.filter(isUncertain).length;
  if (count === 0) return '';
  return items.length === 1
    ? ' (incerto)'
    : ` (${count === items.length ? 'incerti' : counted(count, 'incerto', 'incerti')})`;
}
