import { existsSync, readFileSync } from 'node:fs';
import type { Browser, Page } from '@playwright/test';
import { describe } from '../../src/diary/describe.ts';
import type { DiaryState } from '../../src/diary/state.ts';
import { formatDate, formatTime, formatZone } from '../../src/base/time.ts';
import { routes } from '../../src/plan/routes.ts';
import { summarise } from '../../src/storage/summary.ts';
import { openDiary } from '../unit/support/diaries.ts';
import { judge } from '../unit/support/pdf.ts';

type Row = { name: string; value: number; unit: string; baseline?: number; target: string; met: boolean };

/** Each time, and each run's longest stall, is the median of this many. */
const RUNS = 3;
const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Radio traffic of one to three lines an entry, no two alike, made from the words of a real checklist. */
function diaryOfLength(count: number) {
  const { state, add } = openDiary({ phase: 'incidente' });
  const texts = state.current!.steps.map(({ text }) => text);
  while (state.entries.length < count) {
    const index = state.entries.length;
    const text = `Squadra ${index % 37}, messaggio ${index}: ${texts[index % texts.length]}`;
    add({ kind: 'message', from: 'COE', to: 'TWR', channel: 'Radio', text });
  }
  return state;
}

async function store(page: Page, state: DiaryState) {
  const summary = summarise(state.header.id, state);
  await page.evaluate(
    async (json) => {
      const { summary, entries } = JSON.parse(json);
      // The page creates the database. Opening it first would leave it without stores.
      while (!(await indexedDB.databases()).some(({ name }) => name === 'diario-di-sala'))
        await new Promise((resolve) => setTimeout(resolve, 20));
      const request = indexedDB.open('diario-di-sala');
      await new Promise((resolve) => (request.onsuccess = resolve));
      const transaction = request.result.transaction(['diaries', 'entries'], 'readwrite');
      transaction.objectStore('diaries').put(summary);
      for (const entry of entries) transaction.objectStore('entries').put(entry, [summary.slot, entry.seq]);
      await new Promise((resolve) => (transaction.oncomplete = resolve));
      request.result.close();
    },
    JSON.stringify({ summary, entries: state.entries }),
  );
}

export async function renderers(browser: Browser) {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  return processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
}

/** The most memory that a process has ever held, in MB. Only Linux tells; elsewhere it is NaN. */
export function peakMemory(pid: number) {
  const status = `/proc/${pid}/status`;
  return existsSync(status) ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'))?.[1]) / 1024 : NaN;
}

/**
 * From the tap to the finished file, and the longest that the page could not run a timer meanwhile.
 * The worker is new each time. The dialog loads its script on opening, so that is not timed.
 */
export async function timeExport(page: Page) {
  await page.getByRole('button', { name: 'Menu' }).click();
  const worker = page.waitForEvent('worker');
  await page.getByRole('dialog').getByRole('button', { name: 'Esporta il PDF' }).click();
  await (
    await worker
  ).evaluate(async () => {
    while (!self.onmessage) await new Promise((resolve) => setTimeout(resolve, 20));
  });
  const download = page.waitForEvent('download', { timeout: 120_000 });
  const timing = await page
    .getByRole('button', { name: 'Crea il PDF firmato' })
    .evaluate(async (button: HTMLElement) => {
      const start = performance.now();
      let [last, stall] = [start, 0];
      button.click();
      while (button.isConnected && !document.querySelector('dialog .error')) {
        await new Promise((resolve) => setTimeout(resolve, 10));
        stall = Math.max(stall, performance.now() - last - 10);
        last = performance.now();
      }
      return { time: last - start, stall };
    });
  const path = await (await download).path();
  await page.getByRole('button', { name: 'Indietro' }).click();
  return { ...timing, path };
}

async function measure(browser: Browser, origin: string, state: DiaryState, between?: () => Promise<void>) {
  const context = await browser.newContext({ serviceWorkers: 'block' });
  try {
    // Another tab stores the diary, so that the test's own memory is not counted as the export's.
    const seeder = await context.newPage();
    await seeder.goto(`${origin}/diari/`);
    await store(seeder, state);
    await seeder.close();

    const page = await context.newPage();
    await page.goto(origin + routes.diary(state.header.id));
    const runs = [];
    for (let run = 0; run < RUNS; run++) {
      await between?.();
      runs.push(await timeExport(page));
    }
    // A worker runs in its page's process, and no other page is open.
    const memory = Math.max(...(await renderers(browser)).map(peakMemory));

    const pdf = judge(readFileSync(runs[0].path));
    if (!pdf.signatures().includes('Signature is Valid') || pdf.attachment().count !== state.entries.length) {
      throw new Error('The export that was timed is not a whole, signed diary.');
    }
    return {
      time: median(runs.map(({ time }) => time)),
      stall: median(runs.map(({ stall }) => stall)),
      memory,
    };
  } finally {
    await context.close();
  }
}

/** The same four columns and the same lines, in pdfmake's own font. A new page each time; loading is not timed. */
async function timePdfmake(browser: Browser, state: DiaryState) {
  const rows = state.entries.map((entry) => {
    const { label, text, lines, remarks } = describe(state, entry);
    const when = [formatDate(entry), `${formatTime(entry)} ${formatZone(entry)}`];
    return [
      String(entry.seq),
      when,
      [{ text: label, bold: true }, text, ...lines, ...remarks],
      entry.operator,
    ];
  });
  const page = await browser.newPage();
  for (const file of ['pdfmake.min.js', 'vfs_fonts.js']) {
    await page.addScriptTag({ path: `node_modules/pdfmake/build/${file}` });
  }
  const time = await page.evaluate(async (json) => {
    const body = [['N.', 'Data e ora', 'Voce', 'Operatore'], ...JSON.parse(json)];
    const { pdfMake } = globalThis as never as {
      pdfMake: { createPdf(d: object): { getBuffer(): unknown } };
    };
    const start = performance.now();
    await pdfMake
      .createPdf({
        content: {
          layout: 'lightHorizontalLines',
          table: { headerRows: 1, widths: [26, 70, '*', 76], body },
        },
        footer: (number: number, count: number) => `pagina ${number} di ${count}`,
        defaultStyle: { fontSize: 8.5 },
      })
      .getBuffer();
    return performance.now() - start;
  }, JSON.stringify(rows));
  await page.close();
  return time;
}

export async function benchExport(browser: Browser, origin: string): Promise<Row[]> {
  const short = diaryOfLength(2000);
  // In turns, so that a change in the machine's load weighs on both.
  const baselines: number[] = [];
  const small = await measure(browser, origin, short, async () => {
    baselines.push(await timePdfmake(browser, short));
  });
  const baseline = median(baselines);
  const large = await measure(browser, origin, diaryOfLength(20_000));
  const stall = Math.max(small.stall, large.stall);
  return [
    {
      name: 'Signed export, 2,000 entries',
      value: small.time,
      unit: 'ms',
      baseline,
      target: 'at most a fifth of pdfmake, unsigned',
      met: small.time * 5 <= baseline,
    },
    {
      name: 'Signed export, 20,000 entries',
      value: large.time,
      unit: 'ms',
      baseline: small.time,
      target: 'at most 12 times 2,000 entries',
      met: large.time <= 12 * small.time,
    },
    {
      name: 'Peak memory of the tab and its worker, 20,000 entries',
      value: large.memory,
      unit: 'MB',
      target: 'under 500',
      met: large.memory < 500,
    },
    {
      name: 'Longest stall of the page during an export',
      value: stall,
      unit: 'ms',
      target: 'under 100',
      met: stall < 100,
    },
  ];
}
