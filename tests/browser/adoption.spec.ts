import { execFile } from 'node:child_process';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { runsHere } from './support/engines/device.ts';
import * as anyEngine from './support/engines/operator.ts';
import { expect, test } from './support/engines/test.ts';
import { expectReadyOffline, firstResult, unreachable } from './support/offline.ts';
import { exportPdf, startDiary, step, tick } from './support/operator.ts';
import { serve } from './support/site.ts';
import { pdfText, run } from './support/stored.ts';
import { sampled } from './support/long.ts';

// Inside the checkout, so that the copy finds its node_modules.
const PROJECT = resolve('.cache/adoption');
const DIST = join(PROJECT, 'dist');

const build = () =>
  promisify(execFile)('node', [resolve('node_modules/.bin/astro'), 'build'], {
    cwd: PROJECT,
    env: { ...process.env, DIARIO_BASE: '/piani/' },
  });

function resave(path: string, change: (text: string) => string | Buffer) {
  const file = join(PROJECT, 'content/porto', path);
  writeFileSync(file, change(readFileSync(file, 'utf8')));
}

test('another organisation adds a folder, serves it under a base path, and later revises it', async ({
  newDevice,
  openDevice,
}, info) => {
  test.setTimeout(400_000);
  rmSync(PROJECT, { recursive: true, force: true });
  for (const path of ['src', 'public', 'astro.config.mjs', 'package.json', 'tsconfig.json'])
    cpSync(path, join(PROJECT, path), { recursive: true });
  cpSync('tests/fixtures/porto', join(PROJECT, 'content/porto'), { recursive: true });
  resave('chapters/banchine.mdx', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'));
  await build();
  const site = await serve(DIST);
  const page = await newDevice({ baseURL: site.origin, serviceWorkers: 'allow' });
  const update = page.getByRole('button', { name: 'Nuova versione' });
  let pdf: string;
  let diary: string;

  await test.step('the plan has pages, search, a checklist and a PDF, all offline', async () => {
    await page.goto('/piani/');
    await expectReadyOffline(page);
    await page.context().setOffline(true);
    expect(await unreachable(page, DIST, '/piani')).toEqual([]);
    await (await firstResult(page, 'bitta')).click();
    await expect(page).toHaveURL(/\/piani\/porto\/capitoli\/banchine\/#planimetria$/);
    await expect(page.locator('main')).toContainText('perché è lì');
    await page.getByRole('link', { name: 'scheda della Sala' }).click();
    await startDiary(page, page.url(), 'Operatore di sala');
    await tick(page, 'incendio/dirama');
    diary = page.url();
    pdf = (await exportPdf(page)).path;
    expect(pdfText(pdf)).toMatch(/porto di Esempio.*Dirama l'allarme agli ormeggiatori/);
    expect(run('pdfsig', pdf)).toContain('Signature is Valid');
    await page.context().setOffline(false);
  });

  for (const engine of sampled([], ['firefox', 'webkit']).filter(runsHere))
    await test.step(`the base path works offline in ${engine} too`, async () => {
      const [device, host] = [await openDevice(engine), await serve(DIST)];
      await device.goto(`${host.origin}/piani/`);
      await anyEngine.waitUntilReadyOffline(device);
      host.close();
      await anyEngine.startDiary(device, `${host.origin}/piani/porto/incendio/sala/`, 'Operatore di sala');
      await anyEngine.tick(device, 'incendio/dirama');
      await device.close();
    });

  await test.step('diario diff lists the revision', async () => {
    cpSync(join(DIST, 'dati/porto.json'), info.outputPath('old.json'));
    resave('plan.yaml', (text) => text.replace('Edizione 1', 'Edizione 2'));
    resave('checklists/incendio/sala.mdx', (text) =>
      text.replace('ormeggiatori', 'armatori').replace('id="sgombera"', 'id="evacua"'),
    );
    await build();
    expect(
      run('node', 'lib/diario.js', 'diff', info.outputPath('old.json'), join(DIST, 'dati/porto.json')),
    ).toMatch(
      /Edizione 1 → Edizione 2[^]*Sala operativa[^]*riformulato dirama[^]*Più navi[^]*aggiunto evacua[^]*tolto sgombera/,
    );
  });

  await test.step('the update waits for the open diary', async () => {
    await page.evaluate(() => (window.sameLoad = true));
    const other = await page.context().newPage();
    await other.goto('/piani/');
    await other.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    const refusal = other
      .waitForEvent('dialog')
      .then(async (message) => (await message.dismiss(), message.message()));
    await other.getByRole('button', { name: 'Nuova versione' }).click({ timeout: 60_000 });
    expect(await refusal).toContain('diario aperto');
    await other.close();
    await expect(update).toBeHidden();
    expect(await page.evaluate(() => window.sameLoad)).toBe(true);
  });

  await test.step('after it, the old diary keeps its checklist and still debriefs', async () => {
    await page.goto('/piani/porto/incendio/sala/');
    await update.click();
    await expect(page.locator('#passo-dirama')).toContainText('agli armatori');
    await page.goto(diary);
    await expect(step(page, 'incendio/dirama')).toContainText('ormeggiatori');
    await tick(page, 'incendio/sgombera');
    await page.context().setOffline(true);
    await page.goto('/piani/debriefing/');
    await page.locator('[type=file]').first().setInputFiles(pdf);
    await expect(page.getByText('Fai sgomberare la darsena').first()).toBeVisible();
  });
  site.close();
});
