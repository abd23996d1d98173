import type { Browser, Page } from '@playwright/test';
import { writeBackups } from '../../src/diary/backup.ts';
import { after, openDiary } from '../unit/support/diaries.ts';

const FRAME_MS = 1000 / 60;
const DIARIES = 5;

const percentile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];

/** A device at 4x CPU throttling that holds one diary, open at the longest checklist that the plans have. */
async function deviceWith(browser: Browser, origin: string, entries: number) {
  const { recorder, add } = openDiary({ role: 'airgest', phase: 'controlli' });
  while (recorder.state.entries.length < entries) {
    add({
      kind: 'message',
      from: 'COE',
      to: 'Airgest',
      channel: 'Radio',
      text: `Aggiornamento ${recorder.state.entries.length} sui mezzi al punto di raccolta.`,
    });
  }
  const context = await browser.newContext({
    viewport: { width: 360, height: 740 },
    serviceWorkers: 'block',
  });
  let page = await context.newPage();
  await page.goto(`${origin}/diari/`);
  const buffer = Buffer.from(writeBackups([{ diary: recorder.diary, exported: 0 }], after(0))[0]);
  await page
    .getByLabel('Ripristina una copia')
    .setInputFiles({ name: 'copia.json', mimeType: 'application/json', buffer });
  await page.getByText('Diari ripristinati: 1').waitFor();
  const diary = origin + (await page.getByRole('link', { name: 'Riprendi' }).getAttribute('href'));
  await page.close();

  page = await context.newPage();
  await page.addInitScript(() =>
    new MutationObserver((_, observer) => {
      if (!document.querySelector('.last-entry, .stack')) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => console.log(performance.now())));
    }).observe(document, { childList: true, subtree: true }),
  );
  await (await context.newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: 4 });
  const paint = async (address: string) => {
    await page.waitForTimeout(1500);
    // A message, because waiting on the page itself would run Playwright's own script in the time measured.
    const [shown] = await Promise.all([
      page.waitForEvent('console', (message) => message.type() === 'log'),
      page.goto(address),
    ]);
    return Number(shown.text());
  };
  const cold = await paint(diary);
  const plain = await paint(`${origin}/guida/`);
  const reopening = await paint(diary);
  await page.locator('.log').waitFor();
  return { page, cold, plain, reopening };
}

/** Alternates a tick with a bare strict write of one entry, so that both meet the same disk. */
function tickAndWrite(page: Page) {
  return page.evaluate(async () => {
    const rest = () => new Promise((resolve) => setTimeout(resolve, 100 + Math.random() * 17));
    const open = indexedDB.open('baseline');
    open.onupgradeneeded = () => open.result.createObjectStore('rows');
    await new Promise((resolve) => (open.onsuccess = resolve));
    const line = document.querySelector<HTMLElement>('.last-entry strong')!;
    const times = { ticks: [], writes: [] };

    for (const box of [...document.querySelectorAll<HTMLElement>('.step-parts [type=checkbox]')].slice(
      0,
      60,
    )) {
      box.scrollIntoView({ block: 'center' });
      await rest();
      let start = performance.now();
      await new Promise((resolve) => {
        new MutationObserver((_, observer) => resolve(observer.disconnect())).observe(line, {
          subtree: true,
          characterData: true,
          childList: true,
        });
        box.click();
      });
      times.ticks.push(performance.now() - start);
      if (!line.textContent.startsWith('Salvata')) throw new Error(line.textContent);

      await rest();
      start = performance.now();
      const transaction = open.result.transaction('rows', 'readwrite', { durability: 'strict' });
      transaction.objectStore('rows').add({ text: 'x'.repeat(350) }, start);
      await new Promise((resolve) => (transaction.oncomplete = resolve));
      times.writes.push(performance.now() - start);
    }
    return times;
  });
}

export async function benchTicks(browser: Browser, origin: string) {
  const samples = [50, 5000].map((entries) => ({ entries, ticks: [], writes: [], opens: [] }));
  for (let round = 0; round < DIARIES; round++) {
    for (const sample of samples) {
      const { page, ...open } = await deviceWith(browser, origin, sample.entries);
      const { ticks, writes } = await tickAndWrite(page);
      sample.ticks.push(...ticks);
      sample.writes.push(...writes);
      sample.opens.push(open);
      await page.context().close();
    }
  }
  const [short, long] = samples.map(({ entries, ticks, writes, opens }) => ({
    entries,
    tick: percentile(ticks, 0.95),
    write: percentile(writes, 0.95),
    median: (name: string) =>
      percentile(
        opens.map((open) => open[name]),
        0.5,
      ),
  }));
  return [
    ...[short, long].map(({ entries, tick, write }) => ({
      name: `Tick to "saved" at ${entries} entries, p95`,
      value: tick,
      unit: 'ms',
      baseline: `bare strict write, p95: ${write.toFixed(1)} ms`,
      target: `at most ${(2 * write + FRAME_MS).toFixed(1)} ms`,
      met: tick <= 2 * write + FRAME_MS,
    })),
    {
      name: 'Tick at 5,000 entries against 50',
      value: long.tick / short.tick,
      unit: 'x',
      target: 'at most 1.5',
      met: long.tick / short.tick <= 1.5,
    },
    ...[
      ['reopening', 'Reopening 5,000 entries'],
      ['cold', 'The same in a new tab, with no script cached'],
    ].map(([key, name]) => ({
      name,
      value: long.median(key),
      unit: 'ms',
      baseline: `50 entries: ${short.median(key).toFixed(0)} ms; a plain page: ${long.median('plain').toFixed(0)} ms`,
      target: 'under 1,000 ms',
      met: long.median(key) < 1000,
    })),
  ];
}
