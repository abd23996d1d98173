import { readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import {
  changePhase,
  closeDiary,
  confirm,
  dialog,
  entries,
  exportPdf,
  fromMenu,
  lastEntry,
  startDiary,
  step,
  tick,
  write,
} from './support/operator.ts';
import { pdfText } from './support/stored.ts';
import { expect, expectAccessible, test } from './support/test.ts';
import { sampled } from './support/long.ts';

for (const colorScheme of sampled(['light'], ['dark'])) {
  test(`every state of a running diary is accessible, in ${colorScheme}`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    const check = async () => {
      await expect(dialog(page)).toBeVisible();
      for (const summary of await dialog(page).locator('summary').all()) await summary.click();
      await expectAccessible(page);
      await confirm(page, 'Indietro');
    };
    await startDiary(page, '/pea/allarme/vvf/', 'Operatore VV.F.', { real: colorScheme === 'dark' });
    await tick(page, 'allarme/conferma-avviso');
    await changePhase(page, 'Incidente');
    await write(page, 'Voce di prova');
    await expectAccessible(page);

    for (const name of [
      /Cambia$/,
      /^Scrivi$/,
      /^Menu$/,
      /^Altro: Avvisa/,
      /^Altro: Conferma.*allarme/,
      /^Correggi la voce n. 5/,
    ]) {
      await page.getByRole('button', { name }).click();
      await check();
    }
    for (const item of ['Ora zero', 'Passa le consegne', 'I tuoi numeri', 'Chiudi il diario']) {
      await fromMenu(page, item);
      await expect(dialog(page).getByRole('heading', { name: item })).toBeVisible();
      await check();
    }
    const url = page.url();
    for (const [path, text] of [
      ['/pea/allarme/vvf/', 'Hai un diario aperto'],
      ['/opera/', 'Riprendi il diario'],
      ['/diari/', 'Mai esportato'],
      ['/diario/?diario=x', 'non è su questo dispositivo'],
    ]) {
      await page.goto(path);
      await expect(page.getByText(text)).toBeVisible();
      await expectAccessible(page);
    }
    await page.goto(url);
    await closeDiary(page);
    await expectAccessible(page);
  });
}

test('every control of a running checklist is at least 48 px', async ({ page }) => {
  await startDiary(page, '/pea/allarme/twr/');
  const small = await page
    .locator('.runner :is(button, a, label.tick, .field input):visible')
    .evaluateAll((all: HTMLElement[]) =>
      all.filter((each) => Math.min(each.offsetWidth, each.offsetHeight) < 48).map((each) => each.outerHTML),
    );
  expect(small).toEqual([]);
});

async function tabTo(page: Page, target: Locator) {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < 80; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab never reaches ${target}`);
}

test('a diary is kept by keyboard alone', async ({ page }) => {
  await page.goto('/pea/allarme/enac/');
  await tabTo(page, page.getByLabel('Il tuo nome'));
  await page.keyboard.type('Funzionario di turno\n');
  await tabTo(page, step(page, 'allarme/conferma-avviso').getByRole('checkbox'));
  await page.keyboard.press('Space');
  await expect(lastEntry(page)).toContainText('Salvata n. 3');
  const writeButton = page.getByRole('button', { name: 'Scrivi' });
  await tabTo(page, writeButton);
  await page.keyboard.press('Enter');
  await expect(dialog(page).getByLabel('Testo', { exact: true })).toBeFocused();
  await page.keyboard.type('Da tastiera');
  await page.keyboard.press('Tab');
  await page.keyboard.type('TWR\n');
  await expect(entries(page).first()).toContainText('Da tastiera');
  await expect(writeButton).toBeFocused();
});

test('markup typed into any field stays text', async ({ page }) => {
  const MARKUP = '<img src=x onerror=alert(1)><script>alert(2)</script>';
  const fillAll = async (within: Locator) => {
    await expect(within.getByRole('textbox').first()).toBeVisible();
    for (const field of await within.locator('.field :is(input, textarea):visible').all())
      await field.fill(MARKUP);
  };
  const expectText = async () => {
    await expect(page.getByText(MARKUP).first()).toBeVisible();
    await expect(page.locator('main img, main script:not([src])')).toHaveCount(0);
    await expectAccessible(page);
  };

  await page.goto('/esercitazione/');
  await fillAll(page.locator('form.card'));
  await page.getByRole('button', { name: 'Crea il codice QR' }).click();
  await expectText();
  await page.locator('.invitation-link').click();
  await page.getByRole('link', { name: 'Partecipa' }).click();
  await startDiary(page, '/pea/allarme/twr/', MARKUP);
  await step(page, 'allarme/trasmetti-radio').getByRole('textbox').fill(MARKUP);
  for (const [open, save] of [
    [() => page.getByRole('button', { name: 'Scrivi' }).click(), 'Registra'],
    [() => page.getByRole('button', { name: /^Altro: Dirama/ }).click(), 'Registra'],
    [() => page.getByRole('button', { name: /^Altro: Dirama/ }).click(), 'Registra'],
  ] as const) {
    await open();
    await fillAll(dialog(page));
    await confirm(page, save);
  }
  await fromMenu(page, 'Passa le consegne');
  await fillAll(dialog(page));
  await dialog(page).getByRole('button', { name: 'Registra le consegne' }).click();
  await confirm(page, 'Continua qui');
  await expectText();

  const { path, name } = await exportPdf(page);
  expect(pdfText(path)).toContain(MARKUP);
  expect(name).toMatch(/^[\w.-]+$/);
  await page.goto('/diari/');
  await expectText();
  await page.goto('/debriefing/');
  await page
    .locator('[type=file]')
    .first()
    .setInputFiles({ name: `${MARKUP}.pdf`, mimeType: 'application/pdf', buffer: readFileSync(path) });
  await expectText();
});
