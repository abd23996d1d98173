// Who answers for what, when a role has several diaries or a diary takes something back.
import { expect, test } from 'vitest';
import { debriefJson } from '../../../src/debrief/output/json.ts';
import { debriefText } from '../../../src/debrief/output/text.ts';
import type { Source } from '../../../src/debrief/types.ts';
import { answersOf } from '../../../src/debrief/wording/answers.ts';
import { cautions } from '../../../src/debrief/wording/cautions.ts';
import { debriefOf, openPost, type TestPost } from '../support/debriefs.ts';
import { dataOf } from '../support/diaries.ts';

const idOf = ({ state }: TestPost): string => state.header.id;

test("one call's ticks do not cover the next call's omissions", () => {
  const call = (start: number) =>
    openPost('operatore', 'chiamata', { plan: dataOf('nue112'), shared: false, start });
  const [first, second] = [call(0), call(600).close(660)];
  for (const [index, { id }] of first.state.current!.steps.entries()) first.tick(id, index + 1);
  const debrief = debriefOf([first.close(60), second]);
  const due = second.state.current!.steps.filter(({ conditional }) => !conditional);
  expect(debriefJson(debrief).missed.map(({ diary, step }) => [diary, step])).toEqual(
    due.map(({ id }) => [idOf(second), id]),
  );
  expect(cautions(debrief).join()).toContain('Forse sono eventi distinti');
});

test('two team leaders each answer for their own steps and receipts', () => {
  const post = (role: string) => openPost(role, 'ricerca', { plan: dataOf('sar') }).zero(1);
  const [prompt, silent] = [post('ros').tick('ricevi-zona', 40).close(90), post('ros').close(90)];
  const json = debriefJson(debriefOf([post('dts').tick('assegna-zone', 10), prompt, silent]));
  expect(json.handoffs).toMatchObject([{ toDiary: idOf(prompt), seconds: 30 }]);
  expect(json.unacknowledged).toMatchObject([{ toDiary: idOf(silent), toStep: 'ricevi-zona' }]);
  expect(json.missed.filter(({ step }) => step === 'ricevi-zona')).toMatchObject([{ diary: idOf(silent) }]);
});

test('a diary opened for the wrong role is shown, is not judged, and stands in for nobody', () => {
  const wrong = openPost('vvf')
    .tick('conferma-avviso', 12)
    .move('incidente', 13)
    .add({ kind: 'close', openSteps: [], mistaken: true }, 900);
  const json = () => debriefJson(debriefOf([openPost('twr').tick('dirama-stato', 10), wrong]));
  expect(json().timeline.filter(({ post }) => post === 'VV.F. (ruolo sbagliato)')).toHaveLength(5);
  expect(json()).toMatchObject({
    handoffs: [],
    milestones: [],
    unopened: [],
    phases: [{ phase: 'allarme' }],
    diaries: [{}, { mistaken: true }],
  });
  expect(json().missed.filter(({ role }) => role === 'vvf')).toEqual([]);
  expect(json().absent).toContainEqual(expect.objectContaining({ role: 'vvf', alerts: 1 }));

  wrong.amend({ change: 'retract' }, 901);
  expect(json().handoffs).toMatchObject([{ to: 'vvf' }]);
  expect(json().missed.at(-1)).toMatchObject({ role: 'vvf', doubts: ['diary-open'] });
  expect(json().files).toMatchObject([{}, { notes: [expect.stringContaining('parziale')] }]);
});

test("a corrected event takes the diary's earlier exports with it", () => {
  const twr = openPost('twr');
  const early = twr.file();
  twr.add({ kind: 'correction', amends: 1, change: 'event', mode: 'reale', name: 'Vero' }, 5);
  const debrief = debriefOf([early, twr, openPost('vvf')], { event: idOf(twr) });
  expect(debrief.files.map(({ use }) => use)).toEqual(['superseded', 'used', 'other-event']);
  expect(debriefJson(debrief).event).toMatchObject({ mode: 'reale', name: 'Vero' });
});

test('a message shows its corrected route and what was added to it', () => {
  const twr = openPost('twr')
    .say('Fumo', 5, { from: 'Pilota', to: 'COE' })
    .amend({ change: 'route', from: 'Pilota', to: 'TWR', channel: 'Radio' }, 6)
    .add({ kind: 'detail', amends: 3, text: 'Motore destro' }, 7);
  expect(debriefJson(debriefOf([twr])).timeline[2].text).toMatch(
    /A: COE.*Dopo la correzione: Da: Pilota · A: TWR · Canale: Radio.*Motore destro/,
  );
});

test('a branch left behind does not keep a tick that the other withdrew', () => {
  const relief = openPost('vvf').tick('conferma-avviso', 12);
  const relieved = relief.fork().close(20);
  const debrief = debriefOf([
    openPost('twr').tick('dirama-stato', 10),
    relieved,
    relief.amend({ change: 'retract' }, 30).close(40),
  ]);
  expect(debrief.handoffs).toEqual([]);
  expect(debrief.missed.map(({ ref }) => ref)).toContain('allarme/vvf/conferma-avviso');
});

test('"Sono autentici?" is green only when every diary is intact and its key is known', () => {
  const card = (...keys: (Source['key'] & object)['status'][]) => {
    const files = keys.map((status, index) =>
      openPost(['twr', 'vvf'][index]).file({ key: { status, note: '' } }),
    );
    const [{ tone, claims }] = answersOf(debriefOf(files));
    return [tone, ...claims.map((claim) => `${claim.headline}: ${claim.tone}`)];
  };
  expect(card('unknown', 'unknown')).toEqual([
    'warning',
    '2 file integri su 2: ok',
    'Non accertata: warning',
  ]);
  expect(card('known', 'conflict')).toEqual([
    'warning',
    '2 file integri su 2: ok',
    '1 diario su 2 con chiave nota: warning',
  ]);
  expect(card('known', 'known')).toEqual([
    'ok',
    '2 file integri su 2: ok',
    '2 diari su 2 con chiave nota: ok',
  ]);
  expect(debriefText(debriefOf([openPost('twr')]))).toMatch(
    /Integrità: 1 file integro su 1\n +Provenienza: Non accertata/,
  );
});
