import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, globSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { chromium, type Page } from '@playwright/test';
import { launchOptions } from './support/chromium.ts';
import { startDiary, tick } from './support/operator.ts';
import { slotOf, storedEntries } from './support/stored.ts';
import { expect, test } from './support/test.ts';

const KILLS = 50;

/** Starts Chromium in a process group of its own, so that all of it can be killed at once. */
async function launch(profile: string) {
  const flags = [
    '--headless',
    '--disable-gpu',
    '--no-first-run',
    '--remote-debugging-port=0',
    `--user-data-dir=${profile}`,
  ];
  if (process.getuid?.() === 0) flags.push('--no-sandbox');
  const child = spawn(launchOptions.executablePath!, [...launchOptions.args, ...flags, 'about:blank'], {
    detached: true,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const exited = once(child, 'exit');
  const address = await new Promise<string>((resolve) =>
    child.stderr.on('data', (text) => {
      const found = /ws:\/\/\S+/.exec(String(text));
      if (found) resolve(found[0]);
    }),
  );
  const [context] = (await chromium.connectOverCDP(address)).contexts();
  context.setDefaultTimeout(60_000);
  await context.addInitScript(() => delete Navigator.prototype.serviceWorker);
  return { page: await context.newPage(), kill: () => (process.kill(-child.pid!, 'SIGKILL'), exited) };
}

test(`${KILLS} kills during rapid ticking lose nothing that was shown as saved`, async ({ origin }) => {
  test.setTimeout(900_000);
  const profile = mkdtempSync(join(tmpdir(), 'profile-'));
  const shown = new Map<string, number>();
  let cutShort = 0;

  for (let round = 0; round <= KILLS; round++) {
    const { page, kill } = await launch(profile);
    try {
      await page.goto(`${origin}/pea/controlli/airgest/`);
      for (const [slot, last] of round === KILLS ? shown : [...shown].slice(-1)) {
        const stored = await storedEntries(page, slot);
        expect(stored.length, `after kill ${round}`).toBeGreaterThanOrEqual(last);
        if (round === KILLS && stored.length < 80) cutShort++;
      }
      if (round === KILLS) break;

      if (round > 0) await page.getByText('È un altro evento').click();
      await page.getByLabel('Il tuo nome').fill('Operatore Airgest');
      await page.getByRole('button', { name: 'Apri il diario' }).click();
      await page.locator('.log').waitFor();
      const slot = slotOf(page);
      const killAt = 4 + ((round * 7) % 23);
      const reached = new Promise((resolve) =>
        page.on('console', (message) => {
          const seq = Number(/^Salvata n\. (\d+)/.exec(message.text())?.[1] ?? 0);
          shown.set(slot, Math.max(seq, shown.get(slot) ?? 0));
          if (seq >= killAt) resolve(seq);
        }),
      );
      await page.evaluate(() => {
        const line = document.querySelector('.last-entry')!;
        new MutationObserver(() => console.log(line.textContent)).observe(line, {
          subtree: true,
          characterData: true,
          childList: true,
        });
        const boxes = [...document.querySelectorAll<HTMLElement>('.step-parts [type=checkbox]')];
        setInterval(() => boxes.pop()?.click(), 5);
      });
      const stalled = setTimeout(60_000, 'stalled', { ref: false });
      expect(await Promise.race([reached, stalled])).not.toBe('stalled');
    } finally {
      await kill();
    }
  }
  rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  expect(shown.size).toBe(KILLS);
  // Otherwise the kills came after the ticking, and proved nothing.
  expect(cutShort).toBeGreaterThan(KILLS / 2);
});

test('a write torn by one crash does not cost the database at the next', async ({ origin }) => {
  test.setTimeout(300_000);
  const profile = mkdtempSync(join(tmpdir(), 'profile-'));
  const untilKilled = async <T>(use: (page: Page) => Promise<T>) => {
    const { page, kill } = await launch(profile);
    return use(page).finally(kill);
  };
  const logs = () => globSync(join(profile, 'Default/IndexedDB/*/*.log')).sort();

  const address = await untilKilled(async (page) => {
    await startDiary(page, `${origin}/pea/allarme/twr/`);
    return page.url();
  });
  const torn = logs().at(-1);
  test.skip(!torn, 'This Chromium does not keep IndexedDB in LevelDB.');
  // A record's header, announcing 64 bytes that never came: what a kill between two writes leaves.
  appendFileSync(torn!, Buffer.from([1, 2, 3, 4, 64, 0, 1]));

  await untilKilled(async (page) => {
    await page.goto(address);
    await tick(page, 'allarme/dirama-stato');
    await tick(page, 'allarme/trasmetti-dati');
  });
  const stored = await untilKilled(async (page) => {
    await page.goto(address);
    await page.locator('.runner, [role=alert]').waitFor();
    return storedEntries(page);
  });
  expect(stored).toHaveLength(4);
  rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
});
