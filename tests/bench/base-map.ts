// Taking in a large orthophoto, and panning and zooming over it.
import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from '@playwright/test';
import { openExampleSearch, readSquareOnScreen, workshopNearExample } from '../browser/support/replay.ts';
import { withPhone } from './phone.ts';

/** Runs in the page. */
function watchStalls() {
  const watch = { longest: 0 };
  let last = performance.now();
  setInterval(() => {
    watch.longest = Math.max(watch.longest, -last + (last = performance.now()));
  }, 4);
  return watch;
}

export async function benchBaseMap(_: Browser, origin: string) {
  const { folder, run } = workshopNearExample();
  // The worst kind to read: in strips, with no overviews.
  run('gdal_translate -outsize 10500 9000 near.tif large.tif');
  const path = join(folder, 'large.tif');
  const file = `a GeoTIFF of ${Math.round(statSync(path).size / 1e6)} MB`;
  try {
    return await withPhone(async (profile) => {
      const page = await profile.newPage();
      await page.setViewportSize({ width: 1280, height: 800 });
      await page.goto(`${origin}/debriefing/`);
      await openExampleSearch(page);
      await page.getByRole('button', { name: 'Carta di base' }).click();
      const start = performance.now();
      await page.getByRole('dialog').locator('input').setInputFiles(path);
      while (!(await page.evaluate(readSquareOnScreen))) await page.waitForTimeout(100);
      const shown = performance.now() - start;
      await page.getByRole('button', { name: 'Indietro' }).click();
      await page.locator('.map-canvas').hover();
      const { x, y, width, height } = (await page.locator('.map-canvas').boundingBox())!;
      await page.waitForTimeout(1000);
      const watch = await page.evaluateHandle(watchStalls);
      for (const side of [1, -1, 1, -1]) {
        await page.mouse.move(x + width / 2, y + height / 2);
        await page.mouse.wheel(0, -300);
        await page.waitForTimeout(600);
        await page.mouse.down();
        await page.mouse.move(x + width / 2 + side * 250, y + height / 2 + side * 100, { steps: 30 });
        await page.mouse.up();
        await page.waitForTimeout(600);
      }
      const stall = await watch.evaluate(({ longest }) => longest);
      return [
        { name: `Base map, from choosing ${file} to seeing it`, value: shown, unit: 'ms' },
        {
          name: 'Base map, longest stall while panning',
          value: stall,
          unit: 'ms',
          target: 'under 100 ms',
          met: stall < 100,
        },
      ];
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
