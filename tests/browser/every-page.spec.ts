import { existsSync } from 'node:fs';
import { POLICY } from '../../src/site/policy.ts';
import { IS_LONG_RUN } from './support/long.ts';
import { pagesOf } from './support/site.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const BATCHES = IS_LONG_RUN ? 6 : 2;

/** The template that makes a page: `/pea/allarme/twr/` and `/sar/ricerca/dts/` are of one kind. */
function kindOf(path: string) {
  const [first, second, third] = path.split('/').filter(Boolean);
  if (!existsSync(`content/${first}`)) return path;
  const isOwnRoute = !third || existsSync(`src/pages/[plan]/${second}`);
  return isOwnRoute ? `plan/${second}` : 'checklist';
}

/** Every page in the long run. The short one has the first and the last page of each kind. */
function sweptPages() {
  if (IS_LONG_RUN) return pagesOf();
  return [...Map.groupBy(pagesOf(), kindOf).values()].flatMap((pages) => [
    ...new Set([pages[0], pages.at(-1)]),
  ]);
}

test.describe.configure({ mode: 'parallel' });

// The fixture also fails a test on a script error, a policy violation or a request to another origin.
for (let batch = 0; batch < BATCHES; batch++) {
  const colorScheme = batch % 2 ? 'dark' : 'light';
  test(`pages pass axe and fit 360 px: batch ${batch + 1}, ${colorScheme}`, async ({ page }) => {
    test.setTimeout(900_000);
    await page.emulateMedia({ colorScheme });
    for (const path of sweptPages().filter((_, index) => index % BATCHES === batch)) {
      await page.goto(path);
      await expect(page.locator('astro-island[ssr], #post[data-plan]:not(:has(.start))')).toHaveCount(0);
      await expect(page.locator('meta[http-equiv="Content-Security-Policy"]')).toHaveAttribute(
        'content',
        POLICY,
      );
      await expectAccessible(page);
    }
  });
}

test('the policy stops inline script', async ({ browser, origin }) => {
  const page = await browser.newPage();
  await page.goto(origin);
  await page.evaluate(() =>
    document.body.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' })),
  );
  expect(await page.evaluate(() => window.ran)).toBeUndefined();
  await page.close();
});
