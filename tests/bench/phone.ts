import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { chromium, type BrowserContext, type Page } from '@playwright/test';
import { launchOptions } from '../browser/support/chromium.ts';

/** In the checkout, because the system's temporary folder may be in memory. */
const PROFILES = '.cache/profiles';

/** Lends a Chromium the size of a phone, with a new profile on disk. */
export async function withPhone<T>(use: (phone: BrowserContext) => Promise<T>): Promise<T> {
  mkdirSync(PROFILES, { recursive: true });
  const profile = mkdtempSync(join(PROFILES, 'phone-'));
  const phone = await chromium.launchPersistentContext(profile, {
    ...launchOptions,
    viewport: { width: 360, height: 740 },
  });
  phone.setDefaultTimeout(90_000);
  try {
    return await use(phone);
  } finally {
    await phone.close();
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}

export const waitUntilInstalled = (page: Page): Promise<void> =>
  page.locator('.site-footer .offline[data-state=ready]').waitFor({ state: 'attached' });

/**
 * Opens an address in a new tab at 4x CPU throttling, with the service worker asleep. `watch` runs in the
 * page from its start, and logs its result as JSON: waiting on the page itself would run Playwright's
 * own script in the time measured.
 */
export async function openSlowly<T>(
  phone: BrowserContext,
  address: string,
  watch: () => unknown,
): Promise<{ page: Page; result: T }> {
  const page = await phone.newPage();
  await page.addInitScript(watch);
  const session = await phone.newCDPSession(page);
  await session.send('ServiceWorker.enable');
  await session.send('ServiceWorker.stopAllWorkers');
  await session.send('ServiceWorker.disable');
  await setTimeout(1000);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  const [message] = await Promise.all([
    page.waitForEvent('console', (each) => each.type() === 'log'),
    page.goto(address),
  ]);
  return { page, result: JSON.parse(message.text()) };
}
