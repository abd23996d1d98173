import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { loadExamples } from '../../../src/build/examples.ts';
import { analyse } from '../../../src/debrief/analyse.ts';
import { playExample } from '../../../src/debrief/example.ts';
import { linkTo } from '../../../src/debrief/findings.ts';
import { debriefJson } from '../../../src/debrief/output/json.ts';
import { compare } from '../../../src/debrief/view/compare.ts';
import { exportExample } from '../../../src/pdf/example.ts';
import { exportReport } from '../../../src/pdf/report/export.ts';
import { planData } from '../../../src/plan/checklists.ts';
import { loadFolders } from '../../../src/tools/load-plans.ts';
import { createSigner } from '../../../src/signature/signer.ts';
import { sourcesOf } from '../../../src/verify/debrief-sources.ts';
import { verifyFile } from '../../../src/verify/file.ts';
import { debriefOf, sourceOf } from '../support/debriefs.ts';
import { after, START } from '../support/diaries.ts';
import { judge, strayWords, testFonts } from '../support/pdf.ts';
import { pdfaProblems } from '../support/pdfa.ts';

const [plan] = loadFolders(['content/pea']);
const [first, second] = loadExamples(plan).map((example) => playExample(example, planData(plan)));
const [before, later] = [first, second].map((diaries) => debriefOf(diaries.map((diary) => sourceOf(diary))));

test('the made-up drill has what it promises', () => {
  const json = debriefJson(before);
  expect(json.event).toMatchObject({
    name: expect.stringContaining('Esempio inventato'),
    mode: 'esercitazione',
  });
  expect(before.clocks.map(({ offset }) => offset)).toEqual([0, -47, 32, -95, 8, 0]);
  expect(before.phases.map(({ list }) => list.phase)).toEqual(['emergenza', 'incidente']);
  expect(json.handoffs[0]).toMatchObject({ from: 'twr', to: 'vvf', seconds: 14 });
  expect(json.handoffs.filter(({ slow, clockProblem }) => slow || clockProblem)).toMatchObject([
    { from: 'ssa', to: '118', seconds: 225 },
  ]);
  expect(json.missed).toMatchObject([
    { role: 'airgest', outcome: 'not-done' },
    { role: 'enac', step: 'informa-ansv', outcome: 'missed' },
  ]);
  expect(json.milestones).toMatchObject([{ role: 'vvf', seconds: 155, verdict: 'within' }]);
  expect(['late', 'withdrawn'].map((flag) => json.timeline.filter((row) => row[flag]).length)).toEqual([
    1, 1,
  ]);
});

test('two drills are compared step by step', () => {
  const { counts, milestones, handoffs, steps } = compare(before, later);
  expect(counts[0].values).toEqual([2, 0]);
  expect(milestones.map(({ values }) => values)).toEqual([[155, 112]]);
  expect(handoffs.find(({ name }) => name === 'Da S.S.A. a 118')!.values).toEqual([225, 25]);
  expect(steps.map(({ values }) => values)).toEqual([
    ['Non eseguito', 'Fatto'],
    ['Omesso', 'Fatto'],
  ]);
});

test.each([
  ['{ at: "0:20", done: inventato }', /prova.yaml:10: .*no step "inventato"/],
  ['{ at: "0:01", zero: true }', /prova.yaml:10: .*before the line above/],
  ['{ at: "0:20", undo: dirama-stato }', /prova.yaml:10: /],
  ['{ at: "0:20", phase: nessuna }', /prova.yaml:10: .*no checklist for "nessuna"/],
])('the script line %s fails the build on its line', (line, message) => {
  const folder = mkdtempSync(join(tmpdir(), 'diario-example-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'examples'));
  const head =
    'name: prova\nstart: 2026-05-12T10:00:00+02:00\nvariant: oltre-due\nposts:\n  - role: twr\n    operator: Operatore TWR\n    clock: 0\n    log:';
  writeFileSync(
    join(folder, 'examples/prova.yaml'),
    `${head}\n      - { at: "0:10", phase: allarme }\n      - ${line}\n`,
  );
  expect(() => loadExamples(plan, folder)).toThrow(message);
});

test(
  'the report is a signed PDF/A with the timings, the findings and the hash of each file',
  { timeout: 60_000 },
  async () => {
    const tools = { fonts: await testFonts(), now: after(0) };
    const files = [];
    for (const diary of first) {
      const { name, bytes } = await exportExample(diary, tools);
      files.push({ name, verification: await verifyFile(bytes) });
    }
    const debrief = analyse(sourcesOf(files));
    const findings = [
      {
        id: '1',
        event: '',
        text: 'Linea occupata',
        entries: [linkTo(debrief.timeline[20])],
        action: 'Seconda linea',
        owner: 'S.S.A.',
        due: '30/06/2026',
      },
    ];
    const bytes = await exportReport(debrief, {
      ...tools,
      findings,
      signer: await createSigner('Direzione', START),
    });

    const pdf = judge(bytes);
    const text = pdf.text();
    const hashes = files.map(({ verification }) => verification.sha256);
    for (const wanted of [
      'ESERCITAZIONE',
      '3 min 45 s',
      "Informa l'ANSV.",
      'Seconda linea',
      '30/06/2026',
      'non una misura di conformità',
      ...hashes,
    ])
      expect(text).toContain(wanted);
    expect(pdf.signatures()).toMatch(/Total document signed[^]*Signature is Valid/);
    expect(pdf.attachment()).toMatchObject({
      format: 'diario-di-sala-debriefing',
      version: 1,
      findings,
      handoffs: JSON.parse(JSON.stringify(debriefJson(debrief).handoffs)),
    });
    expect([pdfaProblems(bytes), strayWords(bytes)]).toEqual([[], []]);
    expect(await verifyFile(bytes)).toMatchObject({ status: 'intact', entries: debrief.timeline.length });
    bytes[2000] ^= 1;
    expect((await verifyFile(bytes)).status).toBe('altered');
  },
);
