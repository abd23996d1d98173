import { readFileSync } from 'node:fs';
import { dialog, exportPdf, fromMenu, lastEntry, tick } from './support/operator.ts';
import { fill, leaveForms, openForm, screen } from './support/forms.ts';
import { mapScreen, selectFromList, selection } from './support/map.ts';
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

test('a device left by format version 2 keeps its diaries, files, base map and roster', async ({ page }) => {
  await page.goto('/guida/');
  await page.evaluate(restoreDevice, readFileSync('tests/frozen/v2/database.json', 'utf8'));
  await page.goto('/diari/');
  await expect(page.locator('li.diary-card')).toHaveCount(11);
  await page.locator('li.diary-card', { hasText: 'Esempio inventato' }).getByRole('link').click();
  await page.getByRole('button', { name: 'Moduli' }).click();
  await screen(page)
    .getByRole('button', { name: /^Registro/ })
    .click();
  await expect(mapScreen(page)).toContainText('carta-inventata.tif');
  await selectFromList(page, 'Z1');
  await fill(page, { 'Larghezza della fascia (m)': '20' });
  await expect(selection(page)).toContainText('54% coperto');
  await leaveForms(page);
  const { path } = await exportPdf(page);
  const [now, then] = JSON.parse(
    run('node', 'lib/diario.js', 'verify', '--json', path, 'tests/frozen/v2/diario.pdf'),
  );
  expect([now.status, now.files]).toEqual(['intact', then.files]);
  expect(attachedDiary(path)).toEqual(attachedDiary('tests/frozen/v2/diario.pdf'));

  await page.goto('/diari/');
  await page.locator('li.diary-card', { hasText: 'Centro Operativo' }).getByRole('link').click();
  await openForm(page, /^Invio delle squadre/);
  await screen(page).getByRole('button', { name: 'Servizio', exact: true }).click();
  await expect(screen(page)).toContainText('servizio-inventato.csv');
});
