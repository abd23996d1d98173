import { fold, type DiaryState } from '../../diary/state.ts';
import type { Diary, Header, Stamp } from '../../diary/types.ts';

/** The diaries that belong together. `diaries` holds their ids. */
export type DebriefEvent = { header: Header; start: Stamp; diaries: Set<string> };

/** Clocks differ, and one post may finish just before the next one starts. */
const SLACK = 15 * 60_000;

type Group = DebriefEvent & { from: number; to: number };

const folds = new WeakMap<Diary, DiaryState>();

/** A diary as it ends up, personal data included. Undefined if it does not begin with an opening entry. */
export function stateOf(diary: Diary | undefined): DiaryState | undefined {
  if (diary?.entries[0]?.kind !== 'open') return undefined;
  if (!folds.has(diary)) folds.set(diary, fold(diary.entries));
  return folds.get(diary);
}

/** The header, with the event's type and name as last corrected. */
export const headerOf = (diary: Diary | undefined): Header | undefined => stateOf(diary)?.header;

function groupOf(diary: Diary): Group {
  const header = headerOf(diary)!;
  const [first] = diary.entries as [Diary['entries'][0]];
  const group = { header, start: first, diaries: new Set([header.id]), from: first.at, to: first.at };
  for (const entry of diary.entries) {
    // A diary closed or annotated days later did not last that long.
    if (['close', 'addendum', 'correction', 'detail'].includes(entry.kind)) continue;
    const { at } = entry.happened ?? entry;
    group.from = Math.min(group.from, at);
    group.to = Math.max(group.to, at);
  }
  return group;
}

function absorb(group: Group, other: Group): void {
  for (const id of other.diaries) group.diaries.add(id);
  if (other.start.at < group.start.at) group.start = other.start;
  group.from = Math.min(group.from, other.from);
  group.to = Math.max(group.to, other.to);
}

export const isSimulation = (header: Header | undefined): boolean => header?.mode === 'simulazione';

const overlap = (a: Group, b: Group): boolean =>
  !isSimulation(a.header) &&
  a.header.plan.id === b.header.plan.id &&
  a.header.mode === b.header.mode &&
  a.from <= b.to + SLACK &&
  b.from <= a.to + SLACK;

/**
 * Sorts verified diaries into events, the largest first and then the latest. A shared event id
 * decides. A diary opened without one joins the diaries of its plan and mode that ran at the same time.
 * A simulation is an event of its own, and comes after the others.
 */
export function eventsOf(diaries: Diary[]): DebriefEvent[] {
  // An earlier export does not know that the event's type or name was corrected later.
  const latest = new Map(
    diaries
      .toSorted((a, b) => a.entries.length - b.entries.length)
      .map((diary) => [headerOf(diary)!.id, headerOf(diary)!]),
  );
  const byId = new Map<string, Group>();
  for (const group of diaries.map(groupOf)) {
    group.header = latest.get(group.header.id)!;
    const { id, mode, event } = group.header;
    const key = event.shared && !isSimulation(group.header) ? `event/${mode}/${event.id}` : `diary/${id}`;
    const known = byId.get(key);
    if (known) absorb(known, group);
    else byId.set(key, group);
  }
  const all = [...byId.values()].sort((a, b) => a.from - b.from);
  const groups = all.filter(({ header }) => header.event.shared);
  for (const lone of all.filter(({ header }) => !header.event.shared)) {
    const home = groups.find((group) => overlap(group, lone));
    if (home) absorb(home, lone);
    else groups.push(lone);
  }
  return groups.sort(
    (a, b) =>
      Number(isSimulation(a.header)) - Number(isSimulation(b.header)) ||
      b.diaries.size - a.diaries.size ||
      b.from - a.from,
  );
}
