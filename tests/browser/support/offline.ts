import { expect, type Page } from '@playwright/test';
import { offlineFilesOf } from './site.ts';

export async function expectReadyOffline(page: Page) {
  await expect(page.locator('.site-footer .offline')).toHaveText('Pronto anche senza rete', {
    timeout: 120_000,
  });
}

/** The files of a built site that the page cannot fetch. */
export function unreachable(page: Page, dist: string, base = '') {
  const paths = offlineFilesOf(dist).map((path) => base + path.replace(/index\.html$/, ''));
  return page.evaluate(async (paths) => {
    const missing = [];
    for (const path of paths)
      if (
        !(await fetch(path).then(
          ({ ok }) => ok,
          () => false,
        ))
      )
        missing.push(path);
    return missing;
  }, paths);
}

/** Searches from the header and returns the link of the first result. */
export async function firstResult(page: Page, query: string) {
  await page.locator('.site-header').getByText('Cerca').click();
  await page.getByRole('dialog').getByRole('searchbox').fill(query);
  return page.getByRole('dialog').getByRole('listitem').getByRole('link').first();
}
