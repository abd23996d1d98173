// From a roster and what is asked of it to who leaves: first those already sent, then the teams chosen by
// hand, then the best of those within the hours. What is still short gets offers from farther away.
import type { Roster, Team } from '../roster/types.ts';
import { isNear, Ledger } from './ledger.ts';
import { chooseBest, STEPS } from './search.ts';
import type { Departure, Line, Request, Scene } from './types.ts';

export type Allocation = {
  request: Request;
  /** By module priority, then by scene. */
  lines: Line[];
  /** Those sent before and those chosen now. Offers are not in it. */
  ledger: Ledger;
  /** The teams that were already out, and their keys. */
  sent: Departure[];
  sentBefore: Set<string>;
  teamsByModule: Map<string, Team[]>;
  /** Teams chosen by hand that a rule keeps at home. */
  refusedPins: { scene: Scene; team: Team }[];
  /** The first line whose choice the search could not prove to be the best. */
  unproven?: Line;
};

/** Offers are only suggestions, so their search is cut sooner. */
const OFFER_STEPS = STEPS / 6;

export const isStruck = ({ scenes }: Request, region: string): boolean =>
  scenes.some(({ struck }) => struck.includes(region));

function departureOf(team: Team, scene: Scene, how: Departure['how']): Departure {
  return { ...team, scene: scene.id, minutes: scene.minutesOf(team)!, headcount: team.members.length, how };
}

function numbering(): { numbers: Map<string, number>; numberOf: (key: string) => number } {
  const numbers = new Map<string, number>();
  const numberOf = (key: string): number => numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
  return { numbers, numberOf };
}

/** The best teams for what each line still misses, among those that `candidatesOf` allows. */
function fill(
  lines: Line[],
  ledger: Ledger,
  candidatesOf: (line: Line) => Team[],
  steps?: number,
): { found: Map<Line, Departure[]>; unproven?: Line } {
  const [people, regions] = [numbering(), numbering()];
  const open = lines.filter(({ missing }) => missing > 0);
  const demands = open.map((line) => ({
    needed: line.missing,
    // The sort is stable, and teams come in the order of their keys.
    candidates: candidatesOf(line)
      .filter((team) => ledger.canLeave(team))
      .map((team) => ({
        team,
        cost: Math.round(line.scene.minutesOf(team)! * 100),
        region: regions.numberOf(team.region),
        size: team.members.length,
        people: team.members.map(({ key }) => people.numberOf(key)),
      }))
      .sort((a, b) => a.cost - b.cost),
  }));
  const rooms = [...regions.numbers.keys()].map((region) => ledger.roomIn(region));
  const { chosen, provenUpTo } = chooseBest(demands, rooms, people.numbers.size, steps);
  const found = open.map(
    (line, at) => [line, chosen[at]!.map(({ team }) => departureOf(team, line.scene, 'automatic'))] as const,
  );
  return { found: new Map(found), unproven: open[provenUpTo] };
}

function linesOf({ priority, scenes }: Request, sent: Departure[]): Line[] {
  return priority.flatMap((module) =>
    scenes.flatMap((scene) => {
      const needed = scene.demand.get(module) ?? 0;
      const sentBefore = sent.filter((each) => each.scene === scene.id && each.module === module);
      const missing = Math.max(0, needed - sentBefore.length);
      return needed > 0 ? [{ scene, module, needed, sentBefore, chosen: [], offered: [], missing }] : [];
    }),
  );
}

/** `sent` are the teams that the diary already has out. `steps` bounds the search. */
export function allocate(
  roster: Roster,
  request: Request,
  sent: Departure[] = [],
  steps?: number,
): Allocation {
  const ledger = new Ledger(roster, request);
  const teamsByKey = new Map(roster.teams.map((team) => [team.key, team]));
  const teamsByModule = new Map(request.priority.map((module) => [module, [] as Team[]]));
  for (const team of roster.teams) teamsByModule.get(team.module)?.push(team);
  // Where the diary has lost the names, the roster's are the best that is known.
  for (const each of sent)
    ledger.add(
      each.members.length > 0 ? each : { ...each, members: teamsByKey.get(each.key)?.members ?? [] },
    );
  const sentBefore = new Set(ledger.teams.keys());
  const lines = linesOf(request, sent);
  const excluded = new Set(request.excluded);
  const mayGo = (team: Team, scene: Scene): boolean =>
    !excluded.has(team.key) && !isStruck(request, team.region) && scene.minutesOf(team) !== undefined;
  const send = (line: Line, departure: Departure): void => {
    ledger.add(departure);
    line.chosen.push(departure);
    line.missing--;
  };

  const refusedPins: Allocation['refusedPins'] = [];
  for (const scene of request.scenes) {
    for (const team of scene.pinned.flatMap((key) =>
      sentBefore.has(key) ? [] : (teamsByKey.get(key) ?? []),
    )) {
      const line = lines.find((each) => each.scene === scene && each.module === team.module);
      const how = isNear(scene.minutesOf(team), request.hours) ? 'by-hand' : 'by-hand-far';
      if (line?.missing && mayGo(team, scene) && ledger.canLeave(team))
        send(line, departureOf(team, scene, how));
      else refusedPins.push({ scene, team });
    }
  }

  const candidates =
    (near: boolean) =>
    ({ module, scene }: Line): Team[] =>
      teamsByModule
        .get(module)!
        .filter((team) => mayGo(team, scene) && isNear(scene.minutesOf(team), request.hours) === near);
  const { found, unproven } = fill(lines, ledger, candidates(true), steps);
  for (const [line, departures] of found) for (const departure of departures) send(line, departure);
  for (const line of lines) line.chosen.sort((a, b) => a.minutes - b.minutes);

  const offers = fill(lines, ledger, candidates(false), steps ?? OFFER_STEPS);
  for (const [line, departures] of offers.found) line.offered = departures;
  return { request, lines, ledger, sent, sentBefore, teamsByModule, refusedPins, unproven };
}

export const linesFor = ({ lines }: Allocation, scene: number): Line[] =>
  lines.filter((line) => line.scene.id === scene);

export const headcountOf = (departures: Departure[]): number =>
  departures.reduce((sum, { headcount }) => sum + headcount, 0);
