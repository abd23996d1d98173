import { readFileSync } from 'node:fs';
import { dialog, exportPdf, fromMenu, lastEntry, tick } from './support/operator.ts';
import { restoreDevice } from './support/restore-device.ts';
import { attachedDiary, run } from './support/stored.ts';
import { expect, test } from './support/test.ts';

const frozen = (name: string) => readFileSync(`tests/frozen/v1/${name}`, 'utf8');

test('a device left by format version 1 keeps its diaries, key, numbers and debrief', async ({ page }) => {
  await page.goto('/guida/');
  await page.evaluate(restoreDevice, frozen('database.json'));
  const card = (role: string) =>
    page.locator('li.diary-card', { has: page.getByRole('heading', { name: role }) });

  await page.goto('/diari/');
  await expect(page.locator('li.diary-card')).toHaveCount(3);
  await expect(card('S.S.A.')).toContainText('Esportato');
  await card('S.S.A.').getByRole('link').click();
  const { path } = await exportPdf(page);
  expect(attachedDiary(path)).toEqual(JSON.parse(frozen('diario.json')));
  const [now, then] = JSON.parse(
    run('node', 'lib/diario.js', 'verify', '--json', path, 'tests/frozen/v1/diario.pdf'),
  );
  expect(now.signatures[0].fingerprint).toBe(then.signatures[0].fingerprint);

  await page.goto('/diari/');
  await card('TWR').getByRole('link').click();
  await tick(page, 'allarme/trasmetti-dati');
  await expect(lastEntry(page)).toContainText('Salvata n. 253');
  await fromMenu(page, 'I tuoi numeri');
  await expect(dialog(page)).toContainText('Centralino');

  await page.goto('/debriefing/');
  await expect(page.locator('main')).toContainText('Scorta chiesta due volte');
  await expect(page.locator('main')).toContainText('Chiave nota');
});
