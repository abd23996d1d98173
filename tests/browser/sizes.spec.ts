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

test('the whole offline site is at most 3 MB', () => expectWithin(siteSize(), BUDGETS.site));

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
