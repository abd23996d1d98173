import { expectReadyOffline, firstResult, unreachable } from './support/offline.ts';
import { changePhase, exportPdf, startDiary, tick } from './support/operator.ts';
import { serve } from './support/site.ts';
import { expect, test } from './support/test.ts';

test('after one visit to any page, everything works with the server gone', async ({ newDevice }) => {
  test.slow();
  const site = await serve();
  const page = await newDevice({ baseURL: site.origin, serviceWorkers: 'allow' });
  await page.goto('/sar/glossario/');
  await expectReadyOffline(page);
  const session = await page.context().newCDPSession(page);
  expect((await session.send('Page.getAppManifest')).errors).toEqual([]);
  // Playwright's contexts are private windows, which is the only obstacle allowed.
  const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);

  site.close();
  await page.context().setOffline(true);
  expect(await unreachable(page, 'dist')).toEqual([]);
  await (await firstResult(page, 'scorta intangibile')).click();
  await expect(page.locator('main')).toContainText(/scorta/i);

  await startDiary(page, '/pea/allarme/twr/');
  await changePhase(page, 'Emergenza');
  await tick(page, 'emergenza/dirama-stato');
  await page.reload();
  await expectReadyOffline(page);
  const { path } = await exportPdf(page);
  await page.goto('/debriefing/');
  await page.locator('[type=file]').first().setInputFiles(path);
  await expect(page.getByText('1 file integro su 1')).toBeVisible();
});
