import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import type { Browser, Page } from '@playwright/test';
import { peakMemory, renderers, timeExport } from './export.ts';
import { MISSIONS, restoreLargeSearch, TRACKS } from './large-search.ts';
import { percentile } from './statistics.ts';

const RUNS = 3;
const LAPTOP = { width: 1366, height: 768 };

/**
 * Runs in the page from its start. It goes to the map as soon as each button is there, and logs when the
 * tracks' blue is on a canvas. Each tap waits out the guard against double taps, as a person's would.
 */
async function openMapAtOnce() {
  const frame = () => new Promise(requestAnimationFrame);
  for (const label of [/^Moduli/, /^Registro/, /^Mappa/]) {
    const find = () =>
      [...document.querySelectorAll('button')].find(
        (button) => !button.disabled && label.test(button.textContent!.trim()),
      );
    while (!find() || document.documentElement.dataset.settling !== undefined) await frame();
    find()!.click();
  }
  const showsTracks = (canvas: HTMLCanvasElement) => {
    if (canvas.width === 0) return false;
    const { data } = canvas.getContext('2d')!.getImageData(0, canvas.height >> 1, canvas.width, 8);
    return data.some((_, index) => index % 4 === 0 && data[index + 2] > data[index] + 80);
  };
  while (![...document.querySelectorAll<HTMLCanvasElement>('.map-canvas canvas')].some(showsTracks))
    await frame();
  while (document.querySelector('[data-painting]')) await frame();
  await frame();
  console.log(performance.now());
}

/** The longest time between two frames while the map is dragged about, the redrawing after each drag included. */
async function longestStall(page: Page) {
  const box = (await page.locator('.map-canvas').boundingBox())!;
  const watcher = await page.evaluateHandle(() => {
    const seen = { longest: 0, last: performance.now(), isOver: false };
    const onFrame = () => {
      seen.longest = Math.max(seen.longest, performance.now() - seen.last);
      seen.last = performance.now();
      if (!seen.isOver) requestAnimationFrame(onFrame);
    };
    requestAnimationFrame(onFrame);
    return seen;
  });
  const readout = () => page.locator('.map-readout').innerText();
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  for (const [right, down] of [
    [250, 120],
    [-250, 100],
    [-200, -220],
    [200, 0],
  ]) {
    await page.mouse.move(x, y);
    const before = await readout();
    await page.mouse.down();
    await page.mouse.move(x + right, y + down, { steps: 25 });
    await page.mouse.up();
    await page.waitForTimeout(700);
    await page.mouse.move(x, y);
    await page.waitForTimeout(100);
    if ((await readout()) === before) throw new Error('The drag that was timed did not move the map.');
  }
  return watcher.evaluate((seen) => ((seen.isOver = true), seen.longest));
}

export async function benchSearch(browser: Browser, origin: string) {
  const context = await browser.newContext({ serviceWorkers: 'block', viewport: LAPTOP });
  context.setDefaultTimeout(300_000);
  try {
    const address = await restoreLargeSearch(context, origin);

    const [openings, stalls]: number[][] = [[], []];
    let [memory, exported] = [0, { time: 0, path: '' }];
    for (let run = 1; run <= RUNS; run++) {
      const page = await context.newPage();
      await page.addInitScript(openMapAtOnce);
      const [message] = await Promise.all([
        page.waitForEvent('console', (each) => each.type() === 'log'),
        page.goto(address),
      ]);
      openings.push(Number(message.text()));
      await page.waitForTimeout(1000);
      const whole = await longestStall(page);
      for (let step = 0; step < 2; step++) await page.getByRole('button', { name: 'Ingrandisci' }).click();
      await page.waitForTimeout(1000);
      stalls.push(Math.max(whole, await longestStall(page)));
      if (run === RUNS) {
        while ((await page.getByRole('dialog').count()) > 0)
          await page.getByRole('dialog').last().getByRole('button', { name: 'Indietro' }).click();
        exported = await timeExport(page);
      }
      memory = Math.max(memory, ...(await renderers(browser)).map(peakMemory));
      await page.close();
    }

    const [{ status }] = JSON.parse(
      execFileSync('node', ['lib/diario.js', 'verify', '--json', exported.path], { encoding: 'utf8' }),
    );
    const attached = parseInt(execFileSync('pdfdetach', ['-list', exported.path], { encoding: 'utf8' })) - 1;
    const under = (name: string, value: number, unit: string, limit: number) => ({
      name,
      value,
      unit,
      target: `under ${limit}`,
      met: value < limit,
    });
    return [
      under(
        `Opening the map of ${MISSIONS} missions and ${TRACKS} tracks`,
        percentile(openings, 0.5),
        'ms',
        3000,
      ),
      under('Longest stall while panning it', percentile(stalls, 0.5), 'ms', 100),
      under('Peak memory, from opening to the signed PDF', memory, 'MB', 500),
      {
        name: `Its signed PDF, ${(statSync(exported.path).size / 2 ** 20).toFixed(1)} MB`,
        value: exported.time,
        unit: 'ms',
        target: 'verifies, with every track',
        met: status === 'intact' && attached === TRACKS,
      },
    ];
  } finally {
    await context.close();
  }
}
