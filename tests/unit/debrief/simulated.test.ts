import { expect, test } from 'vitest';
import { debriefJson } from '../../../src/debrief/output/json.ts';
import { debriefOf, sourceOf } from '../support/debriefs.ts';
import { chanceFrom } from './simulator/chance.ts';
import { everyVisit, rewardedIdleness } from './simulator/idleness.ts';
import { simulate, type Debriefer, type Results } from './simulator/judge.ts';

const LONG = process.env.LONG_TESTS === '1';
const FIRST_SEED = Number(process.env.FUZZ_SEED ?? 0);
const timeout = LONG ? 3_600_000 : 120_000;

const seeds = (count: number): number[] => Array.from({ length: count }, (_, index) => FIRST_SEED + index);

const debriefer: Debriefer = (diaries) =>
  JSON.parse(JSON.stringify(debriefJson(debriefOf(diaries.map((diary) => sourceOf(diary))))));

test(
  'each result of a simulated drill is the truth, or is marked uncertain for a reason',
  { timeout },
  () => {
    const { faults, sure, uncertain } = simulate(debriefer, seeds(LONG ? 10_000 : 150));
    if (LONG) console.log({ sure, uncertain });
    expect(faults.slice(0, 10)).toEqual([]);
    for (const kind of ['handoff', 'milestone', 'missed', 'unacknowledged', 'out-of-order']) {
      expect(uncertain.get(kind), kind).toBeGreaterThan(0);
      expect(sure.get(kind), kind).toBeGreaterThan(uncertain.get(kind)! / 2);
    }
  },
);

test('doing nothing never beats doing the first step', { timeout }, () => {
  const visits = chanceFrom(FIRST_SEED).shuffle(everyVisit());
  expect(rewardedIdleness(debriefer, LONG ? visits : visits.slice(0, 150))).toEqual([]);
});

type Item = Results['missed'][0];

test.each<[string, string, (item: Item) => Item[]]>([
  ['marks everything uncertain', 'timid', (item) => [{ ...item, uncertain: true }]],
  ['marks nothing uncertain', 'wrong', (item) => [{ ...item, uncertain: false }]],
  [
    'is a second out',
    'wrong',
    (item) => [item.seconds ? { ...item, seconds: Number(item.seconds) + 1 } : item],
  ],
  ['leaves out what it doubts', 'unreported', (item) => (item.uncertain ? [] : [item])],
])('the simulator fails a debrief that %s', (_, kind, spoil) => {
  const spoilt: Debriefer = (diaries) => {
    const results = debriefer(diaries);
    return { ...results, handoffs: results.handoffs.flatMap(spoil), missed: results.missed.flatMap(spoil) };
  };
  expect(simulate(spoilt, seeds(12)).faults.map((fault) => fault.kind)).toContain(kind);
});
