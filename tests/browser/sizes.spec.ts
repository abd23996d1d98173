import { BUDGETS, CHECKLIST_CEILING, checklistSize, proseSize, siteSize } from './support/sizes.ts';
import { expect, test } from './support/test.ts';

function expectWithin(bytes: number, budget: number) {
  expect(bytes).toBeGreaterThan(0);
  expect(bytes).toBeLessThanOrEqual(budget);
}

test('a prose page loads at most 5 kB of script', async ({ page }) =>
  expectWithin(await proseSize(page), BUDGETS.prose));

test('a checklist loads at most 43 kB of script', async ({ page }) =>
  expectWithin(await checklistSize(page), CHECKLIST_CEILING));

test('the whole offline site is at most 3.5 MB', () => expectWithin(siteSize(), BUDGETS.site));

test('a checklist names in its page every script that it needs for a tick', async ({ page, request }) => {
  const html = await (await request.get('/pea/incidente/vvf/')).text();
  const scripts: string[] = [];
  page.on('request', (each) => each.url().endsWith('.js') && scripts.push(new URL(each.url()).pathname));
  await checklistSize(page);
  expect(scripts.length).toBeGreaterThan(3);
  expect(
    scripts.filter((path) => !html.includes(` href="${path}"`) && !html.includes(` src="${path}"`)),
  ).toEqual([]);
});

for (const address of ['/pea/incidente/vvf/', '/diario/'])
  test(`${address} waits for no style sheet of a screen that loads on demand`, async ({ request }) => {
    const html = await (await request.get(address)).text();
    const links = [...html.matchAll(/<link rel="stylesheet" href="([^"]+)"/g)].map(([, href]) => href!);
    const sheets = await Promise.all(links.map(async (href) => (await request.get(href)).text()));
    const rules = sheets.join('').match(/\.[a-z][a-z-]+/g);
    expect(rules).toContain('.step');
    for (const lazy of ['.map-canvas', '.track-row', '.call-options', '.dispatch-chart', '.form-tabs'])
      expect(rules).not.toContain(lazy);
  });
