import AxeBuilder from '@axe-core/playwright';
import {
  test as base,
  expect,
  type BrowserContext,
  type BrowserContextOptions,
  type Page,
} from '@playwright/test';
import { serve } from './site.ts';

export { expect };

/** Collects what must never happen: a script error, a policy violation, a request to another origin. */
export function watch(context: BrowserContext, origin: string) {
  const problems: string[] = [];
  context.on('weberror', (error) => problems.push(String(error.error())));
  context.on('console', (message) => {
    if (message.text().includes('Content Security Policy')) problems.push(message.text());
  });
  context.on('request', (request) => {
    if (new URL(request.url()).origin !== origin && /^(http|ws|blob)/.test(request.url())) {
      problems.push(`request to ${request.url()}`);
    }
  });
  return problems;
}

export const test = base.extend<
  { newDevice: (options?: BrowserContextOptions) => Promise<Page> },
  { origin: string }
>({
  origin: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to find a fixture's needs
    async ({}, use) => {
      const site = await serve();
      await use(site.origin);
      site.close();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ origin }, use) => use(origin),
  context: async ({ context, origin }, use) => {
    const problems = watch(context, origin);
    await use(context);
    expect(problems).toEqual([]);
  },
  /** Opens another device: a page with storage and keys of its own. */
  newDevice: async ({ browser, origin }, use) => {
    const devices: { context: BrowserContext; problems: string[] }[] = [];
    await use(async (options) => {
      const context = await browser.newContext(options);
      devices.push({
        context,
        problems: watch(context, options?.baseURL ? new URL(options.baseURL).origin : origin),
      });
      return context.newPage();
    });
    for (const { context } of devices) await context.close();
    expect(devices.flatMap(({ problems }) => problems)).toEqual([]);
  },
});

/** The page as it stands passes axe at WCAG 2.2 AA, and neither it nor an open dialog scrolls sideways. */
export async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({
      resultTypes: ['violations'],
      runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'],
    })
    .analyze();
  const found = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
  expect(found, page.url()).toEqual([]);
  const overflow = await page.evaluate(() =>
    Math.max(
      ...[document.documentElement, ...document.querySelectorAll('dialog[open]')].map(
        (box) => box.scrollWidth - box.clientWidth,
      ),
    ),
  );
  expect(overflow, `sideways scrolling on ${page.url()}`).toBe(0);
}
