// "Ora zero" called more than once, and how a doubt reaches each output.
import { expect, test } from 'vitest';
import { debriefCsv } from '../../../src/debrief/output/csv.ts';
import { debriefJson } from '../../../src/debrief/output/json.ts';
import { debriefText } from '../../../src/debrief/output/text.ts';
import { compare } from '../../../src/debrief/view/compare.ts';
import { exportReport } from '../../../src/pdf/report/export.ts';
import { debriefOf, openPost, type TestPost } from '../support/debriefs.ts';
import { after } from '../support/diaries.ts';
import { judge, testFonts } from '../support/pdf.ts';

const hearing = (role: string, calls: number[], skew = 0): TestPost =>
  calls.reduce((post, at) => post.zero(at), openPost(role, 'incidente', { skew }));
const twr = (...calls: number[]): TestPost => hearing('twr', calls).tick('dirama-stato', 1000).close(2000);
const arriving = (post: TestPost): TestPost =>
  post.tick('conferma-avviso', 1010).tick('segnala-arrivo', 1110).close(2000);
const takenOver = (post: TestPost, at: number, skew: number): TestPost =>
  post
    .fork(skew)
    .add({ kind: 'handover', from: 'Uno', to: 'Due', openSteps: [], faults: '', fromKey: 'a' }, at);
const response = (...args: Parameters<typeof debriefOf>) => debriefOf(...args).milestones[0];

const missedSecondCall = (): TestPost[] => [twr(10, 130), arriving(hearing('vvf', [10]))];

test('a missed call applies no offset, until the director says which one was heard', () => {
  const posts = missedSecondCall();
  expect(debriefJson(debriefOf(posts))).toMatchObject({
    clocks: [
      { basis: 'reference' },
      { basis: 'none', offsetSeconds: 0, candidates: [0, 120], uncertain: true },
    ],
    milestones: [{ seconds: 110, verdict: 'aim', uncertain: true, doubts: ['unpaired-zero'] }],
  });
  const offsets = { [posts[1].state.entries[0].hash]: 0 };
  expect(response(posts, { offsets })).toMatchObject({ seconds: 110, doubts: [] });
});

test('a takeover between two calls gives each device its own', () => {
  const relief = arriving(takenOver(hearing('vvf', [10], 40), 60, -75).zero(130));
  const debrief = debriefOf([twr(10, 130), hearing('ssa', [10, 130]), relief]);
  expect(debrief.clocks.map(({ offset }) => offset)).toEqual([0, -40, 75, 0]);
  expect(debrief.milestones).toMatchObject([{ seconds: 110, doubts: [] }]);
});

test.each([
  ['unequal gaps tell which call was missed', [10, 130, 400], [10, 130], []],
  ['equal gaps do not', [10, 130, 250], [10, 130], ['unpaired-zero']],
  ['gaps that differ are not the same calls', [10, 130], [130, 400], ['unpaired-zero']],
  ['a double tap is one call', [10], [10, 11], []],
  ['no call at all leaves the clocks apart', [10], [], ['no-zero']],
])('%s', (_, called, heard, doubts) => {
  const { seconds, ...milestone } = response([twr(...called), arriving(hearing('vvf', heard, 33))]);
  expect([seconds, milestone.doubts]).toEqual([doubts.length > 0 ? 143 : 110, doubts]);
});

test('an offset of an hour is applied, and is sure only after a second call', () => {
  const late = (...calls: number[]) => response([twr(...calls), arriving(hearing('vvf', calls, 3600))]);
  expect(late(10)).toMatchObject({ seconds: 110, doubts: ['large-offset'] });
  expect(late(10, 130)).toMatchObject({ seconds: 110, doubts: [] });
});

test('a clock set back after its "ora zero" is no longer trusted', () => {
  const vvf = arriving(hearing('vvf', [10], 50).say('Prima', 900).fork(0).say('Dopo', 901));
  expect(response([twr(10), vvf]).doubts).toEqual(['clock-set-back']);
});

test('the doubt is in the text, the CSV, the comparison and the report', async () => {
  const debrief = debriefOf(missedSecondCall());
  const report = await exportReport(debrief, {
    findings: [],
    signer: undefined,
    fonts: await testFonts(),
    now: after(0),
  });
  for (const output of [debriefText(debrief), judge(report).text()]) {
    const text = output.replace(/\s+/g, ' ');
    for (const wanted of [
      'Attesa massima: 10 s (incerto)',
      '1 traguardo incerto',
      "L'ora zero è stata chiamata più volte",
    ])
      expect(text).toContain(wanted);
    expect(text).toMatch(/Entro l'obiettivo .{0,200}?Incerto: orologi/);
  }
  const lines = debriefCsv(debrief).split('\r\n');
  expect(lines[0]).toMatch(/;Scadenza;Incerto perché$/);
  for (const type of ['Passaggio', 'Traguardo', 'Orologio'])
    expect(lines.findLast((line) => line.startsWith(`${type};`))).toMatch(/;orologi non allineati[^;]*$/);
  const sure = debriefOf([twr(10), arriving(hearing('vvf', [10]))]);
  expect(debriefText(sure)).not.toMatch(/incert/i);
  expect(compare(debrief, sure).milestones).toMatchObject([{ values: [110, 110], uncertain: [true, false] }]);
});
