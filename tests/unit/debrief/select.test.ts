import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { choiceKey } from '../../../src/debrief/files/select.ts';
import { debriefCsv } from '../../../src/debrief/output/csv.ts';
import { debriefJson } from '../../../src/debrief/output/json.ts';
import { debriefText } from '../../../src/debrief/output/text.ts';
import { cautions } from '../../../src/debrief/wording/cautions.ts';
import { keyClashes, tooManyFiles } from '../../../src/debrief/wording/files.ts';
import { diaryOf, withoutPersonalData } from '../../../src/diary/chain.ts';
import { debriefOf, openPost, sourceOf } from '../support/debriefs.ts';

const uses = (...args: Parameters<typeof debriefOf>) => debriefOf(...args).files.map(({ use }) => use);

test('a later export replaces the one it extends, and a copy counts once', () => {
  const twr = openPost('twr');
  const early = twr.file();
  const late = twr.say('Dopo', 10).file();
  const debrief = debriefOf([early, late, twr.file()]);
  expect(debrief.files.map(({ use, keptAs }) => [use, keptAs])).toEqual([
    ['superseded', late],
    ['used', undefined],
    ['duplicate', late],
  ]);
  expect(debrief.timeline).toHaveLength(3);
  expect(uses([early, late, twr.file()], { included: { [choiceKey(late)]: false } })).toEqual([
    'used',
    'excluded',
    'excluded',
  ]);
});

test('branches are flagged, share their common entries and excuse each other', () => {
  const first = openPost('vvf').tick('conferma-avviso', 5);
  const second = first.fork().tick('predisponi-personale', 30);
  first.tick('avvisa-comando', 20);
  const debrief = debriefOf([first, second]);
  expect(debrief.files.map(({ branch }) => branch?.shared)).toEqual([3, 3]);
  expect(debrief.logs.map(({ label }) => label)).toEqual(['VV.F., ramo 1', 'VV.F., ramo 2']);
  expect(debrief.timeline.map(({ entry }) => entry.seq)).toEqual([1, 2, 3, 4, 4]);
  expect(debrief.missed.map(({ step }) => step.id)).toEqual(['resta-in-attesa', 'ricevi-fine']);
});

test('whatever exports of whatever branches arrive, each entry appears once and in time order', async () => {
  const trunk = openPost('twr').say('a', 50).say('b', 20);
  const branch = trunk.fork().say('c', 70);
  const chains = [
    branch.fork().say('d', 5),
    branch.say('e', 90),
    trunk.say('f', 60),
    openPost('vvf').say('g', 55),
  ];
  const exports = fc.array(fc.tuple(fc.nat(3), fc.integer({ min: 1, max: 6 })), {
    minLength: 1,
    maxLength: 8,
  });
  const property = fc.property(exports, (picks) => {
    const diaries = picks.map(([chain, length]) => diaryOf(chains[chain].state.entries.slice(0, length)));
    const { timeline } = debriefOf(diaries.map((diary) => sourceOf(diary)));
    const hashes = new Set(diaries.flatMap(({ entries }) => entries.map(({ hash }) => hash)));
    expect(timeline.map(({ entry }) => entry.hash).sort()).toEqual([...hashes].sort());
    expect(timeline.map(({ at }) => at)).toEqual(timeline.map(({ at }) => at).sort((a, b) => a - b));
  });
  await fc.assert(property, { seed: 5, numRuns: 150 });
});

test('a diary of another event stays out until it is chosen or taken in', () => {
  const stray = openPost('enac', 'allarme', { event: 'altra' });
  const files = [stray.file(), openPost('twr'), openPost('vvf')];
  expect(uses(files)).toEqual(['other-event', 'used', 'used']);
  expect(uses(files, { event: stray.state.header.id })).toEqual(['used', 'other-event', 'other-event']);
  const taken = debriefOf(files, { included: { [choiceKey(stray.file())]: true } });
  expect(taken.logs).toHaveLength(3);
  expect(cautions(taken).join()).toContain('inclusi a mano');
});

test('diaries with no shared id are one event only if plan, mode and time agree', () => {
  const lone = (role: string, more = {}) => openPost(role, 'allarme', { shared: false, ...more });
  const files = [
    lone('twr').say('x', 600),
    lone('vvf', { start: 300 }),
    lone('ssa', { start: 86_400 }),
    lone('enac', { mode: 'reale' }),
  ];
  expect(uses(files)).toEqual(['used', 'used', 'other-event', 'other-event']);
  expect(cautions(debriefOf(files)).join()).toContain('un solo evento');
  expect(debriefOf([openPost('twr'), lone('vvf')]).files.map(({ joined }) => joined)).toEqual([
    undefined,
    'by-time',
  ]);
});

test('altered data stays out, and is marked in every output once taken in', () => {
  const twr = openPost('twr').tick('dirama-stato', 10);
  const forged = openPost('vvf')
    .tick('conferma-avviso', 12)
    .say('Testo falso', 13)
    .file({ status: 'altered' });
  expect(debriefText(debriefOf([twr, forged]))).not.toContain('Testo falso');
  expect(debriefOf([twr, forged]).absent.map(({ role }) => role)).toContain('vvf');

  const taken = debriefOf([twr, forged], { included: { [choiceKey(forged)]: true } });
  const json = debriefJson(taken);
  const drawn = [...json.timeline, ...json.missed].filter(({ role }) => role === 'vvf');
  expect(new Set([...drawn, ...json.handoffs].map(({ unverified }) => unverified))).toEqual(new Set([true]));
  for (const output of [debriefText(taken), debriefCsv(taken)])
    expect(output.split('\n').find((line) => line.includes('Testo falso'))).toContain('NON VERIFICATO');
});

test('an altered copy neither replaces the signed diary nor displaces its times', () => {
  const [twr, vvf] = [openPost('twr').tick('dirama-stato', 10), openPost('vvf')];
  const forged = vvf
    .fork()
    .tick('conferma-avviso', 11)
    .tick('avvisa-comando', 12)
    .file({ status: 'altered' });
  const debrief = debriefOf([twr, vvf.tick('conferma-avviso', 90), forged], {
    included: { [choiceKey(forged)]: true },
  });
  expect(debrief.handoffs.map(({ seconds }) => seconds)).toEqual([80]);
  expect(debrief.missed.map(({ step }) => step.id)).toContain('avvisa-comando');
});

test('an altered diary with its entries shuffled can still be read when taken in', () => {
  const { entries } = openPost('twr')
    .tick('dirama-stato', 5)
    .amend({ change: 'retract' }, 6)
    .move('emergenza', 9)
    .diary();
  const broken = sourceOf(diaryOf([entries[0], entries[4], entries[3], entries[2]]), { status: 'altered' });
  const headless = sourceOf(diaryOf(entries.slice(1)), { status: 'altered' });
  const debrief = debriefOf([broken, headless], {
    included: { [broken.sha256]: true, [headless.sha256]: true },
  });
  expect(debrief.files.map(({ use }) => use)).toEqual(['used', 'no-diary']);
  expect(debriefText(debrief).match(/\[NON VERIFICATO\]/g)).toHaveLength(4);
});

test('personal data appears only when asked for, even from a shorter copy', () => {
  const twr = openPost('twr').say('', 5, { personal: { text: 'Nome riservato' } });
  const files = [twr.file(), sourceOf(withoutPersonalData(twr.say('Dopo', 9).diary()))];
  for (const each of [files, files.slice(0, 1)]) {
    const debrief = debriefOf(each);
    expect(
      [debriefText(debrief), debriefCsv(debrief), JSON.stringify(debriefJson(debrief))].join(),
    ).not.toContain('riservato');
  }
  expect(debriefText(debriefOf(files, { personal: true }))).toMatch(/Nome riservato[^]*Dopo/);
});

test('a second key on one diary stands out, unless a handover names the first', () => {
  const key = (fingerprint: string) => ({ signatures: [{ signer: 'TWR', fingerprint, valid: true }] });
  const twr = openPost('twr');
  const first = twr.file(key('a'));
  expect(keyClashes([first, twr.fork().say('Aggiunta', 5).file(key('b'))]).size).toBe(2);
  twr.add({ kind: 'handover', from: 'Uno', to: 'Due', openSteps: [], faults: '', fromKey: 'a' }, 9);
  expect(keyClashes([first, twr.file(key('b'))]).size).toBe(0);
});

test('200 files are accepted and 201 refused', () => {
  expect(tooManyFiles(200)).toBeUndefined();
  expect(tooManyFiles(201)).toMatch(/201 file.*200/);
});
