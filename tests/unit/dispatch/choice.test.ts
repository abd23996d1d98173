import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeCsv } from '../../../src/base/spreadsheet/write-csv.ts';
import { allocate, type Allocation } from '../../../src/tools/dispatch/choice/allocate.ts';
import { hourlyArrivals } from '../../../src/tools/dispatch/choice/arrivals.ts';
import { previewChange } from '../../../src/tools/dispatch/choice/by-hand.ts';
import { reasonFor } from '../../../src/tools/dispatch/choice/reasons.ts';
import { defaultChoices, newScenario, readHours, requestOf } from '../../../src/tools/dispatch/choices.ts';
import { madeUpCsv } from '../../../src/tools/dispatch/roster/samples.ts';
import { IS_LONG_RUN } from '../../browser/support/long.ts';
import { bestByTryingAll, capOf, type SmallCase } from './exhaustive.ts';
import { data, largeRoster, requestFor, rosterOf, rosterOfText, scenarioOf, type Rows } from './support.ts';

const MODULES = ['MC.PCA', 'MO.CRAB', 'MO.SAF'];
const REGIONS = ['Liguria', 'Lombardia', 'Toscana', 'Piemonte'];
const runs = (short: number) => ({ seed: 14, numRuns: IS_LONG_RUN ? 15 * short : short });

/** Few people, few distinct times and tight caps, so that conflicts and ties are the rule. */
const cases = (mostTeams: number, mostScenarios: number): fc.Arbitrary<SmallCase> => {
  const time = fc.constantFrom(60, 60, 60, 90, 90, 120, 150, 360, 361);
  const team = fc.record({
    module: fc.constantFrom(...MODULES),
    region: fc.constantFrom(...REGIONS, 'Liguria', 'Lombardia'),
    people: fc.uniqueArray(fc.constantFrom(...Array.from({ length: 2 * mostTeams }, (_, at) => `P${at}`)), {
      minLength: 1,
      maxLength: 3,
    }),
    minutes: fc.tuple(time, time, time, time),
  });
  const scenario = fc.record({
    struck: fc.constantFrom(['Piemonte'], ['Piemonte'], ['Molise'], ['Piemonte', 'Toscana']),
    demand: fc.record(Object.fromEntries(MODULES.map((code) => [code, fc.constantFrom(0, 1, 1, 2, 2, 3)]))),
  });
  return fc.record({
    teams: fc
      .array(team, { minLength: mostTeams >> 1, maxLength: mostTeams, size: 'max' })
      .map((teams) => teams.map((each, at) => ({ ...each, id: `s${10 + at}` }))),
    staff: fc.record(
      Object.fromEntries(REGIONS.map((name) => [name, fc.constantFrom(undefined, 5, 8, 12, 40)])),
    ),
    scenarios: fc.array(scenario, { minLength: 1, maxLength: mostScenarios }),
    priority: fc.shuffledSubarray(MODULES, { minLength: MODULES.length }),
    share: fc.constantFrom(50, 50, 35, 100),
    hours: fc.constantFrom(6, 6, 2),
  });
};

type Extra = { pinned?: string[]; excluded?: string[]; steps?: number; order?: (rows: Rows) => Rows };

async function solve(
  problem: SmallCase,
  { pinned = [], excluded = [], steps, order = (rows) => rows }: Extra = {},
) {
  const rows = problem.teams.flatMap(({ id, module, region, people, minutes }) =>
    people.map((person) => [region, region, module, id, person, ...minutes, problem.staff[region]]),
  );
  const roster = await rosterOf(order(rows), ['Minuti 2', 'Minuti 3', 'Minuti 4', 'Organico']);
  const scenarios = problem.scenarios.map(({ struck, demand }, at) => ({
    ...newScenario(at + 1, roster),
    level: 'livello-1',
    struck,
    pinned: at === 0 ? pinned : [],
    counts: Object.fromEntries(Object.entries(demand).map(([code, count]) => [code, String(count)])),
  }));
  const request = requestFor(roster, scenarios, {
    share: String(problem.share),
    hours: String(problem.hours),
    priority: problem.priority,
    excluded,
  });
  return { roster, allocation: allocate(roster, request, [], steps) };
}

const chosenIn = ({ lines }: Allocation) => lines.flatMap(({ chosen }) => chosen);
const leavers = (allocation: Allocation) =>
  chosenIn(allocation)
    .map(({ id, scene }) => `${id}→${scene}`)
    .sort();

describe('the choice', () => {
  test.each([
    [12, 1, 400],
    [8, 4, 150],
  ])(
    'of up to %i teams for up to %i scenarios is that of an exhaustive search',
    async (teams, scenarios, count) => {
      let greedyFailed = 0;
      const property = fc.asyncProperty(cases(teams, scenarios), async (problem) => {
        const [{ allocation }, best] = [await solve(problem), bestByTryingAll(problem)];
        expect(leavers(allocation)).toEqual(best);
        expect(allocation.unproven).toBeUndefined();
        if (String(leavers((await solve(problem, { steps: 0 })).allocation)) !== String(best)) greedyFailed++;
      });
      await fc.assert(property, runs(count));
      // Otherwise the cases would be too easy to tell the search from a greedy pass.
      expect(greedyFailed).toBeGreaterThan(count / 50);
    },
    90_000,
  );

  const ids = fc.uniqueArray(
    fc.nat(29).map((at) => `s${10 + at}`),
    { maxLength: 4 },
  );

  test('breaks no rule, with changes by hand, and when the search is cut short', async () => {
    const property = fc.asyncProperty(
      cases(30, 4),
      ids,
      ids,
      fc.constantFrom(0, 300, 100_000),
      async (problem, pinned, excluded, steps) => {
        const { allocation } = await solve(problem, { pinned, excluded, steps });
        const original = (id: string) => problem.teams.find((team) => team.id === id)!;
        const [chosen, offered] = [chosenIn(allocation), allocation.lines.flatMap((line) => line.offered)];
        const people = [...chosen, ...offered].flatMap(({ id }) => original(id).people);
        expect(new Set(people).size).toBe(people.length);
        for (const { id, region, module, scene, minutes } of [...chosen, ...offered]) {
          expect([module, minutes]).toEqual([original(id).module, original(id).minutes[scene - 1]]);
          expect(problem.scenarios.flatMap(({ struck }) => struck)).not.toContain(region);
          expect(excluded).not.toContain(id);
        }
        for (const { id, minutes } of chosen)
          expect(minutes <= problem.hours * 60 || pinned.includes(id)).toBe(true);
        for (const { minutes } of offered) expect(minutes).toBeGreaterThan(problem.hours * 60);
        for (const region of REGIONS) {
          const times = problem.teams
            .filter((team) => team.region === region)
            .flatMap(({ minutes }) => minutes.slice(0, problem.scenarios.length));
          const given = [...chosen, ...offered]
            .filter((team) => team.region === region)
            .flatMap(({ id }) => original(id).people);
          if (Math.min(...times) <= problem.hours * 60)
            expect(given.length).toBeLessThanOrEqual(capOf(problem, region));
        }
        for (const line of allocation.lines) {
          expect(line.chosen.length + line.missing).toBe(
            problem.scenarios[line.scene.id - 1].demand[line.module],
          );
          expect(line.offered.length).toBeLessThanOrEqual(line.missing);
        }
        const accounted = [
          ...chosen.filter(({ how }) => how !== 'automatic'),
          ...allocation.refusedPins.map(({ team }) => team),
        ];
        expect(accounted.map(({ id }) => id).sort()).toEqual(pinned.filter(original).sort());
      },
    );
    await fc.assert(property, runs(150));
  }, 90_000);

  test('does not depend on the order of the rows', async () => {
    const property = fc.asyncProperty(
      cases(24, 2),
      fc.array(fc.nat(), { minLength: 72, maxLength: 72 }),
      async (problem, places) => {
        const order = (rows: Rows) =>
          [...rows.keys()].sort((a, b) => places[a] - places[b]).map((at) => rows[at]);
        const [one, other] = [await solve(problem), await solve(problem, { order })];
        expect(chosenIn(other.allocation)).toEqual(chosenIn(one.allocation));
      },
    );
    await fc.assert(property, runs(60));
  }, 90_000);

  test('gives each team a reason that is true', async () => {
    const seen = new Set<string>();
    const property = fc.asyncProperty(cases(16, 2), async (problem) => {
      const { roster, allocation } = await solve(problem);
      const chosen = chosenIn(allocation);
      const own = chosen.filter(({ scene }) => scene === 1);
      for (const team of roster.teams) {
        const { kind } = reasonFor(allocation, allocation.request.scenes[0], team);
        const {
          people,
          region,
          module,
          minutes: [minutes],
        } = problem.teams.find(({ id }) => id === team.id)!;
        const rivals = own.filter((each) => each.module === module);
        const isCovered = rivals.length === problem.scenarios[0].demand[module];
        const given = chosen
          .filter((each) => each.region === region)
          .flatMap(({ members }) => members).length;
        const facts: Record<string, boolean> = {
          chosen: own.some(({ id }) => id === team.id),
          elsewhere: chosen.some(({ id, scene }) => id === team.id && scene === 2),
          struck: problem.scenarios.some(({ struck }) => struck.includes(region)),
          'not-needed': problem.scenarios[0].demand[module] === 0,
          far: minutes > problem.hours * 60,
          offered: minutes > problem.hours * 60 && !isCovered,
          later: isCovered && rivals.every((rival) => rival.minutes < minutes),
          covered: isCovered && rivals.every((rival) => rival.minutes <= minutes),
          person: chosen.some(({ members }) => members.some(({ name }) => people.includes(name))),
          cap: given + people.length > capOf(problem, region),
        };
        expect([kind, facts[kind]]).toEqual([kind, true]);
        seen.add(kind);
      }
    });
    await fc.assert(property, runs(120));
    expect(seen.size).toBe(10);
  }, 90_000);
});

describe('by example', () => {
  const team = (id: string, module: string, minutes: number, people: string, region = 'Liguria'): Rows =>
    [...people].map((person) => [region, region, module, id, person, minutes, 100]);
  const run = async (teams: Rows[], counts: Record<string, string>, more = {}, pinned: string[] = []) => {
    const roster = await rosterOf(teams.flat(), ['Organico']);
    return {
      roster,
      allocation: allocate(
        roster,
        requestFor(roster, [scenarioOf({ level: 'livello-1', counts, pinned })], more),
      ),
    };
  };

  test('passes over the nearest team when it would leave its module short', async () => {
    const teams = [
      team('a', 'MO.CRAB', 10, 'PQ'),
      team('b', 'MO.CRAB', 20, 'PR'),
      team('c', 'MO.CRAB', 30, 'QS'),
    ];
    expect(leavers((await run(teams, { 'MO.CRAB': '2' })).allocation)).toEqual(['b→1', 'c→1']);
  });

  test('gives a shared person to the module with priority, in either order', async () => {
    const teams = [team('a', 'MC.PCA', 90, 'PQ'), team('b', 'MO.CRAB', 20, 'PR')];
    const counts = { 'MC.PCA': '1', 'MO.CRAB': '1' };
    expect(leavers((await run(teams, counts)).allocation)).toEqual(['a→1']);
    expect(leavers((await run(teams, counts, { priority: ['MO.CRAB'] })).allocation)).toEqual(['b→1']);
  });

  test('says what a swap displaces, and refuses one that breaks a rule', async () => {
    const teams = [
      team('a', 'MC.PCA', 10, 'P'),
      team('b', 'MC.PCA', 20, 'Q'),
      team('c', 'MO.CRAB', 30, 'Q'),
      team('d', 'MC.PCA', 5, 'R', 'Piemonte'),
    ];
    const { roster, allocation } = await run(teams, { 'MC.PCA': '1', 'MO.CRAB': '1' });
    expect(previewChange(roster, allocation, 1, { out: 'a', into: 'b' }).effects).toEqual([
      'Entrano: b (MC.PCA).',
      'Escono: a (MC.PCA), c (MO.CRAB).',
      'Squadre mancanti: prima 0, dopo 1.',
    ]);
    expect(previewChange(roster, allocation, 1, { out: 'a', into: 'd' }).refusal).toContain(
      'regione colpita',
    );
  });

  test('only offers a far team, until it is accepted', async () => {
    const teams = [
      team('a', 'MO.CRAB', 360, 'P'),
      team('b', 'MO.CRAB', 361, 'Q', 'Lazio'),
      team('c', 'MO.CRAB', 500, 'R', 'Puglia'),
    ];
    const [line] = (await run(teams, { 'MO.CRAB': '2' })).allocation.lines;
    expect(line).toMatchObject({ chosen: [{ id: 'a' }], offered: [{ id: 'b' }], missing: 1 });
    const [accepted] = (await run(teams, { 'MO.CRAB': '2' }, {}, ['b'])).allocation.lines;
    expect(accepted).toMatchObject({ chosen: [{ id: 'a' }, { id: 'b', how: 'by-hand-far' }], missing: 0 });
    expect(hourlyArrivals(accepted.chosen).map(({ people }) => people)).toEqual([0, 0, 0, 0, 0, 1, 2]);
  });

  test("a second scenario does not borrow the first one's minutes", async () => {
    const roster = await rosterOf(
      [...team('a', 'MO.CRAB', 10, 'P'), ...team('b', 'MO.CRAB', 20, 'Q', 'Lazio')],
      ['Organico'],
    );
    const second = { ...newScenario(2, roster), level: 'livello-2', struck: ['Molise'] };
    const first = scenarioOf({ level: 'livello-1' });
    expect(requestOf(data, roster, { ...defaultChoices(data), scenarios: [first, second] })).toEqual({
      problems: [expect.stringContaining('Scenario 2: scrivi i minuti')],
    });
    const request = requestFor(roster, [first, { ...second, regionMinutes: { Lazio: '150' } }]);
    expect(chosenIn(allocate(roster, request))).toMatchObject([{ id: 'b', scene: 2, minutes: 150 }]);
  });

  test('does not take "6.30" for a number of hours', () =>
    expect(['6.30', '6,5'].map(readHours)).toEqual([undefined, 6.5]));

  test('proves its choice at every level of the made-up roster, and says so when it cannot', async () => {
    const roster = await rosterOfText(madeUpCsv(data));
    for (const level of ['livello-2', 'livello-3', 'livello-4'])
      expect(allocate(roster, requestFor(roster, [scenarioOf({ level })])).unproven).toBeUndefined();
    const large = await rosterOfText(writeCsv(largeRoster(3000)));
    expect(
      allocate(large, requestFor(large, [scenarioOf({ level: 'livello-4' })]), [], 1000).unproven,
    ).toBeDefined();
  });
});
