import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { judge } from '../unit/support/pdf.ts';
import { pdfaProblems } from '../unit/support/pdfa.ts';
import { halfClearPng, lookAt, phoneJpeg } from '../unit/support/photos.ts';
import { fill, leaveForms, openForm, press, screen } from './support/forms.ts';
import { dialog, exportPdf, startDiary } from './support/operator.ts';
import { run } from './support/stored.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const choose = (page: Page, name: string, buffer: Buffer) =>
  screen(page).locator('[type=file]').first().setInputFiles({ name, mimeType: '', buffer });

const picture = (page: Page) => screen(page).getByRole('img', { name: 'Fotografia' });
const lookAtPicture = async (page: Page) =>
  lookAt(
    Buffer.from(
      await picture(page).evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL().split(',')[1]),
      'base64',
    ),
  );

/** How many files the database and the second copy hold. */
const held = (page: Page) =>
  page.evaluate(async () => {
    const opening = indexedDB.open('diario-di-sala-files');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const counting = opening.result.transaction('files').objectStore('files').count();
    await new Promise((resolve) => (counting.onsuccess = resolve));
    opening.result.close();
    return [counting.result, (await (await caches.open('diario-di-sala:files')).keys()).length];
  });

test('a photograph goes from the Modulo SAR into the signed PDF, and on to the next device', async ({
  page,
  newDevice,
  origin,
}, info) => {
  const UPRIGHT = { size: [900, 1200], topRight: 'f00', bottomLeft: '00f' };
  const original = phoneJpeg();
  await startDiary(page, '/sar/richiesta/sala-operativa/', 'Operatore SO');
  await openForm(page, /^Modulo SAR/);

  await choose(page, 'IMG_1.HEIC', Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic'));
  await expect(screen(page)).toContainText('«IMG_1.HEIC» è in formato HEIC');
  await choose(page, 'denuncia.jpg', Buffer.from('%PDF-1.7'));
  await expect(screen(page)).toContainText('«denuncia.jpg» non si può mostrare');
  await choose(page, 'sbagliata.png', halfClearPng());
  await expect
    .poll(() => lookAtPicture(page))
    .toEqual({ size: [300, 200], topRight: 'fff', bottomLeft: 'f00' });
  await choose(page, 'IMG_2.jpg', original);
  await expect(screen(page)).toContainText(/IMG_2.jpg.*Tocca «Registra»/);
  await expect.poll(() => held(page)).toEqual([2, 2]);

  // It is a draft like any other, and an entry that is refused attaches nothing.
  await page.reload();
  await openForm(page, /^Modulo SAR/);
  await expect.poll(() => lookAtPicture(page)).toEqual(UPRIGHT);
  await fill(page, { 'Età (anni)': 'molti' });
  await press(page, 'Registra');
  await expect(screen(page)).toContainText('correggi i campi');
  await expect(page.locator('.last-entry')).toContainText('n. 2 ');
  await fill(page, { 'Età (anni)': '71' });
  await press(page, 'Registra');
  await expect(screen(page)).toContainText('Salvato nel diario: voce n. 5');
  await expectAccessible(page);
  await press(page, 'Scheda per le squadre');
  await expect(picture(page)).toBeVisible();
  expect(judge(await page.pdf()).run('pdfimages', '-list', 'in.pdf').stdout).toMatch(/image +900 +1200/);
  await leaveForms(page);

  const pdf = await exportPdf(page);
  const folder = info.outputPath('detached');
  mkdirSync(folder);
  run('pdfdetach', '-saveall', '-o', folder, pdf.path);
  run('pdfimages', '-j', pdf.path, `${folder}/drawn`);
  expect(readdirSync(folder).sort().join()).toMatch(
    /^IMG_2.jpg,diario.json,drawn-000.jpg,drawn-001.jpg,foto-\w+-per-la-stampa.jpg$/,
  );
  expect(readFileSync(`${folder}/IMG_2.jpg`).equals(original)).toBe(true);
  expect(await lookAt(readFileSync(`${folder}/drawn-000.jpg`))).toEqual(UPRIGHT);
  expect(pdfaProblems(pdf.bytes)).toEqual([]);

  const relief = await newDevice();
  await relief.goto(`${origin}/diari/`);
  await relief.getByLabel('Subentra da un PDF').setInputFiles(pdf.path);
  await dialog(relief).getByLabel('Il tuo nome').fill('Operatore di notte');
  await dialog(relief).getByRole('button', { name: 'Subentra' }).click();
  await openForm(relief, /^Modulo SAR/);
  await expect.poll(() => lookAtPicture(relief)).toEqual(UPRIGHT);
  await press(relief, 'Togli la foto');
  await press(relief, 'Registra');
  await expect(screen(relief)).toContainText('Salvato nel diario: voce n. 7');
  await expect(picture(relief)).toHaveCount(0);

  await page.goto('/diari/');
  await page.getByRole('button', { name: /^Elimina/ }).click();
  await dialog(page).getByRole('button', { name: 'Elimina per sempre' }).click();
  await expect.poll(() => held(page)).toEqual([0, 0]);
});
