import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { judge } from '../unit/support/pdf.ts';
import { dialog, exportPdf, fromMenu, lastEntry, startDiary, write } from './support/operator.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const CHECKLIST = '/pea/allarme/twr/';

const button = (page: Page, name: string) => dialog(page).getByRole('button', { name });

async function downloadBy(page: Page, name: string) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  const bytes = await readFile(await file.path());
  return { name: file.suggestedFilename(), bytes, pdf: judge(bytes) };
}

test('one tap gives a signed PDF, which can be downloaded again and shared', async ({ page }) => {
  await page.addInitScript(() => {
    navigator.canShare = () => true;
    navigator.share = async (data) => void (document.title = data!.files![0].name);
  });
  await startDiary(page, CHECKLIST);
  await write(page, '<b>Pista</b> chiusa');
  await fromMenu(page, 'Esporta il PDF');
  await expect(dialog(page)).toContainText('firma elettronica semplice');
  await expect(dialog(page).getByRole('checkbox')).toHaveCount(0);
  await expectAccessible(page);

  const { name, bytes, pdf } = await downloadBy(page, 'Crea il PDF firmato');
  expect(name).toMatch(/^diario-20\d\d-.*-pea-twr-esercitazione-parziale-3-voci\.pdf$/);
  expect(pdf.signatures()).toMatch(/Total document signed[^]*Signature is Valid/);
  expect(pdf.text()).toContain('<b>Pista</b> chiusa');
  const fingerprint = await dialog(page)
    .getByText(/^([0-9A-F]{4} ?){16}$/)
    .innerText();
  expect(pdf.text()).toContain(fingerprint);
  await expect(dialog(page).getByRole('status')).toBeFocused();
  await expectAccessible(page);

  expect((await downloadBy(page, 'Scarica di nuovo')).bytes.equals(bytes)).toBe(true);
  await button(page, 'Condividi').click();
  await expect(page).toHaveTitle(name);

  await page.reload();
  expect(judge((await exportPdf(page)).bytes).text()).toContain(fingerprint);
  await page.goto('/diari/');
  await expect(page.getByText('Esportato', { exact: true })).toBeVisible();
});

test('a copy without personal data leaves them out, and does not count as the export', async ({ page }) => {
  await startDiary(page, CHECKLIST);
  await page.getByRole('button', { name: 'Scrivi', exact: true }).click();
  await dialog(page).getByLabel('Testo', { exact: true }).fill('Chiama Riservato');
  await dialog(page)
    .getByLabel(/dati personali/)
    .check();
  await button(page, 'Registra').click();
  await expect(lastEntry(page)).toContainText('n. 3');

  await fromMenu(page, 'Esporta il PDF');
  await dialog(page).getByLabel('Copia senza dati personali').check();
  await expectAccessible(page);
  const { name, pdf } = await downloadBy(page, 'Crea il PDF firmato');
  expect(name).toContain('senza-dati-personali');
  expect(pdf.text()).toContain('[dato personale omesso]');
  expect(pdf.text() + JSON.stringify(pdf.attachment())).not.toContain('Riservato');

  await dialog(page).getByLabel('Copia senza dati personali').uncheck();
  await expect(button(page, 'Scarica di nuovo')).toHaveCount(0);
  await page.goto('/diari/');
  await expect(page.getByText('Mai esportato')).toBeVisible();
});

/** Runs `code` first in the PDF worker, where `addInitScript` does not reach. */
const inWorker = (page: Page, code: string) =>
  page.route(/worker[^/]*\.js$/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `${code};${await response.text()}` });
  });

test('without storage, what is in memory is exported, under one key for the page', async ({ page }) => {
  const refuse = `IDBFactory.prototype.open = () => { throw new DOMException('', 'SecurityError'); }`;
  await page.addInitScript(refuse);
  await inWorker(page, refuse);
  await startDiary(page, CHECKLIST);
  await write(page, 'Solo in memoria');
  const first = judge((await exportPdf(page, { temporaryKey: true })).bytes);
  expect(first.text()).toContain('Solo in memoria');
  expect(first.signatures()).toContain('Signature is Valid');

  await fromMenu(page, 'Esporta il PDF');
  await button(page, 'Crea il PDF firmato').click();
  await downloadBy(page, 'Firma con una chiave temporanea');
  await expect(dialog(page)).toContainText('non riesce a conservare la chiave');
  expect(first.text()).toContain(
    await dialog(page)
      .getByText(/^([0-9A-F]{4} ?){16}$/)
      .innerText(),
  );
});

test('when the key cannot be read nothing is signed unasked, and a reload brings it back', async ({
  page,
}) => {
  await startDiary(page, CHECKLIST);
  const fingerprintIn = (bytes: Buffer) => /([0-9A-F]{4} ?){8}/.exec(judge(bytes).text())![0];
  const usual = fingerprintIn((await exportPdf(page)).bytes);
  let downloads = 0;
  page.on('download', () => downloads++);

  await inWorker(
    page,
    `IDBFactory.prototype.open = () => { throw new DOMException('lost', 'UnknownError'); }`,
  );
  await fromMenu(page, 'Esporta il PDF');
  await button(page, 'Crea il PDF firmato').click();
  await expect(dialog(page).getByRole('alert')).toContainText('la chiave di firma non è disponibile');
  await expectAccessible(page);
  await page.unrouteAll();
  await Promise.all([page.waitForEvent('load'), button(page, 'Ricarica la pagina').click()]);
  expect(downloads).toBe(0);
  expect(fingerprintIn((await exportPdf(page)).bytes)).toBe(usual);
});

test('a download counts as the export only once the operator says that the file is there', async ({
  page,
}) => {
  await startDiary(page, CHECKLIST);
  await fromMenu(page, 'Esporta il PDF');
  await downloadBy(page, 'Crea il PDF firmato');
  await page.goto('/diari/');
  await expect(page.getByText('PDF creato, salvataggio non confermato')).toBeVisible();
  await page.getByRole('button', { name: 'Elimina' }).click();
  await expect(dialog(page)).toContainText('non hai confermato');
  await button(page, 'Tieni il diario').click();
  await page.getByRole('button', { name: 'Ho salvato il PDF' }).click();
  await expect(page.getByText('Esportato', { exact: true })).toBeVisible();
});

test('an app installed on iOS is offered Share first, for the PDF, the backup and the CSV', async ({
  page,
}) => {
  await startDiary(page, CHECKLIST);
  const { name, bytes } = await exportPdf(page);
  await page.addInitScript(() => {
    Object.assign(navigator, { standalone: true, canShare: () => true });
    navigator.share = async (data) => {
      if (sessionStorage.cancel) throw new DOMException('cancelled', 'AbortError');
      document.title = data!.files![0].name;
    };
  });
  let downloads = 0;
  page.on('download', () => downloads++);
  const shareButton = page.locator('.actions > .primary:first-child', { hasText: 'Condividi' });

  await page.reload();
  await write(page, 'Dopo il primo PDF');
  await fromMenu(page, 'Esporta il PDF');
  await button(page, 'Crea il PDF firmato').click();
  await page.evaluate(() => (sessionStorage.cancel = 'yes'));
  await shareButton.click();
  await expect(dialog(page).getByRole('status')).toContainText('solo allora il diario risulta esportato');
  await page.evaluate(() => sessionStorage.clear());
  await shareButton.click();
  await expect(page).toHaveTitle(/3-voci\.pdf$/);

  await page.goto('/diari/');
  await expect(page.getByText('Esportato', { exact: true })).toBeVisible();
  await page.getByRole('button', { name: 'Salva una copia di tutti' }).click();
  await shareButton.click();
  await expect(page).toHaveTitle(/^diari-.*\.json$/);

  await page.goto('/debriefing/');
  await page
    .locator('astro-island:not([ssr]) input[type=file]')
    .first()
    .setInputFiles({ name, mimeType: 'application/pdf', buffer: bytes });
  await page.getByRole('button', { name: 'Scarica il CSV per Excel' }).click();
  await shareButton.click();
  await expect(page).toHaveTitle(/\.csv$/);
  expect(downloads).toBe(0);
});

test('on an insecure origin it says so, and the PDF is marked as unsigned', async ({ page }) => {
  const insecure = 'delete Crypto.prototype.subtle';
  await page.addInitScript(insecure);
  await inWorker(page, insecure);
  await startDiary(page, CHECKLIST);
  await fromMenu(page, 'Esporta il PDF');
  await expect(dialog(page)).toContainText('Qui non si può firmare');
  const { name, pdf } = await downloadBy(page, 'Crea il PDF senza firma');
  expect(name).toContain('non-firmato');
  expect(pdf.pages()[0]).toContain('NON FIRMATO');
  expect(pdf.attachment().count).toBe(2);
  await expectAccessible(page);
});

for (const [what, url, message] of [
  ['worker', /worker[^/]*\.js$/, 'non si è avviato'],
  ['fonts', /font\/pdf\.json$/, 'mancano i caratteri'],
] as const) {
  test(`a failure to load the ${what} is explained, and a second try works`, async ({ page }) => {
    await startDiary(page, CHECKLIST);
    await page.route(url, (route) => route.abort());
    await fromMenu(page, 'Esporta il PDF');
    await button(page, 'Crea il PDF firmato').click();
    await expect(dialog(page).getByRole('alert')).toContainText(message);
    await page.unroute(url);
    expect((await downloadBy(page, 'Crea il PDF firmato')).pdf.attachment().count).toBe(2);
  });
}
