// File and folder names, as Procedura TAS, § 1.3.2 c and d, prescribes them.
import { formatDate, formatHourAndMinute } from '../../base/time.ts';
import type { Stamp } from '../../diary/types.ts';
import { OMITTED } from '../../diary/state.ts';
import { fieldText, firstSeq, numberOf, type Item, type Sortie, type TrackRecord } from './fold.ts';
import { placeName } from './spelling.ts';

/** 20/12/2026 becomes 20261220. */
const compact = (date: string): string => date.split('/').reverse().join('');

export const shiftName = (date: string, part: string): string => `${compact(date)}_${part}`;

/** A drone returns its own track, so its name has no GPS. */
export const needsGps = (teamKind: string): boolean => teamKind !== 'SAPR';

export const gpsOf = (sortie: Sortie): string => fieldText(sortie.back, 'gps') || fieldText(sortie, 'gps');

const letters = (index: number): string =>
  (index >= 26 ? letters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

/** The units in a stored `gps` field. */
export const unitsIn = (stored: string): string[] => (stored === OMITTED ? ['_OMESSO'] : stored.split(', '));

/** The unit of each track that a return declares: all from one GPS, or one for each in the list. */
export function declaredUnits(stored: string, count: number): string[] {
  const units = unitsIn(stored);
  return Array.from({ length: count }, (_, index) => units[index] ?? units[0]!);
}

/** A track that a return declared, a file that was attached, or both. */
type Slot = { sortie: Sortie; unit: string; track?: TrackRecord };

/** A file from a GPS that the return did not name stands for one that it did. */
function freeSlot(own: Slot[], unit: string): Slot | undefined {
  const named = own.filter((slot) => slot.unit === unit);
  return (named.length > 0 ? named : own).find(({ track }) => !track);
}

/** The tracks of one team on one mission, in the order in which the diary learnt of them. */
function slotsBeside({ team, mission }: Sortie): Slot[] {
  const slots: Slot[] = [];
  const records = team.sorties
    .filter((sortie) => sortie.mission === mission)
    .flatMap((sortie) => [
      ...sortie.tracks.map((track) => ({ sortie, track, seq: firstSeq(track) })),
      ...(sortie.back ? [{ sortie, track: undefined, seq: firstSeq(sortie.back) }] : []),
    ]);
  for (const { sortie, track } of records.sort((a, b) => a.seq - b.seq)) {
    const own = slots.filter((slot) => slot.sortie === sortie);
    if (track) {
      const unit = unitsIn(fieldText(track, 'gps'))[0]!;
      const free = freeSlot(own, unit);
      if (free) Object.assign(free, { track, unit });
      else slots.push({ sortie, unit, track });
    } else {
      const declared = declaredUnits(gpsOf(sortie), numberOf(sortie.back, 'tracce'));
      slots.push(...unmatched(declared, own).map((unit) => ({ sortie, unit })));
    }
  }
  return slots;
}

/** The declared units that no slot accounts for yet. */
function unmatched(declared: string[], slots: Slot[]): string[] {
  const left = [...declared];
  for (const { unit } of slots) if (left.includes(unit)) left.splice(left.indexOf(unit), 1);
  return left;
}

/** A unit's only track has no letter. From the second on they all have one, so the first becomes A. */
function nameAmong(slots: Slot[], slot: Slot): string {
  const { mission, team } = slot.sortie;
  const twins = slots.filter(({ unit }) => unit === slot.unit);
  const name = [mission?.name, team.name, needsGps(team.kind) && `GPS${slot.unit}`].filter(Boolean).join('_');
  return twins.length > 1 ? name + letters(twins.indexOf(slot)) : name;
}

/** The names that a sortie's tracks have now. */
export function trackNames(sortie: Sortie): string[] {
  const slots = slotsBeside(sortie);
  return slots.filter((slot) => slot.sortie === sortie).map((slot) => nameAmong(slots, slot));
}

export function trackName(track: TrackRecord): string {
  const slots = slotsBeside(track.sortie);
  return nameAmong(
    slots,
    slots.find((slot) => slot.track === track)!,
  );
}

/** `renames` says, in words, which earlier tracks now take the letter A. */
export type Naming = { names: string[]; renames: string };

function namingWith(before: Slot[], added: Slot[], asked: Slot[]): Naming {
  const after = [...before, ...added];
  const renames = before
    .map((slot) => [nameAmong(before, slot), nameAmong(after, slot)])
    .filter(([was, is]) => was !== is)
    .map((pair) => pair.join(' diventa '));
  return { names: asked.map((slot) => nameAmong(after, slot)), renames: renames.join('; ') };
}

/** The sortie's names, once its return has declared a track from each of these units. */
export function namingOnReturn(sortie: Sortie, declared: string[]): Naming {
  const before = slotsBeside(sortie);
  const own = before.filter((slot) => slot.sortie === sortie);
  const added = unmatched(declared, own).map((unit) => ({ sortie, unit }));
  return namingWith(before, added, [...own, ...added]);
}

/** The name of the next file from this unit. */
export function namingOnAttach(sortie: Sortie, unit: string): Naming {
  const before = slotsBeside(sortie);
  const free = freeSlot(
    before.filter((slot) => slot.sortie === sortie),
    unit,
  );
  const slot = Object.assign(free ?? { sortie }, { unit });
  return namingWith(before, free ? [] : [slot], [slot]);
}

/** The group of the tracks of one working day. */
export const trackGroup = (day: Stamp): string => `TRACCE_${formatDate(day).slice(0, 5).replace('/', '')}`;

/** The names that hold for the whole search. */
export function searchNames(search: Item): [label: string, name: string][] {
  const stem = `${compact(fieldText(search, 'inizio'))}_${placeName(fieldText(search, 'localita'))}`;
  return [
    ['Cartella della ricerca', `${stem}_RICERCA`],
    ['Cartella delle tracce', `${stem}_RICERCA\\DATI IN INGRESSO\\GPX`],
    ['Stampa generale in A3', `${stem}_A3`],
    ['Stampa generale in A1', `${stem}_A1`],
  ];
}

/** The names that change with the day and the hour. */
export function datedNames(now: Stamp): [label: string, name: string][] {
  const date = formatDate(now);
  return [
    ['Primo progetto di oggi', `${compact(date)}_01.gmw`],
    ['Esportazione di adesso', `${compact(date)}_${formatHourAndMinute(now).replace(':', '')}.gmp`],
    ['Gruppo delle tracce di oggi', trackGroup(now)],
  ];
}
