import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, Page } from '@playwright/test';
import { LIMITS } from '../../src/base/limits.ts';
import { writeBackups } from '../../src/diary/backup.ts';
import { fileEntry, packFile, type PackedFile } from '../../src/diary/files.ts';
import { after, openDiary, START } from '../unit/support/diaries.ts';
import { peakMemory, renderers, timeExport } from './export.ts';

const [FILES, POINTS] = [200, 5000];
const MB = 2 ** 20;

/** A seeded random walk, with the ten decimals of a handheld GPS, which compress worst. */
function gpx(seed: number) {
  const noise = () => (seed = (seed * 48271) % 2147483647) / 2147483647 - 0.5;
  let [latitude, longitude, height, time] = [42.4, 12.1, 400, START];
  const points = Array.from({ length: POINTS }, () => {
    const place = `lat="${(latitude += noise() / 1e4).toFixed(10)}" lon="${(longitude += noise() / 1e4).toFixed(10)}"`;
    const when = new Date((time += 1000 * Math.round(5 + 6 * noise()))).toISOString().replace('.000', '');
    return `   <trkpt ${place}>\n    <ele>${(height += noise()).toFixed(2)}</ele><time>${when}</time>\n   </trkpt>\n`;
  });
  return new TextEncoder().encode(
    `<gpx version="1.1"><trk><trkseg>\n${points.join('')}</trkseg></trk></gpx>`,
  );
}

async function backupOfSearch(path: string) {
  const { recorder, add } = openDiary();
  const files: PackedFile[] = [];
  for (let number = 1; number <= FILES; number++) {
    const { sha256, size } = files[files.push(await packFile(gpx(number))) - 1];
    add(fileEntry({ name: `Z${number}_SAR1_GPS10.gpx`, size, sha256, personal: false }));
  }
  const parts = writeBackups([{ diary: recorder.diary, exported: 0, files }], after(0));
  if (parts.length !== 1) throw new Error('The search does not fit in one backup.');
  writeFileSync(path, parts[0]);
  return files.reduce((sum, { size }) => sum + size, 0);
}

export async function benchFiles(browser: Browser, origin: string) {
  const folder = mkdtempSync(join(tmpdir(), 'diario-bench-'));
  const context = await browser.newContext({ serviceWorkers: 'block' });
  /** Each job has a tab, and so a process, of its own. */
  async function inNewTab<T>(path: string, job: (page: Page) => Promise<T>) {
    const page = await context.newPage();
    page.setDefaultTimeout(300_000);
    await page.goto(origin + path);
    const start = performance.now();
    const result = await job(page);
    const time = performance.now() - start;
    const memory = Math.max(...(await renderers(browser)).map(peakMemory));
    await page.close();
    return { result, time, memory };
  }
  try {
    const raw = await backupOfSearch(join(folder, 'diari.json'));
    const restored = await inNewTab('/diari/', async (page) => {
      await page.getByLabel('Ripristina una copia').setInputFiles(join(folder, 'diari.json'));
      await page.getByText(`File allegati: ${FILES}.`).waitFor();
      return page.locator('a[href*="diario="]').first().getAttribute('href');
    });
    const exported = await inNewTab(restored.result, timeExport);
    const pdf = exported.result.path;
    const verified = await inNewTab('/debriefing/', async (page) => {
      await page.locator('[type=file]').first().setInputFiles(pdf);
      await page.getByText('1 file integro su 1').first().waitFor();
    });
    const saved = await inNewTab('/diari/', async (page) => {
      const download = page.waitForEvent('download');
      await page.getByRole('button', { name: 'Salva una copia di tutti' }).click();
      return (await download).path();
    });
    const listing = execFileSync('pdfdetach', ['-list', pdf], { encoding: 'utf8' });
    if (!listing.startsWith(`${FILES + 1} embedded`)) throw new Error('The PDF that was timed lacks files.');

    const under = (name: string, value: number, limit: number) => {
      return { name, value, unit: 'MB', target: `under ${limit}`, met: value < limit };
    };
    const jobs = {
      export: { ...exported, time: exported.result.time },
      verification: verified,
      backup: saved,
      restore: restored,
    };
    return [
      under(
        `PDF with ${FILES} attached tracks, ${Math.round(raw / MB)} MB unpacked`,
        statSync(pdf).size / MB,
        LIMITS.fileBytes / MB,
      ),
      under('Their backup', statSync(saved.result).size / MB, LIMITS.fileBytes / MB),
      ...Object.entries(jobs).flatMap(([name, { time, memory }]) => [
        { name: `Their ${name}: time`, value: time, unit: 'ms' },
        under(`Their ${name}: peak memory`, memory, 500),
      ]),
    ];
  } finally {
    await context.close();
    rmSync(folder, { recursive: true });
  }
}
