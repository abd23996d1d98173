import type { Stamp } from '../../diary/types.ts';
import type { Typed } from '../../forms/check.ts';
import { creation, readTyped, refuse, refuseField, update, type Command } from './command.ts';
import { numberOf, type Item, type Mission, type Register, type Rescuer, type Sortie } from './fold.ts';
import { shiftName } from './names.ts';
import { placeName } from './spelling.ts';
import { standingAfter } from './mission-standing.ts';

/** The place and date that name the folder, and where the counters resume if another diary came first. */
export function saveSearch(typed: Typed): Command {
  return ({ search }) => {
    const values = readTyped('search', typed, search);
    if (values.localita && !placeName(values.localita))
      refuseField('search', 'localita', 'Scrivi il nome della località.');
    for (const id of ['ultima-missione', 'ultima-squadra']) {
      if (values[id] && !/^\d{1,3}(\.\d{3})?$/.test(values[id]))
        refuseField('search', id, 'Scrivi un numero intero, come 7.');
    }
    return search
      ? update(search, 'Dati della ricerca corretti', values)
      : creation('search', 'Ricerca', 'Dati della ricerca', values);
  };
}

export function startShift(typed: Typed): Command {
  return ({ shifts }) => {
    const values = readTyped('shift', typed);
    const name = shiftName(values.data!, values.turno!);
    if (shifts.at(-1)?.name === name) refuse(`Il turno ${name} è già aperto.`);
    return creation('shift', name, `Inizio del turno ${name}`, values);
  };
}

export type ShiftSummary = {
  /** Absent for what happened before any shift was started. */
  shift?: Item;
  end?: Stamp;
  rescuers: Rescuer[];
  sorties: Sortie[];
  /** The sorties that the next shift inherits. */
  stillOut: Sortie[];
  /** Every mission planned by the end of the shift, as it stood then. */
  missions: Mission[];
  tracks: number;
};

function summarise(register: Register, shift: Item | undefined, end: Stamp | undefined): ShiftSummary {
  const [from, to] = [shift?.time.at ?? -Infinity, end?.at ?? Infinity];
  // A clock set backwards can put an end before its start.
  const overlaps = (start: Stamp, stop: Stamp | undefined): boolean =>
    start.at < to && (!stop || Math.max(start.at, stop.at) >= from);
  const sorties = register.sorties.filter(({ time, back }) => overlaps(time, back?.time));
  const stillOut = sorties.filter(({ back }) => !back || back.time.at >= to);
  const sent = new Set(sorties.flatMap(({ team }) => team.members));
  return {
    shift,
    end,
    rescuers: register.rescuers.filter(
      (rescuer) => sent.has(rescuer) || rescuer.stays.some((stay) => overlaps(stay.from, stay.to)),
    ),
    sorties,
    stillOut,
    missions: register.missions
      .filter(({ time, events }) => [time, ...events.map((event) => event.time)].some(({ at }) => at < to))
      .filter(({ parent, time }) => !parent || time.at < to)
      .map((mission) => ({
        ...mission,
        ...standingAfter(mission.events.filter(({ time }) => time.at < to)),
      })),
    tracks: sorties
      .filter((sortie) => !stillOut.includes(sortie))
      .reduce((sum, { back }) => sum + numberOf(back, 'tracce'), 0),
  };
}

/** One summary for each shift, earliest first. A fact belongs to the shift in which it happened. */
export function shiftSummaries(register: Register): ShiftSummary[] {
  const shifts = register.shifts.toSorted((a, b) => a.time.at - b.time.at);
  const before = summarise(register, undefined, shifts[0]?.time);
  const worked = shifts.length === 0 || before.sorties.length > 0;
  return [
    ...(worked ? [before] : []),
    ...shifts.map((shift, index) => summarise(register, shift, shifts[index + 1]?.time)),
  ];
}
