import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { formatFingerprint } from '../../src/signature/fingerprint.ts';
import { openOffice, P256 } from '../unit/support/office.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const ownFingerprint = (page: Page) => page.locator('.own-key .fingerprint');
const file = (name: string, buffer: Buffer) => ({ name, buffer, mimeType: 'application/octet-stream' });

test('a device has one lasting key, which a director adds from its file, a link or by typing', async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await Promise.all([page.goto('/firma/'), other.goto('/firma/')]);
  const fingerprint = await ownFingerprint(page).innerText();
  await expect(ownFingerprint(other)).toHaveText(fingerprint);
  await other.close();
  await page.getByLabel('Nome della postazione').fill('TWR <b>');
  await page.reload();
  await expect(ownFingerprint(page)).toHaveText(fingerprint);
  await expect(page.getByRole('img', { name: "Codice QR con l'impronta di TWR <b>" })).toBeVisible();

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, "Scarica l'impronta").click(),
  ]);
  await page
    .getByLabel('Aggiungi da file')
    .setInputFiles([
      file('impronta.txt', readFileSync(await download.path())),
      file('altro.txt', Buffer.from('niente')),
    ]);
  await button(page, 'Aggiungi').click();
  await expect(page.getByRole('alert')).toContainText('Nessuna impronta in «altro.txt»');
  const known = page.locator('.known-key');
  await expect(known).toContainText([`TWR <b> ${fingerprint}`]);

  await page.goto(`/firma/#nome=twr+b&impronta=${'ab'.repeat(32)}`);
  await expect(page.getByRole('dialog')).toContainText('Stesso nome, chiave diversa');
  await expectAccessible(page);
  await button(page, 'Indietro').click();
  await expect(known).toHaveCount(1);

  await button(page, "Scrivi un'impronta").click();
  await page.getByLabel('Postazione', { exact: true }).fill('ENAC');
  await page.getByLabel('Impronta o link').fill('CD:CD');
  await button(page, 'Continua').click();
  await expect(page.getByRole('alert')).toContainText('64 caratteri');
  await expectAccessible(page);
  await page.getByLabel('Impronta o link').fill('CD:'.repeat(32));
  await button(page, 'Continua').click();
  await button(page, 'Aggiungi').click();
  await button(page, 'Togli TWR <b>').click();
  await expectAccessible(page);
  await page.reload();
  await expect(known).toContainText(['ENAC CDCD']);
  await expect(known).toHaveCount(1);
});

test('an organisation imports its .p12, in either style, and removes it', async ({ page }) => {
  const office = openOffice();
  office.identity('ec', 'Sala operativa', P256);
  office.identity('rsa', 'Comando provinciale');
  const files = [
    { bytes: office.p12('ec', 'perché'), fingerprint: office.fingerprint('ec') },
    { bytes: office.p12('rsa', 'perché', '-legacy'), fingerprint: office.fingerprint('rsa') },
  ];
  office.close();
  await page.goto('/firma/');
  const device = await ownFingerprint(page).innerText();

  for (const { bytes, fingerprint } of files) {
    await page.getByLabel(/^Importa un/).setInputFiles(file('ente.pfx', bytes));
    await page.getByLabel('Password del file').fill('perche');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('alert')).toContainText('La password non è giusta');
    await page.getByLabel('Password del file').fill('perché');
    await button(page, 'Importa').click();
    await expect(ownFingerprint(page)).toHaveText(formatFingerprint(fingerprint));
  }
  await page.reload();
  await expect(page.getByText('Questo dispositivo firma come')).toContainText('Comando provinciale');
  await expectAccessible(page);
  await button(page, 'Rimuovi la chiave').click();
  await button(page, 'Rimuovi').click();
  await expect(ownFingerprint(page)).toHaveText(device);
});
