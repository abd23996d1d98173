import type { Browser } from '@playwright/test';
import { BUDGETS, checklistSize, proseSize, siteSize } from '../browser/support/sizes.ts';

export async function benchSizes(browser: Browser, origin: string) {
  const newPage = () => browser.newPage({ baseURL: origin, serviceWorkers: 'block' });
  const sizes = [
    ['Script on a prose page', await proseSize(await newPage()), BUDGETS.prose],
    ['Script on a checklist, up to a tick', await checklistSize(await newPage()), BUDGETS.checklist],
    ['Whole offline site', siteSize(), BUDGETS.site],
  ] as const;
  return sizes.map(([name, bytes, budget]) => ({
    name,
    value: bytes / 1000,
    unit: 'kB gzipped',
    target: `at most ${budget / 1000} kB`,
    met: bytes <= budget,
  }));
}
