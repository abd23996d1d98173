import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import {
  confirm,
  dialog,
  entries,
  exportPdf,
  fromMenu,
  lastEntry,
  recordZero,
  startDiary,
  step,
  tick,
  write,
} from './support/operator.ts';
import { attachedDiary, pdfText, run, storedEntries } from './support/stored.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const TWR = '/pea/allarme/twr/';
const cards = (page: Page) => page.locator('li.diary-card');

async function takeOver(page: Page, pdf: string, name: string) {
  await page.goto('/diari/');
  await page.getByLabel('Subentra da un PDF').setInputFiles(pdf);
  await dialog(page).getByLabel('Il tuo nome').fill(name);
  await expectAccessible(page);
  await dialog(page).getByRole('button', { name: 'Subentra' }).click();
  await expect(lastEntry(page)).toContainText('Consegne');
}

async function backUp(page: Page) {
  await page.goto('/diari/');
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Salva una copia' }).click();
  return (await download).path();
}

test('posts that join a drill share its event, and record ora zero', async ({ page, newDevice }) => {
  await page.goto('/esercitazione/');
  await page.getByLabel("Nome dell'esercitazione").fill('Prova di novembre');
  await page.getByRole('button', { name: 'Crea il codice QR' }).click();
  await page.reload();
  await expect(page.getByRole('img', { name: /Codice QR/ })).toBeVisible();
  await expectAccessible(page);
  const link = await page.locator('.invitation-link').innerText();

  const events = [];
  for (const role of ['TWR', 'VV.F.']) {
    const post = await newDevice();
    await post.goto(link);
    await expectAccessible(post);
    await post.getByRole('link', { name: 'Partecipa' }).click();
    await post.getByRole('link', { name: `${role}: Allarme` }).click();
    await expect(post.getByText('Partecipi a Prova di novembre')).toBeVisible();
    await startDiary(post, post.url(), `Operatore ${role}`);
    await recordZero(post);
    const [open, , zero] = await storedEntries(post);
    expect(zero.kind).toBe('zero');
    events.push(open.header.event);
  }
  expect(events).toEqual(Array(2).fill({ id: link.slice(-32), name: 'Prova di novembre', shared: true }));

  await page.goto(link.slice(0, -5));
  await expect(page.getByRole('alert')).toContainText('incompleto');
});

test('a relief continues the chain on another device, and both branches are kept', async ({
  page,
  newDevice,
}) => {
  await startDiary(page, TWR);
  await tick(page, 'allarme/dirama-stato');
  await fromMenu(page, 'Passa le consegne');
  await dialog(page).getByLabel('Chi subentra').fill('Secondo operatore TWR');
  await dialog(page).getByLabel('Avarie').fill('Radio di riserva scarica');
  await dialog(page).getByRole('button', { name: 'Registra le consegne' }).click();
  await confirm(page, 'Continua qui');
  await expect(entries(page).first()).toContainText(
    /Smonta Operatore TWR, subentra Secondo.*Radio di riserva scarica\s+Passo aperto/,
  );
  const first = await exportPdf(page);
  expect(pdfText(first.path)).toMatch(/Dirama su HEELP.*Operatore TWR.*Smonta Operatore TWR/);

  const relief = await newDevice();
  await takeOver(relief, first.path, 'Secondo operatore TWR');
  await expect(step(relief, 'allarme/dirama-stato')).toContainText('· Operatore TWR');
  await tick(relief, 'allarme/trasmetti-dati');
  const second = await exportPdf(relief);
  const [before, after] = [attachedDiary(first.path), attachedDiary(second.path)];
  const keys = JSON.parse(run('node', 'lib/diario.js', 'verify', '--json', first.path, second.path)).map(
    ({ signatures }) => signatures[0].fingerprint,
  );
  expect(after.entries.slice(0, before.count)).toEqual(before.entries);
  expect(after.entries.slice(before.count)).toMatchObject([
    { from: 'Operatore TWR', faults: 'Radio di riserva scarica', fromKey: keys[0] },
    { operator: 'Secondo operatore TWR' },
  ]);
  expect(keys[1]).not.toBe(keys[0]);

  await write(page, 'Il primo dispositivo prosegue');
  const backup = await backUp(relief);
  await page.goto('/diari/');
  await page.getByLabel('Ripristina una copia').setInputFiles(backup);
  await expect(cards(page)).toContainText(['Ramo', 'Ramo']);
  await expectAccessible(page);
});

test('an altered PDF cannot be taken over', async ({ page }) => {
  await startDiary(page, TWR);
  const { bytes } = await exportPdf(page);
  bytes[Math.floor(bytes.length / 4)] ^= 1;
  await page.goto('/diari/');
  await page
    .getByLabel('Subentra da un PDF')
    .setInputFiles({ name: 'diario.pdf', mimeType: 'application/pdf', buffer: bytes });
  await expect(page.getByRole('alert')).toContainText('Non si può subentrare');
  await expect(dialog(page)).toHaveCount(0);
});

test('deleting asks and warns, and a backup brings every diary back', async ({ page }) => {
  await startDiary(page, TWR);
  await write(page, 'Città, perché');
  const before = await storedEntries(page);
  await startDiary(page, '/comunale/livello-1/roe/', 'ROE di turno');
  const backup = await backUp(page);

  for (const left of [1, 0]) {
    await page.getByRole('button', { name: 'Elimina' }).first().click();
    await expect(dialog(page)).toContainText('non è mai stato esportato');
    await expectAccessible(page);
    await confirm(page, 'Elimina per sempre');
    await expect(cards(page)).toHaveCount(left);
  }
  const restore = (buffer: Buffer) =>
    page
      .getByLabel('Ripristina una copia')
      .setInputFiles({ name: 'copia.json', mimeType: 'text/plain', buffer });
  await restore(readFileSync(backup).subarray(0, 999));
  await expect(page.getByText('La copia è troncata')).toBeVisible();
  await restore(readFileSync(backup));
  await expect(page.getByText('Diari ripristinati: 2')).toBeVisible();
  await cards(page).last().getByRole('link').click();
  await expect(lastEntry(page)).toContainText('Città');
  expect(await storedEntries(page)).toEqual(before);
});

for (const real of [false, true]) {
  test(
    real ? 'a real event says so, and dials at once' : 'a drill stays in view, and asks before dialling',
    async ({ page }) => {
      await startDiary(page, '/pea/incidente/enac/', 'Funzionario di turno', { real });
      await fromMenu(page, 'I tuoi numeri');
      await dialog(page).getByLabel('Ente o ruolo').fill('Centralino');
      await dialog(page).getByLabel('Numero').fill('0000 000');
      await dialog(page).getByRole('button', { name: 'Aggiungi' }).click();
      await page.reload();

      // Runs after the page's own handler, notes what it decided, and stops the call either way.
      await page.evaluate(() => {
        window.dialled = [];
        addEventListener('click', (event) => {
          if (!event.target.closest('a')) return;
          window.dialled.push(!event.defaultPrevented);
          event.preventDefault();
        });
      });
      const questions = [];
      page.on('dialog', (question) => (questions.push(question.message()), question.dismiss()));
      await page.getByRole('link', { name: /Chiama 800/ }).click();
      await expect(
        page.getByText(real ? 'EVENTO REALE' : 'ESERCITAZIONE, ESERCITAZIONE, ESERCITAZIONE', {
          exact: true,
        }),
      ).toBeInViewport();
      await fromMenu(page, 'I tuoi numeri');
      await dialog(page)
        .getByRole('link', { name: /Centralino/ })
        .click();
      expect(await page.evaluate(() => window.dialled)).toEqual([real, real]);
      expect(questions).toEqual(
        real ? [] : Array(2).fill(expect.stringMatching(/ESERCITAZIONE[^]*Chiamare davvero/)),
      );
    },
  );
}
