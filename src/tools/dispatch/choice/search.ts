// The best choice of teams for a list of demands, as docs/dispatch.md defines it.
//
// Demands are settled in turn. Each first takes its best teams from what the earlier ones left. The search
// then revisits the earlier demands' equally good choices, in case one of them leaves something better.
// It is a branch and bound that remembers why each branch failed, so it skips choices that change nothing.
import { Blockage } from './blockage.ts';

/** People and regions are numbered from 0. `cost` is a whole number, so that ties are exact. */
export type Candidate = { cost: number; region: number; size: number; people: number[] };

/** `candidates` are in order of cost, then of preference. */
export type Demand<T> = { needed: number; candidates: T[] };

/** `provenUpTo` counts the leading demands whose choice is known to be the best. */
export type Outcome<T> = { chosen: T[][]; provenUpTo: number };

/** More than any sum of travel costs, so that one team more always wins. */
const MISSING = 1e11;

/** Work is counted in steps and not in time, so that every device gives the same result. */
export const STEPS = 12_000_000;
/** What a branch costs beside looking at one candidate. */
const BRANCH_STEPS = 20;

type Failure = { spent: number; blockage: Blockage };

/** For each region, how many people its 0, 1, 2... smallest teams have. */
function smallestCrews({ candidates }: Demand<Candidate>, regions: number): number[][] {
  const totals = Array.from({ length: regions }, () => [0]);
  for (const { region, size } of candidates.toSorted((a, b) => a.size - b.size))
    totals[region]!.push(totals[region]!.at(-1)! + size);
  return totals;
}

class Search<T extends Candidate> {
  best: T[][] = [];
  steps = 0;

  readonly #demands: Demand<T>[];
  readonly #rooms: number[];
  readonly #taken: Uint8Array;
  readonly #crews: number[][][];
  readonly #counts: Int32Array;
  readonly #current: T[][];
  /** The most that each demand may cost. That of the last one falls with each improvement. */
  #limits: number[] = [];
  #failures: Map<number, Failure[]>[] = [];
  #last = 0;

  constructor(demands: Demand<T>[], rooms: number[], people: number) {
    this.#demands = demands;
    this.#rooms = [...rooms];
    this.#taken = new Uint8Array(people);
    this.#crews = demands.map((demand) => smallestCrews(demand, rooms.length));
    this.#counts = new Int32Array(rooms.length);
    this.#current = demands.map(() => []);
  }

  /** Adds the next demand to `best`. Says whether the steps sufficed to prove the result. */
  settleNext(): boolean {
    const earlier = this.best;
    this.#last = earlier.length;
    this.#limits = [...earlier.map((teams, at) => this.#costOf(at, teams)), Infinity];
    this.#failures = this.#limits.map(() => new Map());
    earlier.forEach((teams, at) => teams.forEach((team) => this.#take(at, team)));
    const blockage = this.#explore(this.#last, 0, 0);
    earlier.forEach((teams, at) => teams.forEach(() => this.#putBack(at)));
    return !!blockage && (blockage.size === 0 || !!this.#explore(0, 0, 0));
  }

  #costOf(at: number, teams: T[]): number {
    return teams.reduce((sum, { cost }) => sum + cost, (this.#demands[at]!.needed - teams.length) * MISSING);
  }

  #take(at: number, team: T): void {
    this.#current[at]!.push(team);
    this.#rooms[team.region]! -= team.size;
    for (const person of team.people) this.#taken[person] = 1;
  }

  #putBack(at: number): void {
    const team = this.#current[at]!.pop()!;
    this.#rooms[team.region]! += team.size;
    for (const person of team.people) this.#taken[person] = 0;
  }

  /** Notes in `why` what stops the team, if anything does. */
  #isBlocked(team: T, why?: Blockage): boolean {
    this.steps--;
    if (team.size > this.#rooms[team.region]!) {
      why?.limitRoom(team.region, team.size - 1);
      return true;
    }
    for (const person of team.people) {
      if (!this.#taken[person]) continue;
      why?.people.add(person);
      return true;
    }
    return false;
  }

  /** The least that the rest of a demand can cost: its soonest free teams, as if they shared nobody. */
  #lowerBound(at: number, from: number, why?: Blockage): number {
    const { needed, candidates } = this.#demands[at]!;
    const counts = this.#counts.fill(0);
    let [wanted, cost] = [needed - this.#current[at]!.length, 0];
    for (let index = from; index < candidates.length && wanted > 0; index++) {
      const team = candidates[index]!;
      if (this.#isBlocked(team, why)) continue;
      const fewestPeople = this.#crews[at]![team.region]![counts[team.region]! + 1]!;
      if (fewestPeople > this.#rooms[team.region]!) {
        why?.limitRoom(team.region, fewestPeople - 1);
        continue;
      }
      counts[team.region]!++;
      cost += team.cost;
      wanted--;
    }
    return cost + wanted * MISSING;
  }

  /**
   * Tries every way to go on from candidate `from` of demand `at`, keeping each improvement. Returns why
   * nothing better remains there, or undefined if the steps ran out.
   */
  #explore(at: number, from: number, spent: number): Blockage | undefined {
    const { needed, candidates } = this.#demands[at]!;
    const wanted = needed - this.#current[at]!.length;
    if (wanted === 0) return this.#close(at, spent);
    // The first descent always ends, so there is a choice to fall back on.
    if ((this.steps -= BRANCH_STEPS) < 0 && this.best.length > this.#last) return undefined;

    const place = from * (needed + 1) + wanted;
    const failures = this.#failures[at]!.get(place) ?? [];
    this.steps -= failures.length;
    const known = failures.findLast(
      (failure) => failure.spent <= spent && failure.blockage.holds(this.#taken, this.#rooms),
    );
    if (known) return known.blockage;

    const why = new Blockage();
    for (let index = from; ; index++) {
      const team = candidates[index];
      if (team && this.#isBlocked(team, why)) continue;
      if (spent + this.#lowerBound(at, index) > this.#limits[at]!) {
        this.#lowerBound(at, index, why);
        break;
      }
      if (team) this.#take(at, team);
      const branch = team
        ? this.#explore(at, index + 1, spent + team.cost)
        : this.#close(at, spent + wanted * MISSING);
      if (team) this.#putBack(at);
      if (!branch) return undefined;
      this.steps -= 4 * branch.size;
      why.include(branch, team);
      if (!team) break;
    }
    failures.push({ spent, blockage: why });
    this.#failures[at]!.set(place, failures);
    return why;
  }

  #close(at: number, cost: number): Blockage | undefined {
    if (cost > this.#limits[at]!) return new Blockage();
    if (at < this.#last) return this.#explore(at + 1, 0, 0);
    this.best = this.#current.slice(0, at + 1).map((teams) => [...teams]);
    this.#limits[at] = cost - 1;
    return new Blockage();
  }
}

/** `rooms` is how many more people each region can give, and `people` how many people are numbered. */
export function chooseBest<T extends Candidate>(
  demands: Demand<T>[],
  rooms: number[],
  people: number,
  steps = STEPS,
): Outcome<T> {
  const search = new Search(demands, rooms, people);
  let [left, provenUpTo] = [steps, 0];
  for (const at of demands.keys()) {
    // One hard demand may take a third of what is left, so that the later ones are still searched.
    const allowed = Math.floor(left / Math.min(3, demands.length - at));
    search.steps = allowed;
    if (search.settleNext() && provenUpTo === at) provenUpTo++;
    left = Math.max(0, left - allowed + search.steps);
  }
  return { chosen: search.best, provenUpTo };
}
