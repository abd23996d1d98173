import { timeOf, type DiaryState } from '../../diary/state.ts';
import { parseNumber } from '../../base/typed-values.ts';
import type { Stamp } from '../../diary/types.ts';
import { rowsOf, valueOf, type Row } from '../../forms/rows.ts';
import { DISSOLVED, GONE, type RecordType } from './fields.ts';
import type { Shape } from '../../geo/types.ts';
import { shapesIn, type DatedShape } from './map/stored-shape.ts';
import type { ObjectType } from './map/object-types.ts';
import { placeName } from './spelling.ts';
import { standingAfter, type Find, type MissionEvent, type Standing } from './mission-standing.ts';

/** The links between records, kept in their `values` beside the fields. */
export const LINKS = {
  type: '_type',
  name: '_name',
  number: '_number',
  members: '_members',
  leader: '_leader',
  replaces: '_replaces',
  team: '_team',
  mission: '_mission',
  sortie: '_sortie',
  clears: '_clears',
  doubt: '_doubt',
  find: '_find',
  sector: '_sector',
  /** A GeoJSON geometry. */
  shape: '_shape',
  /** The mission that this one was cut from, and the shape that it left to it. */
  parent: '_parent',
  rest: '_rest',
  object: '_object',
  centre: '_centre',
  sha256: '_sha256',
  format: '_format',
  outline: '_outline',
  tolerance: '_tolerance',
  waypoints: '_waypoints',
} as const;

/** `name` is never personal: n. 3, SAR1, Z2. `time` is when its first entry happened. */
export type Item = { id: string; name: string; time: Stamp; row: Row };
export type Rescuer = Item & { present: boolean; stays: { from: Stamp; to?: Stamp }[]; team?: Team };
export type Sector = Item & { leader?: Rescuer };
export type Team = Item & {
  sector?: Sector;
  kind: string;
  members: Rescuer[];
  leader?: Rescuer;
  active: boolean;
  successor?: Team;
  sorties: Sortie[];
};
/** `shape` is the last of `shapes`. It is absent until drawn, and from a copy that leaves it out as personal. */
export type Drawn = { shape?: Shape; shapes: DatedShape[] };
/** A mission that was cut from a `parent` starts with the parent's events, and with no sorties of its own. */
export type Mission = Item &
  Standing &
  Drawn & { events: MissionEvent[]; sorties: Sortie[]; parent?: Mission };
export type MapObject = Item & Drawn & { type: ObjectType };
/** One team's time in the field. It has no mission if it was not planned. */
export type Sortie = Item & { team: Team; mission?: Mission; back?: Item; tracks: TrackRecord[] };
/** A file from a GPS, attached to the diary. */
export type TrackRecord = Item & { sortie: Sortie; sha256: string; format: 'gpx' | 'kml' | 'kmz' };

export type Register = {
  search?: Item;
  shifts: Item[];
  rescuers: Rescuer[];
  teams: Team[];
  missions: Mission[];
  sorties: Sortie[];
  /** The DTS's orders to search a mission again, and its acceptances. */
  verdicts: Item[];
  sectors: Sector[];
  objects: MapObject[];
  tracks: TrackRecord[];
  /** Records entered by mistake. Their numbers stay taken. */
  withdrawn: Item[];
  /** The highest number ever given. */
  last: { rescuer: number; team: number; mission: number };
};

export const fieldText = (item: Item | undefined, field: string): string => valueOf(item?.row, field);
export const numberOf = (item: Item | undefined, field: string): number =>
  parseNumber(fieldText(item, field)) ?? 0;
export const openSortie = (team: Team): Sortie | undefined => team.sorties.find(({ back }) => !back);
export const personName = (rescuer: Rescuer): string => `${fieldText(rescuer, 'nome')} (${rescuer.name})`;
/** What a team's return reports to have found. */
export const findIn = (back: Item | undefined): Find | undefined =>
  (fieldText(back, LINKS.find) as Find) || undefined;
/** The ENTE_SAR of the leader that a team had when it left. Format version 1 did not record it. */
export const bodyOf = (sortie: Sortie): string =>
  fieldText(sortie, 'ente-sar') || fieldText(sortie.team.leader, 'ente');
export const firstSeq = ({ row }: Item): number => row.entries[0]!.seq;
/** A mission's sorties, with those made before it was cut from another. */
export const allSorties = (mission: Mission): Sortie[] => [
  ...(mission.parent ? allSorties(mission.parent).filter((each) => firstSeq(each) < firstSeq(mission)) : []),
  ...mission.sorties,
];
const indexed = <T extends Item>(items: T[]): Map<string, T> => new Map(items.map((item) => [item.id, item]));

function rescuerOf(state: DiaryState, item: Item): Rescuer {
  const stays: Rescuer['stays'] = [{ from: item.time }];
  for (const entry of item.row.entries.filter(({ values }) => values.presenza)) {
    const stay = stays.at(-1)!;
    if (entry.values.presenza === GONE) stay.to ??= timeOf(state, entry);
    else if (stay.to) stays.push({ from: timeOf(state, entry) });
  }
  return { ...item, stays, present: !stays.at(-1)!.to };
}

function teamsOf(items: Item[], rescuers: Map<string, Rescuer>, sectors: Map<string, Sector>): Team[] {
  const teams = indexed(
    items.map((item): Team => ({
      ...item,
      kind: fieldText(item, 'sigla'),
      sector: sectors.get(fieldText(item, LINKS.sector)),
      members: fieldText(item, LINKS.members)
        .split(' ')
        .flatMap((id) => rescuers.get(id) ?? []),
      leader: rescuers.get(fieldText(item, LINKS.leader)),
      active: fieldText(item, 'stato-squadra') !== DISSOLVED,
      sorties: [],
    })),
  );
  for (const team of teams.values()) {
    const before = teams.get(fieldText(team, LINKS.replaces));
    if (before) Object.assign(before, { successor: team, active: false });
  }
  for (const team of teams.values()) if (team.active) for (const member of team.members) member.team = team;
  return [...teams.values()];
}

function linkToParent(part: Mission, parent: Mission | undefined): void {
  if (!parent) return;
  parent.events.push({ kind: 'split', id: part.id, time: part.time });
  Object.assign(part, { parent, events: [...parent.events] });
}

/** Links sorties and returns to their teams and missions, in the diary's order. */
function sortiesOf(items: Item[], teams: Map<string, Team>, missions: Map<string, Mission>): Sortie[] {
  const sorties = new Map<string, Sortie>();
  for (const item of items) {
    const { id, time } = item;
    const [type, mission] = [fieldText(item, LINKS.type), missions.get(fieldText(item, LINKS.mission))];
    const [team, ended] = [
      teams.get(fieldText(item, LINKS.team)),
      sorties.get(fieldText(item, LINKS.sortie)),
    ];
    if (type === 'sortie' && team) {
      const sortie = { ...item, team, mission, tracks: [] };
      sorties.set(id, sortie);
      team.sorties.push(sortie);
      mission?.sorties.push(sortie);
      mission?.events.push({ kind: 'out', id, time });
    } else if (type === 'return' && ended && !ended.back) {
      ended.back = item;
      const note = [fieldText(item, 'esito'), fieldText(item, 'note')].filter(Boolean).join(' ');
      const [clears, leavesDoubt] = [!!fieldText(item, LINKS.clears), !!fieldText(item, LINKS.doubt)];
      const find = findIn(item);
      ended.mission?.events.push({
        kind: 'back',
        id,
        time,
        sortie: ended.id,
        clears,
        leavesDoubt,
        find,
        note,
      });
    } else if (type === 'track' && ended) {
      const format = fieldText(item, LINKS.format) as TrackRecord['format'];
      ended.tracks.push({ ...item, sortie: ended, sha256: fieldText(item, LINKS.sha256), format });
    } else if (type === 'mission') {
      linkToParent(missions.get(id)!, missions.get(fieldText(item, LINKS.parent)));
    } else if (type === 'acceptance') {
      mission?.events.push({ kind: 'accept', id, time });
    } else if (type === 'reopening') {
      mission?.events.push({ kind: 'reopen', id, time, note: fieldText(item, 'note') });
    }
  }
  return [...sorties.values()];
}

/** Support points go by their description, and command vehicles by their Comando once there are two. */
function namedApart(objects: MapObject[]): MapObject[] {
  const vehicles = objects.filter(({ type }) => type === 'UCL').length;
  return objects.map((object) => {
    const command = placeName(fieldText(object, 'comando'));
    if (object.type === 'SUPPORTO') return { ...object, name: fieldText(object, 'descrizione') };
    return command && vehicles > 1 ? { ...object, name: `UCL_${command}` } : object;
  });
}

export function registerOf(state: DiaryState, formId: string): Register {
  const all = rowsOf(state, formId).map((row): Item => ({
    id: row.id,
    name: valueOf(row, LINKS.name),
    time: timeOf(state, row.entries[0]!),
    row,
  }));
  const live = all.filter(({ row }) => !row.removed);
  const ofType = (type: RecordType, items = live): Item[] =>
    items.filter((item) => fieldText(item, LINKS.type) === type);
  const highest = (type: RecordType, from: number): number =>
    ofType(type, all).reduce((top, item) => Math.max(top, numberOf(item, LINKS.number)), from);

  const search = ofType('search').at(-1);
  const rescuers = ofType('rescuer').map((item) => rescuerOf(state, item));
  const people = indexed(rescuers);
  const sectors = ofType('sector').map((item): Sector => ({
    ...item,
    leader: people.get(fieldText(item, LINKS.leader)),
  }));
  const teams = teamsOf(ofType('team'), people, indexed(sectors));
  const drawn = (item: Item, parts: Item[] = []): Drawn => {
    const shapes = [
      ...shapesIn(state, item.row, LINKS.shape),
      ...parts.flatMap(({ row }) => shapesIn(state, row, LINKS.rest)),
    ].sort((a, b) => a.seq - b.seq);
    return { shapes, shape: shapes.at(-1)?.shape };
  };
  const objects = ofType('object').map((item): MapObject => ({
    ...item,
    ...drawn(item),
    type: fieldText(item, LINKS.object) as ObjectType,
  }));
  const missions = ofType('mission').map((item, _, others): Mission => ({
    ...item,
    ...drawn(
      item,
      others.filter((other) => fieldText(other, LINKS.parent) === item.id),
    ),
    ...standingAfter([]),
    events: [],
    sorties: [],
  }));
  const sorties = sortiesOf(live, indexed(teams), indexed(missions));
  for (const mission of missions) Object.assign(mission, standingAfter(mission.events));
  return {
    search,
    shifts: ofType('shift'),
    rescuers,
    teams,
    missions,
    sorties,
    verdicts: [...ofType('reopening'), ...ofType('acceptance')],
    sectors,
    objects: namedApart(objects),
    tracks: sorties.flatMap(({ tracks }) => tracks),
    withdrawn: all.filter(({ row }) => row.removed),
    last: {
      rescuer: highest('rescuer', 0),
      team: highest('team', numberOf(search, 'ultima-squadra')),
      mission: highest('mission', numberOf(search, 'ultima-missione')),
    },
  };
}

/** Names whose number was given twice, as when an entry that waited for storage meets another tab's. */
export function clashes({ teams, missions }: Register): string[] {
  return [teams, missions].flatMap((items: Item[]) => {
    const seen = new Set<number>();
    return items
      .filter((item) => seen.size === seen.add(numberOf(item, LINKS.number)).size)
      .map(({ name }) => name);
  });
}
