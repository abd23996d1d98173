import { timeOf, type DiaryState } from '../../diary/state.ts';
import { parseNumber } from '../../base/typed-values.ts';
import type { Stamp } from '../../diary/types.ts';
import { rowsOf, valueOf, type Row } from '../../forms/rows.ts';
import { DISSOLVED, GONE, type RecordType } from './fields.ts';
import { standingAfter, type MissionEvent, type Standing } from './mission-standing.ts';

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
} as const;

/** `name` is never personal: n. 3, SAR1, Z2. `time` is when its first entry happened. */
export type Item = { id: string; name: string; time: Stamp; row: Row };
export type Rescuer = Item & { present: boolean; stays: { from: Stamp; to?: Stamp }[]; team?: Team };
export type Team = Item & {
  kind: string;
  members: Rescuer[];
  leader?: Rescuer;
  active: boolean;
  successor?: Team;
  sorties: Sortie[];
};
export type Mission = Item & Standing & { events: MissionEvent[]; sorties: Sortie[] };
/** One team's time in the field. It has no mission if it was not planned. */
export type Sortie = Item & { team: Team; mission?: Mission; back?: Item };

export type Register = {
  search?: Item;
  shifts: Item[];
  rescuers: Rescuer[];
  teams: Team[];
  missions: Mission[];
  sorties: Sortie[];
  reopenings: Item[];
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

function teamsOf(items: Item[], rescuers: Map<string, Rescuer>): Team[] {
  const teams = indexed(
    items.map((item): Team => ({
      ...item,
      kind: fieldText(item, 'sigla'),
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
      const sortie = { ...item, team, mission };
      sorties.set(id, sortie);
      team.sorties.push(sortie);
      mission?.sorties.push(sortie);
      mission?.events.push({ kind: 'out', id, time });
    } else if (type === 'return' && ended && !ended.back) {
      ended.back = item;
      const note = [fieldText(item, 'esito'), fieldText(item, 'note')].filter(Boolean).join(' ');
      const clears = !!fieldText(item, LINKS.clears);
      ended.mission?.events.push({ kind: 'back', id, time, sortie: ended.id, clears, note });
    } else if (type === 'reopening') {
      mission?.events.push({ kind: 'reopen', id, time, note: fieldText(item, 'note') });
    }
  }
  return [...sorties.values()];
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
  const teams = teamsOf(ofType('team'), indexed(rescuers));
  const missions = ofType('mission').map((item): Mission => ({
    ...item,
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
    reopenings: ofType('reopening'),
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
