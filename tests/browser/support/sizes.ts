import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { startDiary, tick } from './operator.ts';
import { offlineFilesOf } from './site.ts';

/** In bytes, gzipped. */
export const BUDGETS = { prose: 5_000, checklist: 36_000, site: 3_500_000 };

/**
 * The checklist's script is over its budget, and the benchmark says so: see docs/performance.md. Until it
 * is back inside, the tests hold it to this, so that it does not grow unnoticed.
 */
export const CHECKLIST_CEILING = 43_000;

const gzipped = (paths: string[]) =>
  paths.reduce((sum, path) => sum + gzipSync(readFileSync(`dist${path}`)).length, 0);

async function scriptsDuring(page: Page, use: () => Promise<unknown>) {
  const paths = new Set<string>();
  page.on('request', (request) => paths.add(new URL(request.url()).pathname));
  await use();
  await page.waitForLoadState('networkidle');
  return gzipped([...paths].filter((path) => path.endsWith('.js')));
}

export const siteSize = () => gzipped([...offlineFilesOf(), '/sw.js']);

export const proseSize = (page: Page) => scriptsDuring(page, () => page.goto('/pea/capitoli/radio/'));

/** Up to and including a tick. */
export const checklistSize = (page: Page) =>
  scriptsDuring(page, async () => {
    await startDiary(page, '/pea/incidente/vvf/');
    await tick(page, 'incidente/conferma-avviso');
  });
