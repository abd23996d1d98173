import { describe, expect, test } from 'vitest';
import type { Debrief } from '../../../src/debrief/analyse.ts';
import { parseOffset } from '../../../src/debrief/clocks/parse-offset.ts';
import { debriefJson } from '../../../src/debrief/output/json.ts';
import { debriefText } from '../../../src/debrief/output/text.ts';
import { cautions } from '../../../src/debrief/wording/cautions.ts';
import { debriefOf, openPost, revisedPlan } from '../support/debriefs.ts';
import { after } from '../support/diaries.ts';

const waits = ({ handoffs }: Debrief) =>
  handoffs.map(({ from, to, seconds }) => [from.role, to.role, seconds]);
const alarm = () => openPost('twr').tick('dirama-stato', 10);

describe('hand-offs', () => {
  test("run from the receiver's own sub-item", () => {
    const twr = openPost('twr')
      .tick('dirama-stato', 10, { item: 'vvf' })
      .tick('dirama-stato', 40, { item: 'ssa' });
    const debrief = debriefOf([
      twr,
      openPost('vvf').tick('conferma-avviso', 24),
      openPost('ssa').tick('conferma-avviso', 45),
      openPost('enac').tick('conferma-avviso', 50),
    ]);
    expect(waits(debrief)).toEqual([
      ['twr', 'vvf', 14],
      ['twr', 'ssa', 5],
    ]);
    expect(debrief.unsent.map(({ to }) => to.role)).toEqual(['enac']);
  });

  test('ignore a withdrawn tick, and follow corrected and late times', () => {
    const vvf = openPost('vvf')
      .tick('conferma-avviso', 11)
      .amend({ change: 'retract' }, 12)
      .tick('conferma-avviso', 30);
    const ssa = openPost('ssa')
      .tick('conferma-avviso', 300)
      .amend({ change: 'time', time: after(35) }, 310);
    const enac = openPost('enac').tick('conferma-avviso', 900, { happened: after(50) });
    expect(waits(debriefOf([alarm(), vvf, ssa, enac])).map(([, , seconds]) => seconds)).toEqual([20, 25, 40]);
  });

  test('flag a receipt before its sending', () => {
    const debrief = debriefOf([alarm(), openPost('vvf').tick('conferma-avviso', 4)]);
    expect(debriefJson(debrief).handoffs).toMatchObject([
      { from: 'twr', to: 'vvf', seconds: -6, clockProblem: true },
    ]);
    expect(debriefText(debrief)).toMatch(/Problema di orologio.*spuntato in ritardo/);
  });

  test('of a step with several senders count those who spoke before it', () => {
    const plan = revisedPlan('allarme', 'vvf', ([first, ...rest]) => [
      { ...first, answers: [...first.answers!, 'allarme/airgest/informa-enac'] },
      ...rest,
    ]);
    const vvf = openPost('vvf', 'allarme', { plan }).tick('conferma-avviso', 30);
    const airgest = (seconds: number) => openPost('airgest').tick('informa-enac', seconds);
    expect(waits(debriefOf([alarm(), vvf, airgest(25)]))).toEqual([
      ['twr', 'vvf', 20],
      ['airgest', 'vvf', 5],
    ]);
    expect(waits(debriefOf([alarm(), vvf, airgest(60)]))).toEqual([['twr', 'vvf', 20]]);
    expect(debriefOf([openPost('twr'), vvf, airgest(25)]).unsent).toEqual([]);
  });

  test('tell silence, a refusal and a missing diary apart', () => {
    const debrief = debriefOf([
      alarm(),
      openPost('vvf').say('Altro', 60),
      openPost('ssa').close(5),
      openPost('enac', 'emergenza').close(60),
      openPost('airgest').tick('conferma-avviso', 30, { status: 'not-done', reason: 'HEELP spento' }),
      openPost('infermeria-am').tick('conferma-avviso', 30, { status: 'not-applicable', reason: 'Chiusa' }),
    ]);
    expect(Object.fromEntries(debriefJson(debrief).unacknowledged.map(({ to, why }) => [to, why]))).toEqual({
      vvf: 'Nessuna conferma nel suo diario.',
      ssa: expect.stringContaining("finisce prima dell'invio"),
      enac: expect.stringContaining('non ha mai aperto'),
      airgest: expect.stringContaining('HEELP spento'),
    });
    expect(debrief.absent).toContainEqual({
      role: 'antincendio-am',
      name: 'Antincendio AM',
      phases: ['Allarme', 'Emergenza'],
      alerts: 1,
    });
    expect(debriefOf([alarm()]).absent.map(({ role }) => role)).not.toContain('118');
  });

  test('survive a revision of the plan', () => {
    const reworded = revisedPlan('allarme', 'vvf', (steps) =>
      steps.map((step) => ({ ...step, text: 'Riscritto' })),
    );
    const shortened = revisedPlan('allarme', 'ssa', (steps) => steps.slice(1));
    const debrief = debriefOf([
      alarm(),
      openPost('vvf', 'allarme', { plan: reworded }).tick('conferma-avviso', 24),
      openPost('ssa', 'allarme', { plan: shortened }).close(99),
    ]);
    expect(debrief.handoffs).toMatchObject([{ seconds: 14, to: { text: 'Riscritto' } }]);
    expect(debrief.unacknowledged).toEqual([]);
    expect(cautions(debrief).join()).toContain('versioni diverse');
  });
});

describe('clocks', () => {
  const skewed = () => [
    openPost('twr').zero(5).tick('dirama-stato', 10),
    openPost('vvf', 'allarme', { skew: -90 }).zero(5).tick('conferma-avviso', 24),
    openPost('ssa', 'allarme', { skew: 200 }).zero(5).tick('conferma-avviso', 40),
  ];
  const offsets = ({ clocks }: Debrief) => clocks.map(({ offset }) => offset);

  test('are lined up on the middle "ora zero", and the diaries stay as they were', () => {
    const files = skewed().map((post) => post.file());
    const before = structuredClone(files);
    const debrief = debriefOf(files);
    expect(offsets(debrief)).toEqual([0, 90, -200]);
    expect(waits(debrief)).toEqual([
      ['twr', 'vvf', 14],
      ['twr', 'ssa', 30],
    ]);
    expect(files).toEqual(before);
  });

  test('follow the reference and the offsets that the director sets', () => {
    const posts = skewed();
    const [twr, vvf] = posts.map(({ state }) => state.entries[0].hash);
    expect(offsets(debriefOf(posts, { reference: vvf }))).toEqual([-90, 0, -290]);
    expect(offsets(debriefOf(posts, { offsets: { [vvf]: 7 } }))).toEqual([0, 7, -200]);
    expect(offsets(debriefOf(posts, { offsets: { [twr]: 10 } }))).toEqual([10, 100, -190]);
  });

  test('ignore a withdrawn call, and a later call that one post missed', () => {
    const twr = openPost('twr').zero(5).zero(3600);
    const vvf = openPost('vvf', 'allarme', { skew: 20 }).zero(5).zero(100).amend({ change: 'retract' }, 101);
    expect(offsets(debriefOf([twr, vvf]))).toEqual([0, -20]);
  });

  test("do not lend one device's offset to the device that took over", () => {
    const relief = openPost('vvf', 'allarme', { skew: 60 }).zero(5).fork(0);
    relief
      .add({ kind: 'handover', from: 'Uno', to: 'Due', openSteps: [], faults: '', fromKey: 'a' }, 8)
      .tick('conferma-avviso', 24);
    const debrief = debriefOf([openPost('twr').zero(5).tick('dirama-stato', 10), relief]);
    expect(debrief.clocks.map(({ offset, basis }) => [offset, basis])).toEqual([
      [0, 'reference'],
      [-60, 'zero'],
      [0, 'none'],
    ]);
    expect(waits(debrief)).toEqual([['twr', 'vvf', 14]]);
  });

  test('show every post in one zone, through a change of hour', () => {
    const [twr, vvf] = [openPost('twr').say('Dopo', 100).diary(), openPost('vvf').say('In UTC', 200).diary()];
    twr.entries[2].offset = 120;
    for (const entry of vvf.entries) entry.offset = 0;
    const { timeline } = debriefJson(debriefOf([twr, vvf].map((diary) => openPost('twr').file({ diary }))));
    expect(timeline.slice(-3).map(({ at }) => at.slice(11))).toEqual([
      '10:00:00.000+01:00',
      '11:01:40.000+02:00',
      '11:03:20.000+02:00',
    ]);
  });

  test.each([
    ['-47', -47],
    ['+1:30', 90],
    ['−1.00.00', -3600],
    [' 12 s', 12],
    ['-0', 0],
    ['1:75', undefined],
    ['3,5', undefined],
    ['', undefined],
    ['99999999', undefined],
  ])('read the offset %j', (typed, seconds) => expect(parseOffset(typed)).toBe(seconds));
});

describe('milestones', () => {
  const twr = () => openPost('twr', 'incidente').tick('dirama-stato', 100);
  const vvf = (seconds: number) => openPost('vvf', 'incidente').tick('segnala-arrivo', 100 + seconds);

  test.each([
    [120, 'aim'],
    [121, 'within'],
    [180, 'within'],
    [181, 'over'],
    [-1, 'clock'],
  ])('judge a response of %i s as %s', (seconds, verdict) => {
    expect(debriefOf([twr(), vvf(seconds)]).milestones).toMatchObject([{ seconds, verdict }]);
  });

  test('give no time when either end is missing', () => {
    expect(debriefJson(debriefOf([vvf(60)])).milestones).toMatchObject([
      { verdict: 'no-start', seconds: null },
    ]);
    expect(debriefOf([twr(), openPost('vvf', 'incidente')]).milestones).toMatchObject([
      { verdict: 'not-reached' },
    ]);
  });

  test('count from the opening of the phase when they name no step', () => {
    const target = { kind: 'target', text: 'Avviso', within: 60, source: 'Prova' } as const;
    const plan = revisedPlan('emergenza', 'vvf', ([first, ...rest]) => [
      { ...first, parts: [target] },
      ...rest,
    ]);
    const post = openPost('vvf', 'allarme', { plan }).move('emergenza', 50).tick('conferma-avviso', 80);
    expect(debriefOf([post]).milestones).toMatchObject([{ seconds: 30, verdict: 'within' }]);
  });
});
