import { expect, test } from 'vitest';
import { countsOf } from '../../../src/debrief/judge/conduct.ts';
import { debriefJson } from '../../../src/debrief/output/json.ts';
import { debriefText } from '../../../src/debrief/output/text.ts';
import { checkDiary } from '../../../src/diary/read.ts';
import { debriefOf, openPost, sourceOf, type TestPost } from '../support/debriefs.ts';
import { after, dataOf } from '../support/diaries.ts';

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

test.each([
  [120, 'overtaken'],
  [121, 'missed'],
])('stepping down after %i s leaves the open steps %s, with or without a tick', (seconds, outcome) => {
  for (const post of [openPost('vvf', 'emergenza'), openPost('vvf', 'emergenza').tick('conferma-avviso', 5)])
    expect(outcomes(post.move('allarme', seconds), 'emergenza')['avvisa-comando']).toBe(outcome);
});

test('an idle hour has every omission and its milestone, unless the phase is withdrawn', () => {
  const post = (): TestPost => openPost('vvf', 'incidente');
  const idle = debriefOf([post().move('emergenza', 3600).close(3601)]);
  const working = debriefOf([post().tick('conferma-avviso', 5).move('emergenza', 3600).close(3601)]);
  expect(idle.missed).toHaveLength(working.missed.length + 1);
  expect(idle.milestones).toMatchObject([{ verdict: 'not-reached', doubts: [] }]);
  expect(outcomes(openPost('vvf').move('emergenza', 3600))['avvisa-comando']).toBe('missed');

  const withdrawn = post()
    .move('emergenza', 3600)
    .add({ kind: 'correction', amends: 2, change: 'retract' }, 3601);
  expect(outcomes(withdrawn, 'incidente')).toEqual({});
  expect(debriefOf([withdrawn])).toMatchObject({
    milestones: [],
    phases: [{ list: { phase: 'emergenza' } }],
  });
  expect(
    outcomes(withdrawn.add({ kind: 'correction', amends: 2, change: 'restore' }, 3602), 'incidente'),
  ).toMatchObject({
    'avvisa-comando': 'missed',
  });
});

test('brief stays in one phase add up', () => {
  const post = openPost('vvf', 'emergenza').move('allarme', 100).move('emergenza', 110).move('allarme', 200);
  expect(outcomes(post, 'emergenza')['avvisa-comando']).toBe('missed');
});

test('a post that never opens a phase of the event is named', () => {
  const debrief = debriefOf([openPost('twr').move('incidente', 60), openPost('vvf').close(900)]);
  expect(debriefJson(debrief).unopened).toMatchObject([{ role: 'vvf', phase: 'incidente' }]);
  expect(debriefText(debrief)).toMatch(/CHECKLIST PREVISTE E MAI APERTE\n.*\n- VV.F. \| Fase: Incidente/);
});

test.each([
  ['pea', 'incidente', 'enac', true],
  ['nue112', 'chiamata', 'operatore', true],
  ['pea', 'incidente', 'coe', false],
  ['pea', 'incidente', 'vettore', false],
  ['pea', 'assistenza', 'enac', false],
  ['comunale', 'livello-3', 'roe', false],
  ['sar', 'ricerca', 'dts', false],
  ['bottone-rosso', 'livello-3', 'con', false],
])('%s/%s/%s done backwards, in a version 1 file, is out of order: %s', (plan, phase, role, expected) => {
  // The checklists of a version 1 file tie no step to a choice.
  const checklists = dataOf(plan).checklists.map(({ questions, ...list }) => ({
    ...list,
    steps: list.steps.map(({ when, ...step }) => step),
  }));
  const post = openPost(role, phase, { plan: { ...dataOf(plan), checklists } });
  for (const [index, { id }] of post.state.current!.steps.toReversed().entries()) post.tick(id, index + 1);
  const { status, diary } = checkDiary(JSON.parse(JSON.stringify(post.diary())));
  expect([status, diary!.version]).toEqual(['intact', 1]);
  expect(countsOf(debriefOf([sourceOf(diary!)]).conducts[0]).outOfOrder > 0).toBe(expected);
});

test('two steps that restate one action of the source may be done either way round', () => {
  const ssa = openPost('ssa');
  const [first, second] = ssa.state.current!.steps.filter(({ source }) => source === '2');
  expect(outOfOrder(ssa.tick(second.id, 1).tick(first.id, 2))).toEqual([]);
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
