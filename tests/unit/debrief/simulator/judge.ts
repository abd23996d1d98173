// Holds a debrief's JSON against the truth.
import type { Diary } from '../../../../src/diary/types.ts';
import { chanceFrom } from './chance.ts';
import { inventDrill } from './drill.ts';
import { record } from './record.ts';
import { factsOf, type Fact } from './truth.ts';

type Item = Record<string, string | number | boolean | null | undefined>;
type Lists =
  | 'handoffs'
  | 'unacknowledged'
  | 'unsent'
  | 'missed'
  | 'overtaken'
  | 'outOfOrder'
  | 'milestones'
  | 'absent'
  | 'unopened';

/** The part of `diario debrief --json` that is judged. */
export type Results = Record<Lists, Item[]>;
export type Debriefer = (diaries: Diary[]) => Results;

type Claim = { key: string; seconds?: number; uncertain: boolean };

function claimsOf(results: Results): Claim[] {
  const each = (items: Item[], key: (item: Item) => string): Claim[] =>
    items.map((item) => ({
      key: key(item),
      seconds: typeof item.seconds === 'number' ? item.seconds : undefined,
      uncertain: !!item.uncertain,
    }));
  const step = ({ phase, role, step }: Item): string => `${phase}/${role}/${step}`;
  const receipt = ({ phase, to, toStep }: Item): string => `${phase}/${to}/${toStep}`;
  const lists = new Map(results.outOfOrder.map((item) => [`${item.phase}/${item.role}/${item.diary}`, item]));
  return [
    ...each(results.handoffs, (item) => `handoff ${item.from}/${item.fromStep} ${receipt(item)}`),
    ...each(results.unacknowledged, (item) => `unacknowledged ${receipt(item)}`),
    ...each(results.unsent, (item) => `unsent ${receipt(item)}`),
    ...each(
      [...results.missed, ...results.overtaken.filter(({ uncertain }) => uncertain)],
      (item) => `missed ${step(item)}`,
    ),
    ...each(results.outOfOrder, (item) => `out-of-order ${step(item)}`),
    ...each([...lists.values()], ({ phase, role }) => `disorder ${phase}/${role}`),
    ...each(
      results.milestones,
      (item) => `milestone ${step(item)}${item.seconds === null ? ` ${item.verdict}` : ''}`,
    ),
    ...each(results.absent, ({ role }) => `absent ${role}`),
    ...each(results.unopened, ({ phase, role }) => `unopened ${phase}/${role}`),
  ];
}

/**
 * `wrong`: stated without doubt, and false. `unreported`: true and in the diaries, and not stated.
 * `timid`: marked uncertain although the diaries leave no doubt.
 */
export type Fault = { kind: 'wrong' | 'unreported' | 'timid'; seed: number; what: string };

export type Tally = { faults: Fault[]; sure: Map<string, number>; uncertain: Map<string, number> };

function faultsOf(facts: Fact[], claims: Claim[], tolerance: number): Omit<Fault, 'seed'>[] {
  const open = facts.toSorted(
    (a, b) => Number(b.plain) - Number(a.plain) || Number(b.shown) - Number(a.shown),
  );
  const take = (test: (fact: Fact) => boolean): Fact | undefined =>
    open.some(test) ? open.splice(open.findIndex(test), 1)[0] : undefined;
  const faults: Omit<Fault, 'seed'>[] = [];
  const fits = ({ key, seconds = 0 }: Claim, fact: Fact): boolean =>
    fact.key === key && Math.abs((fact.seconds ?? 0) - seconds) <= tolerance;
  const choices = new Map(claims.map((claim) => [claim, facts.filter((fact) => fits(claim, fact)).length]));
  // Two posts of one role may have near times, so a claim that fits only one fact takes it first.
  const sure = claims.filter(({ uncertain }) => !uncertain).sort((a, b) => choices.get(a)! - choices.get(b)!);
  for (const claim of sure) {
    if (take((fact) => fits(claim, fact))) continue;
    const { key, seconds } = claim;
    const truth = take((fact) => fact.key === key);
    faults.push({ kind: 'wrong', what: truth ? `${key}: ${seconds} s, in truth ${truth.seconds} s` : key });
  }
  for (const { key } of claims.filter(({ uncertain }) => uncertain))
    if (take((fact) => fact.key === key)?.plain) faults.push({ kind: 'timid', what: key });
  return [
    ...faults,
    ...open.filter(({ shown }) => shown).map(({ key }) => ({ kind: 'unreported' as const, what: key })),
  ];
}

/** Runs one drill for each seed. Even seeds write only what format 1 could. */
export function simulate(debriefer: Debriefer, seeds: number[]): Tally {
  const tally: Tally = { faults: [], sure: new Map(), uncertain: new Map() };
  for (const seed of seeds) {
    const chance = chanceFrom(seed);
    const format = seed % 2 === 0 ? 1 : 2;
    const recording = record(inventDrill(chance, format), format, chance);
    const claims = claimsOf(debriefer(recording.diaries));
    // A late tap on "ora zero" shifts a clock, and a clock may be lined up through two others.
    const faults = faultsOf(factsOf(recording), claims, 3 * recording.slowestReaction);
    tally.faults.push(...faults.map((fault) => ({ ...fault, seed })));
    for (const { key, uncertain } of claims) {
      const [counts, kind] = [uncertain ? tally.uncertain : tally.sure, key.split(' ')[0]];
      counts.set(kind, (counts.get(kind) ?? 0) + 1);
    }
  }
  return tally;
}
