// What the operator has chosen, as typed, and the request that it amounts to.
import { parseNumber, formatNumber } from '../../base/typed-values.ts';
import { afterChange, type HandChange } from './choice/by-hand.ts';
import type { Request, Scene } from './choice/types.ts';
import type { DispatchData } from './data.ts';
import { MINUTE_COLUMNS, readMinutes, TITLES } from './roster/columns.ts';
import type { Roster } from './roster/types.ts';

export type Scenario = {
  /** From 1 to 4. The diary's dispatches refer to it. */
  id: number;
  name: string;
  /** A phase. Empty until chosen, and while the first scenario follows the diary's phase. */
  level: string;
  struck: string[];
  /** Which of the roster's columns of minutes leads here, or null for `regionMinutes`. */
  column: number | null;
  regionMinutes: Record<string, string>;
  /** Teams by module, for a level with no fixed contingent. */
  counts: Record<string, string>;
  pinned: string[];
};

export type Choices = {
  share: string;
  hours: string;
  priority: string[];
  excluded: string[];
  scenarios: Scenario[];
};

/** A further scenario is somewhere else, so it never takes the first one's minutes unless told to. */
export function newScenario(id: number, roster?: Roster): Scenario {
  const column = id === 1 || roster?.minuteColumns.includes(id - 1) ? id - 1 : null;
  return { id, name: '', level: '', struck: [], column, regionMinutes: {}, counts: {}, pinned: [] };
}

export const defaultChoices = ({ share, hours }: DispatchData): Choices => ({
  share: formatNumber(share),
  hours: formatNumber(hours),
  priority: [],
  excluded: [],
  scenarios: [newScenario(1)],
});

/** Every module of the plan once: those in `first`, then the rest in the table's order. */
export function priorityOf({ modules }: DispatchData, first: string[]): string[] {
  const codes = modules.map(({ code }) => code);
  return [...new Set([...first.filter((code) => codes.includes(code)), ...codes])];
}

function within(typed: string, most: number): number | undefined {
  const value = parseNumber(typed);
  return value !== undefined && value >= 0 && value <= most ? value : undefined;
}

export const readShare = (typed: string): number | undefined => within(typed.replace(/%\s*$/, ''), 100);
/** "6.30" could be six and a half hours or 6.3, so only unambiguous fractions pass. */
export const readHours = (typed: string): number | undefined =>
  /[.,](?:15|30|45)\s*$/.test(typed) ? undefined : within(typed, 168);
export const readCount = (typed = ''): number | undefined =>
  /^\d{0,2}$/.test(typed.trim()) ? Number(typed) : undefined;

export const FIXES = {
  share: 'Scrivi la quota come numero da 0 a 100.',
  hours: 'Scrivi le ore come numero, fino a 168: 6,5 per sei ore e mezza.',
  count: 'Scrivi un numero intero da 0 a 99.',
};

export const columnTitle = (column: number): string => TITLES[MINUTE_COLUMNS[column]!][0];

function scenarioProblem(data: DispatchData, roster: Roster, scenario: Scenario): string | undefined {
  const level = data.levels.find(({ phase }) => phase === scenario.level);
  if (!level) return 'scegli il livello.';
  if (scenario.struck.length === 0) return 'indica la regione colpita.';
  if (
    level.contingent === null &&
    Object.values(scenario.counts).some((typed) => readCount(typed) === undefined)
  )
    return 'correggi il numero di squadre richieste.';
  if (scenario.column !== null)
    return roster.minuteColumns.includes(scenario.column)
      ? undefined
      : `il servizio non ha la colonna «${columnTitle(scenario.column)}». Scegli altri tempi di viaggio.`;
  const typed = [...roster.staff.keys()].flatMap((region) => scenario.regionMinutes[region]?.trim() || []);
  if (typed.length === 0)
    return 'scrivi i minuti di viaggio dalle regioni, o scegli una colonna del servizio.';
  return typed.some((each) => readMinutes(each) === undefined) ? 'correggi i minuti di viaggio.' : undefined;
}

function sceneOf({ levels, modules }: DispatchData, scenario: Scenario): Scene {
  const { id, level, struck, pinned, column, counts: typed } = scenario;
  const byHand = levels.find(({ phase }) => phase === level)!.contingent === null;
  const byRegion = new Map(
    Object.entries(scenario.regionMinutes).map(([region, text]) => [region, readMinutes(text.trim())]),
  );
  return {
    id,
    struck,
    pinned,
    demand: new Map(
      modules.map(({ code, counts }) => [code, (byHand ? readCount(typed[code]) : counts[level]) ?? 0]),
    ),
    minutesOf: (team) => (column === null ? byRegion.get(team.region) : team.minutes[column]),
  };
}

/** The request, or what the operator must still put right. */
export function requestOf(
  data: DispatchData,
  roster: Roster,
  choices: Choices,
): Request | { problems: string[] } {
  const [share, hours] = [readShare(choices.share), readHours(choices.hours)];
  const problems = choices.scenarios.flatMap((scenario) => {
    const problem = scenarioProblem(data, roster, scenario);
    return problem ? [`Scenario ${scenario.id}: ${problem}`] : [];
  });
  if (share === undefined) problems.push(FIXES.share);
  if (hours === undefined) problems.push(FIXES.hours);
  if (share === undefined || hours === undefined || problems.length > 0) return { problems };
  return {
    share,
    hours,
    priority: priorityOf(data, choices.priority),
    excluded: choices.excluded,
    scenes: choices.scenarios.map((scenario) => sceneOf(data, scenario)),
  };
}

export const withChange = (choices: Choices, scenario: number, change: HandChange): Choices => ({
  ...choices,
  ...afterChange(choices.excluded, choices.scenarios, scenario, change),
});

/** Leaves these teams to the automatic choice again. */
export function released(choices: Choices, keys: string[]): Choices {
  const kept = (key: string): boolean => !keys.includes(key);
  return {
    ...choices,
    excluded: choices.excluded.filter(kept),
    scenarios: choices.scenarios.map((each) => ({ ...each, pinned: each.pinned.filter(kept) })),
  };
}
