import { appendFileSync, cpSync, globSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { planData } from '../../../src/plan/checklists.ts';
import { recordsOf } from '../../../src/study/search/records.ts';
import { toolEntries } from '../../../src/study/search/tool-text.ts';
import { loadFolders } from '../../../src/tools/load-plans.ts';

const FIXTURE = 'tests/fixtures/porto';

function planWith(aids: string, question = 'Dove attracco?') {
  const scratch = mkdtempSync(join(tmpdir(), 'plan-'));
  onTestFinished(() => rmSync(scratch, { recursive: true }));
  const folder = join(scratch, 'porto');
  cpSync(FIXTURE, folder, { recursive: true });
  writeFileSync(join(folder, 'search.yaml'), aids);
  appendFileSync(join(folder, 'glossary.yaml'), '  everyday: [molo]\n');
  const [chapter] = globSync(join(folder, 'chapters/*.mdx'));
  writeFileSync(chapter, readFileSync(chapter, 'utf8').replace('---\n', `---\nquestions: ["${question}"]\n`));
  return loadFolders([folder])[0];
}

test('search aids reach the index, and leave the data for diaries and self-tests as it was', () => {
  const plan = planWith('roles: { sala: { everyday: [centralino], questions: ["Chi risponde?"] } }');
  expect(recordsOf(plan).flatMap(({ questions }) => questions)).toEqual(['Dove attracco?', 'Chi risponde?']);
  expect(Object.values(plan.aids!.terms)).toContainEqual({ everyday: ['molo'] });
  expect(planData(plan)).toEqual(planData(loadFolders([FIXTURE])[0]));
});

test('a mistake in them names the file and the fix', () => {
  expect(() => planWith('roles:\n  salla: {}')).toThrow(
    /search.yaml:2: Unknown role "salla". Use one of: .*sala/,
  );
  expect(() => planWith('everyday: [porto]', 'Dove attracco')).toThrow(/\.mdx:2: .*end it with "\?"/);
});

test("a tool's data is read whatever its shape, with names in place of ids", () => {
  const data = {
    source: '§ 4',
    centres: [{ id: 'nord', name: 'Centrale Nord' }],
    provinces: [{ name: 'Lecco', prefixes: ['0341'], centre: 'nord', people: 337912, rank: 2 }],
  };
  expect(toolEntries(data)).toEqual([['Centrale Nord'], ['Lecco', '0341', 'Centrale Nord', '337912']]);
});
