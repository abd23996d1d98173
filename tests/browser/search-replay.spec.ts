import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { launchOptions } from './support/chromium.ts';
import { button } from './support/engines/target.ts';
import { expect, test as base } from './support/engines/test.ts';
import { IS_LONG_RUN, sampled } from './support/long.ts';
import { expectReadyOffline } from './support/offline.ts';
import {
  MAP_CODE,
  watchScripts,
  metresOff,
  openExampleSearch,
  readSquareOnScreen,
  workshopNearExample,
} from './support/replay.ts';
import { expectAccessible, watch } from './support/test.ts';

// A profile on disk: in a private window Chromium keeps files in memory, and holds them to no quota.
const test = base.extend({
  context: async ({ origin }, use) => {
    const context = await chromium.launchPersistentContext('', {
      ...launchOptions,
      baseURL: origin,
      viewport: { width: 1280, height: 800 },
      serviceWorkers: IS_LONG_RUN ? 'allow' : 'block',
    });
    const problems = watch(context, origin);
    await use(context);
    await context.close();
    expect(problems).toEqual([]);
  },
});

const { folder, run } = workshopNearExample();
run('gdalwarp -t_srs EPSG:4326 -r bilinear -dstalpha -of COG -co COMPRESS=JPEG near.tif ortofoto.tif');
test.afterAll(() => rmSync(folder, { recursive: true }));

test('a search is replayed over a base map, which is kept, replaced and removed', async ({ page }) => {
  test.slow();
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const hasLoaded = watchScripts(page);
  await page.goto('/debriefing/');
  if (IS_LONG_RUN) {
    await expectReadyOffline(page);
    await page.context().setOffline(true);
  }
  await openExampleSearch(page);
  await expect(page.locator('.answer strong').first()).toHaveText(/^1 file integro/);
  const situation = page.getByRole('region', { name: 'Situazione della ricerca' });
  await expect(situation).toContainText('SALVATAGGIO: Z4');

  await test.step('the slider, the steps and the chart share one moment', async () => {
    const slider = page.getByRole('slider', { name: 'Momento della ricerca' });
    await slider.fill('89');
    await slider.press('ArrowRight');
    await expect(page.getByRole('list', { name: 'Squadre fuori' }).getByRole('listitem')).toHaveText([
      /^SAR1 su Z1 .*partenza 08:30/,
      /^CINO3 su Z4/,
    ]);
    await expect(page.getByRole('heading', { name: /^Situazione al .*09:30:00/ })).toBeVisible();
    await press('Evento successivo');
    await expect(situation.getByRole('listitem').first()).toHaveText(/^09:50.*Z4_CINO3_GPS3/);
    await press('Rivedi la ricerca');
    await expect(situation).toContainText('Sulla mappa: UPN');
    await press('Ferma la ricerca');
    await expectAccessible(page);
  });

  const choose = (name: string) =>
    page.getByRole('dialog').locator('input').setInputFiles(join(folder, name));
  const squareOff = async () => metresOff(await page.evaluate(readSquareOnScreen));
  const note = page.locator('.base-map-note');

  await test.step('a known pixel lands on its coordinates, to within a pixel of the screen', async () => {
    expect([MAP_CODE, 'GeoKey'].map(hasLoaded)).toEqual([true, false]);
    await press('Carta di base');
    await choose('ortofoto.tif');
    await expect(page.getByRole('dialog')).toContainText('GeoTIFF, coordinate geografiche');
    await expect.poll(squareOff).toBeLessThan(3);
    await expect(note).toContainText('copre solo una parte');
    expect(['GeoKey', 'rootDirectoryOffset'].map(hasLoaded)).toEqual([true, false]);
  });

  await test.step('a bad file, or one that would leave diaries no room, leaves the map as it was', async () => {
    writeFileSync(join(folder, 'cut.tif'), readFileSync(join(folder, 'near.tif')).subarray(0, 500_000));
    await choose('cut.tif');
    await expect(page.getByRole('alert')).toContainText('incompleto');
    const session = await page.context().newCDPSession(page);
    const { origin } = new URL(page.url());
    await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 200_000_000 });
    await choose('near.tif');
    await expect(page.getByRole('alert')).toContainText('devono restare liberi per i diari');
    await session.send('Storage.overrideQuotaForOrigin', { origin });
    await page.reload();
    await expect(note).toContainText('ortofoto.tif');
    await expect.poll(squareOff).toBeLessThan(3);
  });

  await press('Carta di base');
  await choose('rgb.tif');
  await expect(note).toContainText('rgb.tif. La carta di base non copre questa zona');
  await press('Rimuovi la carta');
  await press('Sì, rimuovila');
  await expect(note).toContainText('Nessuna carta di base');
  const left = await page.evaluate(async () => {
    const root = await navigator.storage.getDirectory();
    return Array.fromAsync((await root.getDirectoryHandle('diario-di-sala-base-map')).keys());
  });
  expect(left).toEqual([]);
});

for (const engine of sampled([], ['firefox', 'webkit']))
  test(`a base map is drawn in place, or refused in words, in ${engine}`, async ({ openDevice, origin }) => {
    test.slow();
    const device = await openDevice(engine);
    await device.goto(`${origin}/debriefing/`);
    await device.tap(button('Esempio di ricerca persona'));
    await device.waitForText('#ricerca', 'SALVATAGGIO', 60_000);
    await device.tap(button('Carta di base'));
    await device.chooseFile('dialog input', join(folder, 'ortofoto.tif'));
    // WebKitGTK 2.50 has no navigator.storage, which Safari has.
    if (engine === 'webkit' && !(await device.evaluate(() => !!navigator.storage)))
      return device.waitForText('dialog', 'non può conservare una carta');
    await device.waitForText('dialog', 'coordinate geografiche');
    await device.reload();
    // A phone's pixel is about 6 m here.
    expect(metresOff(await device.waitFor(readSquareOnScreen))).toBeLessThan(8);
  });
