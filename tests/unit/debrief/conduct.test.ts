import { expect, test } from 'vitest';
import { countsOf } from '../../../src/debrief/judge/conduct.ts';
import { debriefOf, openPost, type TestPost } from '../support/debriefs.ts';
import { after } from '../support/diaries.ts';

const stepsOf = (post: TestPost) => debriefOf([post]).conducts[0].steps;
const outcomes = (post: TestPost, phase = 'allarme') =>
  Object.fromEntries(
    stepsOf(post).flatMap(({ list, step, outcome }) => (list.phase === phase ? [[step.id, outcome]] : [])),
  );
const outOfOrder = (post: TestPost) =>
  stepsOf(post).flatMap(({ step, outOfOrder }) => (outOfOrder ? [step.id] : []));

test('each kind of open step is told apart, and only two are omissions', () => {
  const twr = openPost('twr')
    .tick('dirama-stato', 5)
    .tick('trasmetti-dati', 10, { status: 'not-done', reason: 'HEELP in avaria' })
    .tick('trasmetti-radio', 15, { status: 'not-applicable', reason: 'Già a terra' })
    .tick('dirama-fine', 20, { option: 'fine' })
    .amend({ change: 'retract' }, 25);
  expect(outcomes(twr)).toEqual({
    'dirama-stato': 'done',
    'contatta-guardia-costiera': 'conditional',
    'trasmetti-dati': 'not-done',
    'trasmetti-radio': 'not-applicable',
    'dirama-fine': 'missed',
  });
  const { missed, conducts } = debriefOf([twr]);
  expect(missed.map(({ step }) => step.id)).toEqual(['trasmetti-dati', 'dirama-fine']);
  expect(countsOf(conducts[0])).toEqual({
    done: 1,
    notApplicable: 1,
    missed: 1,
    notDone: 1,
    overtaken: 0,
    outOfOrder: 0,
    corrected: 1,
    late: 0,
  });
});

test('an escalation overtakes the steps not yet reached, but not one that was skipped', () => {
  const vvf = openPost('vvf')
    .tick('conferma-avviso', 5)
    .tick('predisponi-personale', 10)
    .tick('ricevi-fine', 15)
    .move('emergenza', 20);
  expect(outcomes(vvf)).toMatchObject({ 'avvisa-comando': 'missed', 'resta-in-attesa': 'overtaken' });
  expect(outcomes(vvf, 'emergenza')['avvisa-comando']).toBe('missed');
});

test('stepping down excuses nothing, unless the phase was never touched', () => {
  const post = () => openPost('vvf', 'emergenza');
  expect(outcomes(post().tick('conferma-avviso', 5).move('allarme', 9), 'emergenza')['avvisa-comando']).toBe(
    'missed',
  );
  expect(outcomes(post().move('allarme', 9), 'emergenza')['avvisa-comando']).toBe('overtaken');
});

test('a step half ticked is missed, and names the items left', () => {
  const [step] = debriefOf([
    openPost('airgest').tick('conferma-avviso', 2).tick('ascolto-radio', 5, { item: 'def' }),
  ]).missed;
  expect([step.step.id, step.openItems]).toEqual(['ascolto-radio', [expect.stringContaining('CF')]]);
});

test('only the step that moved is out of order', () => {
  const ticks = (...steps: string[]) =>
    steps.reduce((post, step, index) => post.tick(step, index + 1), openPost('vvf'));
  expect(
    outOfOrder(ticks('avvisa-comando', 'predisponi-personale', 'resta-in-attesa', 'conferma-avviso')),
  ).toEqual(['conferma-avviso']);
  expect(
    outOfOrder(ticks('resta-in-attesa', 'conferma-avviso', 'avvisa-comando', 'predisponi-personale')),
  ).toEqual(['resta-in-attesa']);
});

test('a late entry is judged by when it happened, and a clock set back by the sequence', () => {
  const late = openPost('vvf')
    .tick('avvisa-comando', 20)
    .tick('conferma-avviso', 30, { happened: after(10) });
  expect(countsOf(debriefOf([late]).conducts[0])).toMatchObject({ outOfOrder: 0, late: 1 });
  expect(outOfOrder(openPost('vvf').tick('conferma-avviso', 500).tick('avvisa-comando', 20))).toEqual([]);
});
