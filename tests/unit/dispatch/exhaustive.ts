// The best dispatch by trying every one, written from docs/dispatch.md. It shares no code with the product.

export type SmallTeam = { id: string; module: string; region: string; people: string[]; minutes: number[] };

export type SmallCase = {
  teams: SmallTeam[];
  /** Regions that declare an Organico. */
  staff: Record<string, number | undefined>;
  scenarios: { struck: string[]; demand: Record<string, number> }[];
  priority: string[];
  share: number;
  hours: number;
};

export function capOf({ teams, staff, share }: SmallCase, region: string): number {
  const listed = new Set(teams.filter((team) => team.region === region).flatMap(({ people }) => people));
  return Math.floor(((staff[region] ?? listed.size) * share) / 100);
}

type Score = (number | string)[];

function isBetter(one: Score, other: Score): boolean {
  const at = one.findIndex((value, index) => value !== other[index]);
  return at >= 0 && one[at] < other[at];
}

/** `where[i]` is the scenario of team i, or -1. Undefined if that breaks a rule. */
function scoreOf(problem: SmallCase, where: number[]): Score | undefined {
  const { teams, scenarios, priority, hours } = problem;
  const leaving = teams.map((team, index) => ({ ...team, to: where[index] })).filter(({ to }) => to >= 0);
  const people = leaving.flatMap((team) => team.people);
  if (new Set(people).size < people.length) return undefined;
  for (const { region, minutes, to } of leaving) {
    if (minutes[to] > hours * 60 || scenarios.some(({ struck }) => struck.includes(region))) return undefined;
    if (
      leaving.filter((team) => team.region === region).flatMap((team) => team.people).length >
      capOf(problem, region)
    )
      return undefined;
  }
  const [merit, ties]: Score[] = [[], []];
  for (const module of priority) {
    for (const [to, { demand }] of scenarios.entries()) {
      const own = leaving.filter((team) => team.module === module && team.to === to);
      if (own.length > demand[module]) return undefined;
      merit.push(
        demand[module] - own.length,
        own.reduce((sum, team) => sum + team.minutes[to], 0),
      );
      ties.push(...own.map((team) => `${String(team.minutes[to]).padStart(5, '0')} ${team.id}`).sort());
    }
  }
  return [...merit, ...ties];
}

/** Each team that leaves, as "id→scenario", in the order of the ids. */
export function bestByTryingAll(problem: SmallCase): string[] {
  let best: { score: Score; where: number[] } | undefined;
  const tryFrom = (where: number[]): void => {
    // A choice that breaks a rule still breaks it with more teams.
    const score = scoreOf(problem, where);
    if (!score) return;
    if (where.length < problem.teams.length)
      for (let to = -1; to < problem.scenarios.length; to++) tryFrom([...where, to]);
    else if (!best || isBetter(score, best.score)) best = { score, where };
  };
  tryFrom([]);
  return problem.teams
    .flatMap(({ id }, index) => (best!.where[index] < 0 ? [] : `${id}→${best!.where[index] + 1}`))
    .sort();
}
