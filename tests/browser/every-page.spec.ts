import { POLICY } from '../../src/site/policy.ts';
import { pagesOf } from './support/site.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const BATCHES = 6;

test.describe.configure({ mode: 'parallel' });

// The fixture also fails a test on a script error, a policy violation or a request to another origin.
for (let batch = 0; batch < BATCHES; batch++) {
  const colorScheme = batch % 2 ? 'dark' : 'light';
  test(`every page passes axe and fits 360 px: batch ${batch + 1}, ${colorScheme}`, async ({ page }) => {
    test.setTimeout(900_000);
    await page.emulateMedia({ colorScheme });
    for (const path of pagesOf().filter((_, index) => index % BATCHES === batch)) {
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
