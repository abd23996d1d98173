import type { Browser, BrowserContext, Page } from '@playwright/test';
import { writeBackups } from '../../src/diary/backup.ts';
import { after, openDiary } from '../unit/support/diaries.ts';
import { openSlowly, waitUntilInstalled, withPhone } from './phone.ts';
import { percentile } from './statistics.ts';

const FRAME_MS = 1000 / 60;
const DIARIES = 5;

/** A backup of one diary, open at the longest checklist that the plans have. */
function backupWith(entries: number): Buffer {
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
  return Buffer.from(writeBackups([{ diary: recorder.diary, exported: 0 }], after(0))[0]);
}

/** Runs in the page: logs when its first screen has been painted. */
function logFirstScreen(): void {
  new MutationObserver((_, observer) => {
    if (!document.querySelector('.last-entry, .stack')) return;
    observer.disconnect();
    // An urgent task posted from a frame's callback runs once that frame is painted. A timer or a message
    // would also wait for the page's own timers, which draw what is below the first screen.
    const log = () => console.log(JSON.stringify(performance.now()));
    requestAnimationFrame(() => scheduler.postTask(log, { priority: 'user-blocking' }));
  }).observe(document, { childList: true, subtree: true });
}

/** Installs the site, restores a diary, and reopens it in a new tab. */
async function reopen(phone: BrowserContext, origin: string, entries: number) {
  const setUp = await phone.newPage();
  await setUp.goto(`${origin}/diari/`);
  await waitUntilInstalled(setUp);
  await setUp
    .getByLabel('Ripristina una copia')
    .setInputFiles({ name: 'copia.json', mimeType: 'application/json', buffer: backupWith(entries) });
  await setUp.getByText('Diari ripristinati: 1').waitFor();
  const diary = origin + (await setUp.getByRole('link', { name: 'Riprendi' }).getAttribute('href'));
  await setUp.close();

  const plain = await openSlowly<number>(phone, `${origin}/guida/`, logFirstScreen);
  await plain.page.close();
  const { page, result } = await openSlowly<number>(phone, diary, logFirstScreen);
  await page.locator('.log').waitFor();
  await waitUntilInstalled(page);
  return { page, plain: plain.result, reopening: result };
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
      do await rest();
      while (document.documentElement.hasAttribute('data-settling'));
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

export async function benchTicks(_: Browser, origin: string) {
  const samples = [50, 5000].map((entries) => ({ entries, ticks: [], writes: [], opens: [] }));
  for (let round = 0; round < DIARIES; round++) {
    for (const sample of samples) {
      await withPhone(async (phone) => {
        const { page, ...open } = await reopen(phone, origin, sample.entries);
        const { ticks, writes } = await tickAndWrite(page);
        sample.ticks.push(...ticks);
        sample.writes.push(...writes);
        sample.opens.push(open);
      });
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
    {
      name: 'Reopening 5,000 entries in a new tab, site installed',
      value: long.median('reopening'),
      unit: 'ms',
      baseline: `50 entries: ${short.median('reopening').toFixed(0)} ms; a plain page: ${long.median('plain').toFixed(0)} ms`,
      target: 'under 1,000 ms',
      met: long.median('reopening') < 1000,
    },
  ];
}
