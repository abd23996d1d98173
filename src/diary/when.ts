// When something happened, from the time and date that an operator typed in a hurry.
import { Refusal } from './rules.ts';
import { DAY_MS, dayOf, formatDate, formatStamp, formatTime } from '../base/time.ts';
import { HINTS, parseTime, type ClockTime } from '../base/typed-values.ts';
import { dayNumber, parseDateNear } from '../base/near-dates.ts';
import type { Stamp } from './types.ts';

/** `answer` is the id of the option chosen, where the reading was in doubt. */
export type TypedWhen = { time: string; date: string; answer?: string };
export const NOW: TypedWhen = { time: '', date: '' };

export type Clock = {
  now: Stamp;
  /** The stamp of an instant in the device's zone. */
  zone: (at: number) => Stamp;
  /** The time being corrected, if there is one. A bare time may be meant for its day. */
  corrected?: Stamp;
};

/** No `stamp` means now. */
type Option = { id: string; name: string; stamp?: Stamp };

export type Reading =
  | { kind: 'clear'; stamp?: Stamp }
  | { kind: 'doubt'; question: string; options: Option[] }
  | { kind: 'problem'; message: string };

/** A wall clock and a phone differ by this much, and people round up. */
const AHEAD_MS = 5 * 60_000;
const RIGHT_NOW: Option = { id: 'now', name: 'No, adesso' };

/** The instants at which a day's clocks show `time`: two in the hour that repeats, none in the one skipped. */
function instantsOf({ hour, minute, second = 0 }: ClockTime, day: number, zone: Clock['zone']): Stamp[] {
  const wall = day * DAY_MS + ((hour * 60 + minute) * 60 + second) * 1000;
  return [...new Set([zone(wall - DAY_MS).offset, zone(wall + DAY_MS).offset])]
    .map((offset) => ({ at: wall - offset * 60_000, offset }))
    .filter(({ at, offset }) => zone(at).offset === offset);
}

/** The time field may hold the day too, before or after: "ieri alle 23.50", "9:05 del 19/12". */
function splitDay({ time, date }: TypedWhen): TypedWhen {
  const day = /(?:\b(?:del|di|il)\s+)?(oggi|(?:l['’]\s*)?altro\s*ieri|ieri|\d\d?\/\d\d?(?:\/\d+)?),?/i.exec(
    time,
  );
  return day && !date.trim() ? { time: time.replace(day[0], ''), date: day[1]! } : { time, date };
}

function optionOf(stamp: Stamp, now: Stamp): Option {
  const day = ['Oggi', 'Ieri'][dayOf(now) - dayOf(stamp)] ?? 'Il';
  return { id: String(stamp.at), name: `${day} ${formatStamp(stamp)}`, stamp };
}

function amongRepeated(stamps: Stamp[]): Reading {
  const names = ["Prima del cambio d'ora", "Dopo il cambio d'ora"];
  return {
    kind: 'doubt',
    question: "Con il cambio d'ora quell'ora c'è stata due volte. Quale delle due?",
    options: stamps.map((stamp, index) => ({
      id: String(stamp.at),
      name: `${names[index]}: ${formatStamp(stamp)}`,
      stamp,
    })),
  };
}

const problem = (message: string): Reading => ({ kind: 'problem', message });
const IMPOSSIBLE = "Quell'ora è nel futuro, o è saltata con l'ora legale. Controlla ora e data.";

/** What the typed time means. It never lands on another day unless the operator named that day or is asked. */
export function interpretWhen(typed: TypedWhen, { now, zone, corrected }: Clock): Reading {
  const { time, date } = splitDay(typed);
  if (/^(adesso|ora)?$/i.test(time.trim()) && !date.trim()) return { kind: 'clear' };
  const today = dayOf(now);
  const [clock, named] = [parseTime(time), parseDateNear(date, today)];
  if (!clock)
    return problem(
      time.trim() ? `L'ora «${time.trim()}» non si legge. ${HINTS.time}` : `Manca l'ora. ${HINTS.time}`,
    );
  if (date.trim() && !named)
    return problem(`La data «${date}» non si legge. Scrivi ieri, 19/12 o 19/12/2026.`);

  const on = (day: number): Stamp[] => instantsOf(clock, day, zone);
  const pastOn = (day: number): Stamp[] => on(day).filter(({ at }) => at <= now.at);
  const doubt = (question: string, stamps: Stamp[], ...more: Option[]): Reading => ({
    kind: 'doubt',
    question,
    options: [...stamps.map((stamp) => optionOf(stamp, now)), ...more],
  });
  const day = named ? dayNumber(named) : today;
  const past = pastOn(day);
  if (day <= 0) return problem(`La data «${date}» è troppo lontana. Controlla l'anno.`);

  if (!named && corrected && dayOf(corrected) < today && on(dayOf(corrected)).length > 0)
    return doubt('Di quale giorno?', [...on(dayOf(corrected)), ...past]);
  const justAhead = (named ? on(day) : [...on(today), ...on(today + 1)]).some(
    ({ at }) => at > now.at && at - now.at <= AHEAD_MS,
  );
  if (justAhead) return { kind: 'clear' };
  if (past.length > 1) return amongRepeated(past);
  if (past.length === 1) {
    const stamp = past[0]!;
    return today - day > 1
      ? doubt(`Sono ${today - day} giorni fa. È giusto?`, past, RIGHT_NOW)
      : { kind: 'clear', stamp };
  }
  const yesterday = pastOn(today - 1);
  if (named || on(today).length === 0 || yesterday.length === 0) return problem(IMPOSSIBLE);
  return doubt("Oggi quell'ora non è ancora arrivata. È successo ieri?", yesterday, RIGHT_NOW);
}

/** The instant typed, or undefined for now. Throws a Refusal that says what to fix or to answer. */
export function resolveWhen(typed: TypedWhen, clock: Clock): Stamp | undefined {
  const reading = interpretWhen(typed, clock);
  if (reading.kind === 'problem') throw new Refusal(reading.message);
  if (reading.kind === 'clear') return reading.stamp;
  const chosen = reading.options.find(({ id }) => id === typed.answer);
  if (!chosen) throw new Refusal(`${reading.question} Scegli una risposta.`);
  return chosen.stamp;
}

/** An instant as it would be typed, with nothing left to ask. */
export const typedWhenOf = (stamp: Stamp): TypedWhen => ({
  time: formatTime(stamp),
  date: formatDate(stamp),
  answer: String(stamp.at - (stamp.at % 1000)),
});
