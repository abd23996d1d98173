import { setTimeout as sleep } from 'node:timers/promises';
import type { Locator, Page } from '@playwright/test';

/** Waits until the screen takes taps again, as a person who looks before tapping does. */
export const settled = (page: Page) =>
  page.locator('html:not([data-settling])').waitFor({ state: 'attached' });

/**
 * Two real touches at one spot, `gap` milliseconds apart. The second does not wait for the page, and
 * lands on whatever is there by then. `across` is where on the target, from 0 at its left to 1.
 */
export async function doubleTap(target: Locator, gap = 150, across = 0.5) {
  const page = target.page();
  await target.waitFor();
  await settled(page);
  await target.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  // Waits until it is still, with nothing over it.
  await target.hover({ trial: true });
  const box = (await target.boundingBox())!;
  const touchPoints = [{ x: box.x + box.width * across, y: box.y + box.height / 2 }];
  const input = await page.context().newCDPSession(page);
  const touch = () =>
    Promise.all([
      input.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints }),
      input.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] }),
    ]);
  await Promise.all([touch(), sleep(gap).then(touch)]);
  await input.detach();
}
