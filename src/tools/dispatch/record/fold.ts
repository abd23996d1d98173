// The dispatches of a diary, as they stand after its last entry.
import { z } from 'zod';
import { timeOf, unsealed, type DiaryState } from '../../../diary/state.ts';
import type { EntryOf } from '../../../diary/types.ts';
import { MODE_BANNERS } from '../../../diary/mode.ts';
import { formatMinute } from '../../../forms/blocks.ts';
import type { Departure } from '../choice/types.ts';
import type { Choices, Scenario } from '../choices.ts';
import { MADE_UP_MARK, type NoteContext } from '../notes.ts';
import { fromParts, LABELS, LISTS, type FieldId } from './fields.ts';

const [text, number] = [z.string(), z.number()];
const typed = z.record(text, text);

// A diary may come from anywhere, so its lists are checked before they are used.
const settingSchema = z.object({
  scenario: z.object({
    id: number,
    name: text,
    level: text,
    struck: z.array(text),
    column: z.int().min(0).max(3).nullable(),
    regionMinutes: typed,
    counts: typed,
  }),
  rules: z.object({ share: text, hours: text, priority: z.array(text) }),
  madeUp: z.boolean(),
});
const teamsSchema = z.array(
  z.object({
    key: text,
    id: text,
    module: text,
    region: text,
    command: text,
    minutes: number,
    headcount: number,
    how: z.enum(['automatic', 'by-hand', 'by-hand-far']),
  }),
);
const crewsSchema = z.array(
  z.object({
    members: z.array(z.object({ key: text, name: text, rank: text, skill: text })),
    vehicles: z.array(z.object({ type: text, plate: text })),
  }),
);

export type Setting = z.infer<typeof settingSchema>;

export type Dispatch = {
  /** From 1, in the order of recording. */
  number: number;
  entry: EntryOf<'form'>;
  setting: Setting;
  /** Those that have not been withdrawn. */
  teams: Departure[];
  withdrawn: { team: Departure; entry: EntryOf<'form'> }[];
};

function readDispatch(entry: EntryOf<'form'>, number: number): Dispatch | undefined {
  const setting = settingSchema.safeParse(fromParts(entry, LISTS.setting)).data;
  const listed = teamsSchema.safeParse(fromParts(entry, LISTS.teams)).data;
  if (!setting || !listed) return undefined;
  const crews = crewsSchema.safeParse(fromParts(entry, LISTS.crews)).data;
  const teams = listed.map((team, at) => ({
    ...team,
    scene: setting.scenario.id,
    members: [],
    vehicles: [],
    ...crews?.[at],
  }));
  return { number, entry, setting, teams, withdrawn: [] };
}

export function dispatchesOf(state: DiaryState, form: string): Dispatch[] {
  const dispatches = new Map<string, Dispatch>();
  for (const entry of state.forms.get(form)?.entries ?? []) {
    const dispatch = dispatches.get(entry.record);
    if (!dispatch) {
      const read = readDispatch(entry, dispatches.size + 1);
      if (read) dispatches.set(entry.record, read);
      continue;
    }
    const keys = z.array(text).safeParse(fromParts(entry, LISTS.withdrawn)).data ?? [];
    for (const team of dispatch.teams) if (keys.includes(team.key)) dispatch.withdrawn.push({ team, entry });
    dispatch.teams = dispatch.teams.filter(({ key }) => !keys.includes(key));
  }
  return [...dispatches.values()];
}

export const teamsOut = (dispatches: Dispatch[]): Departure[] => dispatches.flatMap(({ teams }) => teams);

/** The teams that are, or have somebody who is, in an earlier team of the list. */
export function sentTwice(teams: Departure[]): Departure[] {
  const seen = new Set<string>();
  return teams.filter((team) => {
    const marks = [`team ${team.key}`, ...team.members.map(({ key }) => `person ${key}`)];
    const isRepeated = marks.some((mark) => seen.has(mark));
    for (const mark of marks) seen.add(mark);
    return isRepeated;
  });
}

/** Writing refuses this, but an entry that waited for storage can meet another tab's. */
export function clashText(dispatches: Dispatch[]): string | undefined {
  const ids = sentTwice(teamsOut(dispatches)).map(({ id }) => id);
  return ids.length > 0
    ? `Qualcuno risulta inviato due volte. Controlla queste squadre, e annulla quelle non partite: ${ids.join(', ')}.`
    : undefined;
}

export const fieldText = (entry: EntryOf<'form'>, id: FieldId): string =>
  unsealed(entry, id, entry.values[id] ?? '');

export const factsOf = ({ entry }: Dispatch): [string, string][] =>
  (Object.keys(LABELS) as FieldId[])
    .filter((id) => fieldText(entry, id))
    .map((id) => [LABELS[id], fieldText(entry, id)]);

export const recordedAt = (state: DiaryState, entry: EntryOf<'form'>): string =>
  `${formatMinute(state, timeOf(state, entry))}, voce n. ${entry.seq}`;

export function noteContextOf(
  state: DiaryState,
  { number, entry, setting, withdrawn }: Dispatch,
): NoteContext {
  const amended = withdrawn.length > 0 ? ` Senza le squadre annullate: ${withdrawn.length}.` : '';
  return {
    marks: [
      MODE_BANNERS[state.header.mode],
      ...(setting.madeUp ? [MADE_UP_MARK] : []),
      `Invio ${number} del ${recordedAt(state, entry)}.${amended}`,
    ],
    scenario: fieldText(entry, 'scenario'),
    level: fieldText(entry, 'livello'),
    struck: fieldText(entry, 'colpite'),
  };
}

/**
 * The choices to show. A scenario that has teams out is always among them, as last recorded if this device
 * does not have it, so that its regions are still not drawn on.
 */
export function withRecorded(defaults: Choices, own: Partial<Choices>, dispatches: Dispatch[]): Choices {
  const choices = { ...defaults, ...dispatches.at(-1)?.setting.rules, ...own };
  const recorded = dispatches
    .filter(({ teams }) => teams.length > 0)
    .map(({ setting }): Scenario => ({ ...setting.scenario, pinned: [] }));
  const all = own.scenarios ? [...recorded, ...own.scenarios] : [...defaults.scenarios, ...recorded];
  return {
    ...choices,
    scenarios: [...new Map(all.map((each) => [each.id, each])).values()].sort((a, b) => a.id - b.id),
  };
}
