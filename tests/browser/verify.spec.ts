import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { zipSync } from 'fflate';
import { exportExample } from '../../src/pdf/example.ts';
import { multipart } from '../unit/support/containers.ts';
import { openPost } from '../unit/support/debriefs.ts';
import { after } from '../unit/support/diaries.ts';
import { judge, testFonts } from '../unit/support/pdf.ts';
import { signedPdf } from '../unit/support/signed.ts';
import { beginUpdate, stream } from '../unit/support/updates.ts';
import { dialog } from './support/operator.ts';
import { test } from './support/engines/test.ts';
import { expect, expectAccessible } from './support/test.ts';
import { sampled } from './support/long.ts';

async function diaryOf(role: string) {
  const diary = openPost(role).say(`Nota di ${role}`, 20).diary();
  return Buffer.from((await exportExample(diary, { fonts: await testFonts(), now: after(999) })).bytes);
}

/** A message with an archive of two diaries: one countersigned as Acrobat saves, one with a protocol stamp. */
async function mail(pdfOf = diaryOf) {
  const vvf = await pdfOf('vvf');
  const [signing, stamping] = [await beginUpdate(await pdfOf('twr')), await beginUpdate(vvf)];
  signing.addSignature({ rect: '2 200 25 500' });
  stamping.edit(stamping.page().ref, { Contents: [stamping.add(stream('5 400 20 90 re f'))] });
  const bytes = zipSync({
    'twr.pdf': await signing.save({ packed: true }),
    'vvf.pdf': await stamping.save(),
  });
  return {
    vvf,
    file: {
      name: 'posta.eml',
      mimeType: 'message/rfc822',
      buffer: multipart([{ name: 'diari.zip', bytes }]),
    },
  };
}

async function downloaded(page: Page, name: string) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name }).click(),
  ]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

test('the debrief opens a message, and gives back a stamped diary as it was signed', async ({ page }) => {
  const { vvf, file } = await mail();
  await page.goto('/debriefing/');
  await page.getByLabel('Scegli i file').setInputFiles(file);
  await expect(page.locator('.files tbody tr')).toHaveText([
    /posta.eml\/diari.zip\/twr.pdfIntegro.*«Ufficio protocollo» ha aggiunto una controfirma a pagina 1/,
    /posta.eml\/diari.zip\/vvf.pdfAlterato.*com'era alla firma è integro/,
  ]);
  await expect(page.getByText('Il lavoro è salvato')).toBeVisible();
  await page.reload();
  const signed = await downloaded(page, 'Scarica il PDF firmato: posta.eml/diari.zip/vvf.pdf');
  expect([signed.name, signed.bytes.equals(vvf)]).toEqual(['vvf-come-firmato.pdf', true]);
  const reprint = await downloaded(page, 'Ristampa dai dati: posta.eml/diari.zip/vvf.pdf');
  expect(judge(reprint.bytes).text()).toMatch(/RISTAMPA NON FIRMATA.*Nota di vvf/);
  await expectAccessible(page);
});

test('taking over from a message asks which diary, and offers only an intact one', async ({ page }) => {
  await page.goto('/diari/');
  await page.getByLabel('Subentra da un PDF').setInputFiles((await mail()).file);
  await expect(dialog(page)).toContainText(/vvf.pdfAlterato/);
  await expectAccessible(page);
  await dialog(page)
    .getByRole('button', { name: /^Scegli/ })
    .click();
  await expect(dialog(page)).toContainText(/Torre di controllo.*ha aggiunto una controfirma/);
  await dialog(page).getByLabel('Il tuo nome').fill('Operatore di turno');
  await dialog(page).getByRole('button', { name: 'Subentra' }).click();
  await expect(page).toHaveURL(/\/diario\//);
});

for (const engine of sampled(['webkit'], ['firefox']))
  test(`${engine} gives the same verdicts, with the readers that load on demand`, async ({
    openDevice,
    baseURL,
  }) => {
    const device = await openDevice(engine);
    const [message, broken] = ['posta.eml', 'rotto.zip'].map((name) => join(device.folder, name));
    await writeFile(message, (await mail(() => signedPdf())).file.buffer);
    await writeFile(broken, zipSync({ a: new Uint8Array(9) }).subarray(0, -9));
    await device.goto(`${baseURL}/debriefing/`);
    await device.chooseFile('[type=file]', message);
    // A table that is off the screen is not laid out, and has no text to read.
    await device.waitFor(() => (document.querySelector('.files')!.scrollIntoView(), true));
    await device.waitForText('.files', /twr.pdf.*Integro.*ha aggiunto una controfirma.*vvf.pdf.*Alterato/);
    await device.chooseFile('[type=file]', broken);
    await device.waitFor(() => document.querySelector('.files')!.textContent.includes('rotto.zip'));
    await device.evaluate(() => document.querySelector('.files')!.scrollIntoView());
    await device.waitForText('.files', /rotto.zip.*incompleto o danneggiato/);
  });
