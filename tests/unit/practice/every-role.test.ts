import { describe, expect, it } from 'vitest';
import { checkDiary } from '../../../src/diary/read.ts';
import { loadScenarios } from '../../../src/drill/load/scenarios.ts';
import { alternativesFor } from '../../../src/drill/practice/alternatives.ts';
import { choose, perform, type Filling } from '../../../src/drill/practice/choices.ts';
import { castOf, partOf, type Part, type Task } from '../../../src/drill/practice/part.ts';
import { moveFor, type Situation } from '../../../src/drill/practice/situation.ts';
import type { Scenario } from '../../../src/drill/scenario.ts';
import { planData } from '../../../src/plan/checklists.ts';
import { parseRef } from '../../../src/plan/refs.ts';
import { loadPlans } from '../../../src/tools/load-plans.ts';
import { faultsOf, Table } from './support.ts';

const games = loadPlans().flatMap((plan) => {
  const data = planData(plan);
  return loadScenarios(plan).map((scenario) => ({ name: `${plan.id}/${scenario.id}`, plan: data, scenario }));
});

const MOST_TURNS = 400;
/** For reading four alternatives, or a step with its details. */
const SECONDS_A_STEP = 12;

/** What the script says to enter with a step, read from the script itself. */
function rightFilling({ injects }: Scenario, { ref, step }: Task): Filling {
  const anyOption = step.parts.find((part) => part.kind === 'option');
  const option = injects.flatMap(({ options }) => options).find((each) => each.step === ref)?.option;
  const values = injects.flatMap((inject) => inject.values).filter((each) => each.step === ref);
  return {
    option: option ?? (anyOption && 'id' in anyOption ? anyOption.id : undefined),
    values: Object.fromEntries(values.map(({ field, text }) => [field, text])),
  };
}

function doStep(table: Table, task: Task, filling: Filling, chosen = task.step.text): void {
  const { state } = table;
  table.record(...(state.header.practice!.guided ? moveFor(task, state) : choose(state, task, chosen)));
  table.record(...perform(task, filling));
}

/** Plays until nothing more can happen. `act` says whether it did something; if not, the wait is skipped. */
function playOut(table: Table, act: (situation: Situation) => boolean): void {
  for (let turn = 0; turn < MOST_TURNS; turn++) {
    const situation = table.look();
    if (act(situation)) continue;
    if (!situation.skip) return;
    table.record(situation.skip);
  }
  throw new Error(`${table.part.role} never reaches the end.`);
}

/** The steps that the script asks of a role, whatever the trainee does. */
const scriptedFor = ({ scenario, role }: Part): string[] =>
  scenario.injects
    .filter(({ trigger }) => trigger.kind !== 'late')
    .flatMap(({ expects }) => expects.filter((ref) => parseRef(ref).role === role));

function playPerfectly(part: Part, guided: boolean): void {
  const table = new Table(part, guided);
  let seed = 1;
  const random = (): number => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  playOut(table, (situation) => {
    const [task] = situation.pending;
    if (!task) return false;
    if (!guided) {
      const texts = alternativesFor({ part, state: table.state, situation }, task, random);
      expect(texts.filter((text) => text === task.step.text)).toHaveLength(1);
      expect(new Set(texts).size, task.ref).toBeGreaterThanOrEqual(3);
      // Whatever another message has already asked for would be a right answer too.
      const alsoDue = situation.pending
        .filter(({ inject }) => inject !== task.inject)
        .map(({ step }) => step.text);
      expect(texts.filter((text) => text !== task.step.text && alsoDue.includes(text))).toEqual([]);
    }
    table.wall += 2;
    doStep(table, task, rightFilling(part.scenario, task));
    return true;
  });
  const review = table.finish();
  expect(faultsOf(review)).toEqual([]);
  expect(review.complete).toBe(true);
  expect(review.steps.map(({ ref }) => ref)).toEqual(expect.arrayContaining(scriptedFor(part)));
  for (const { to, text, trigger } of part.scenario.injects)
    if (to === part.role && trigger.kind !== 'late') expect(table.heard.join('\n')).toContain(text);
  const waits = table.state.entries.filter(({ kind }) => kind === 'skip').length;
  expect(review.steps.length * SECONDS_A_STEP + waits * 2).toBeLessThanOrEqual(600);
  expect(checkDiary(JSON.parse(JSON.stringify(table.recorder.diary))).status).toBe('intact');
}

function playIdly(part: Part, guided: boolean): void {
  const table = new Table(part, guided);
  playOut(table, () => false);
  const review = table.finish();
  expect(review.complete).toBe(true);
  expect(faultsOf(review)).toEqual(review.steps.map(({ ref }) => `missed ${ref}`));
  expect(review.steps.map(({ ref }) => ref)).toEqual(expect.arrayContaining(scriptedFor(part)));
}

/** Makes a different mistake at each step, and keeps its own account of them. */
function playCarelessly(part: Part, guided: boolean): void {
  const table = new Table(part, guided);
  const seen = new Set<Task>();
  const made: string[] = [];
  playOut(table, ({ pending, timeline, clock }) => {
    const task = pending.find((each) => !seen.has(each));
    if (!task) return false;
    const turn = seen.add(task).size % 4;
    const right = rightFilling(part.scenario, task);
    const { deadline } = timeline.tasks.get(task)!;
    if (turn === 2 && deadline < Infinity) table.wall += Math.max(0, deadline - clock.now) + 5;
    if (turn === 1) {
      made.push(`missed ${task.ref}`);
      if (guided) return true;
    }
    if (table.look().clock.now >= deadline + 1) made.push(`late ${task.ref}`);
    made.push(...Object.keys(right.values!).map(() => `wrong ${task.ref}`));
    doStep(table, task, { option: right.option }, turn === 1 ? 'Non faccio nulla.' : undefined);
    return true;
  });
  const review = table.finish();
  const inPart = faultsOf(review).filter((fault) => part.own.some(({ ref }) => fault.endsWith(` ${ref}`)));
  expect(review.complete).toBe(true);
  expect(inPart.sort()).toEqual(made.sort());
}

describe.each(games)('$name', ({ plan, scenario }) => {
  const roles = castOf(plan, scenario).map(({ role }) => role.id);

  it('offers every role that its script names', () => {
    const named = scenario.injects.flatMap(({ from, to, expects }) => [
      from,
      to,
      ...expects.map((ref) => parseRef(ref).role),
    ]);
    expect(roles).toEqual(
      expect.arrayContaining(named.filter((id) => plan.roles.some((role) => role.id === id))),
    );
  });

  it.each(roles)(
    'is played to the end by %s: perfectly, idly and carelessly, in both modes',
    (role) => {
      const part = partOf(plan, scenario, role);
      for (const play of [playPerfectly, playIdly, playCarelessly])
        for (const guided of [true, false]) play(part, guided);
    },
    60_000,
  );
});
