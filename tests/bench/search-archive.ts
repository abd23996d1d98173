import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import type { Browser } from '@playwright/test';
import { press } from '../browser/support/forms.ts';
import { peakMemory, renderers } from './export.ts';
import { MISSIONS, restoreLargeSearch, TRACKS } from './large-search.ts';

export async function benchSearchArchive(browser: Browser, origin: string) {
  const context = await browser.newContext({ serviceWorkers: 'block' });
  context.setDefaultTimeout(300_000);
  try {
    const address = await restoreLargeSearch(context, origin);

    const page = await context.newPage();
    await page.goto(address);
    await page.getByRole('button', { name: 'Moduli' }).click();
    for (const button of [/^Registro/, 'Turno', 'Stampe e archivio']) await press(page, button);
    const download = page.waitForEvent('download');
    await press(page, 'Archivio della ricerca (zip)');
    const start = performance.now();
    const path = await (await download).path();
    const time = performance.now() - start;
    const memory = Math.max(...(await renderers(browser)).map(peakMemory));
    const tested = execFileSync('unzip', ['-t', path], { encoding: 'utf8' });
    return [
      {
        name: `Archive of ${MISSIONS} missions and ${TRACKS} tracks, ${(statSync(path).size / 2 ** 20).toFixed(1)} MB`,
        value: time,
        unit: 'ms',
        target: 'unzips, with every track',
        met: tested.match(/DATI IN INGRESSO\/.+\.gpx +OK/g)?.length === TRACKS,
      },
      {
        name: 'Peak memory while archiving it',
        value: memory,
        unit: 'MB',
      },
    ];
  } finally {
    await context.close();
  }
}
