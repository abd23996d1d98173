import type { Browser, Page } from '@playwright/test';
import { writeBackups } from '../../src/diary/backup.ts';
import { after, openDiary } from '../unit/support/diaries.ts';

const FRAME_MS = 1000 / 60;
const DIARIES = 3;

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
  const page = await browser.newPage({ viewport: { width: 360, height: 740 }, serviceWorkers: 'block' });
  await page.goto(`${origin}/diari/`);
  const buffer = Buffer.from(writeBackups([{ diary: recorder.diary, exported: 0 }], after(0))[0]);
  await page
    .getByLabel('Ripristina una copia')
    .setInputFiles({ name: 'copia.json', mimeType: 'application/json', buffer });
  await page.getByText('Diari ripristinati: 1').waitFor();
  await page.addInitScript(() =>
    new MutationObserver((_, observer) => {
      if (!document.querySelector('.last-entry')) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => (window.shownAt = performance.now())));
    }).observe(document, { childList: true, subtree: true }),
  );
  await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: 4 });
  await page.goto(`${origin}/pea/controlli/airgest/?diario=${recorder.state.header.id}`);
  return { page, reopening: await (await page.waitForFunction(() => window.shownAt)).jsonValue() };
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
  const samples = [50, 5000].map((entries) => ({ entries, ticks: [], writes: [], reopenings: [] }));
  for (let round = 0; round < DIARIES; round++) {
    for (const sample of samples) {
      const { page, reopening } = await deviceWith(browser, origin, sample.entries);
      const { ticks, writes } = await tickAndWrite(page);
      sample.ticks.push(...ticks);
      sample.writes.push(...writes);
      sample.reopenings.push(reopening);
      await page.close();
    }
  }
  const [short, long] = samples.map(({ entries, ticks, writes, reopenings }) => ({
    entries,
    tick: percentile(ticks, 0.95),
    write: percentile(writes, 0.95),
    reopening: percentile(reopenings, 0.5),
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
    {
      name: 'Reopening 5,000 entries',
      value: long.reopening,
      unit: 'ms',
      baseline: `50 entries: ${short.reopening.toFixed(0)} ms`,
      target: 'under 1000 ms',
      met: long.reopening < 1000,
    },
  ];
}
