import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { EXAMPLE_PLAN, EXAMPLE_SHEET } from '../../src/site/example-plan.ts';
import { loadPlans } from '../../src/tools/load-plans.ts';

it("loads the plan that the adopters' guide prints", () => {
  const content = mkdtempSync(join(tmpdir(), 'diario-guide-'));
  onTestFinished(() => rmSync(content, { recursive: true }));
  mkdirSync(join(content, 'porto/checklists/incendio'), { recursive: true });
  writeFileSync(join(content, 'porto/plan.yaml'), EXAMPLE_PLAN);
  writeFileSync(join(content, 'porto/checklists/incendio/sala.mdx'), EXAMPLE_SHEET);
  expect(loadPlans(content)).toMatchObject([
    { id: 'porto', sheets: [{ steps: [{ id: 'dirama' }, { id: 'chiama' }] }] },
  ]);
});
