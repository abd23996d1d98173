import { readFile } from 'node:fs/promises';
import { expect, type Page } from '@playwright/test';

/** Opens a checklist's page and starts a diary on it. */
export async function startDiary(
  page: Page,
  path: string,
  name = 'Operatore TWR',
  { variant = '', real = false } = {},
) {
  await page.goto(path);
  if (variant) await page.locator(`[name=variante][value=${variant}]`).check();
  await page.getByLabel('Il tuo nome').fill(name);
  if (real) await page.getByLabel('Evento reale').check();
  await page.getByRole('button', { name: 'Apri il diario' }).click();
  await expect(lastEntry(page)).toContainText('n. 2');
}

/** The line that says whether the last entry is saved. */
export const lastEntry = (page: Page) => page.locator('.last-entry');

/** `key` is `phase/step`. */
export const step = (page: Page, key: string) => page.locator(`[data-step="${key}"]`);

/** The log's rows, latest first. */
export const entries = (page: Page) => page.locator('.log .entry');

export const dialog = (page: Page) => page.getByRole('dialog');

export async function tick(page: Page, key: string) {
  await step(page, key).getByRole('checkbox').first().click();
  await expect(step(page, key)).toHaveClass(/is-done/);
}

/** Presses a dialog's button and waits for the dialog to go. */
export async function confirm(page: Page, name: string | RegExp) {
  await dialog(page).getByRole('button', { name, exact: true }).click();
  await expect(dialog(page)).toHaveCount(0);
}

export async function changePhase(page: Page, phase: string, variant?: string) {
  await page.getByRole('button', { name: /Cambia$/ }).click();
  await dialog(page)
    .getByRole('radio', { name: new RegExp(`^${phase}`) })
    .check();
  if (variant) await dialog(page).getByRole('radio', { name: variant }).check();
  await confirm(page, /^Continua in/);
}

export async function write(page: Page, text: string, fields: Record<string, string> = {}) {
  await page.getByRole('button', { name: /^(Scrivi|Integra)$/ }).click();
  await dialog(page).getByLabel('Testo', { exact: true }).fill(text);
  if (fields['Ora del fatto']) await dialog(page).getByText('È successo prima?').click();
  for (const [label, value] of Object.entries(fields))
    await dialog(page).getByLabel(label, { exact: true }).fill(value);
  await confirm(page, 'Registra');
}

export async function fromMenu(page: Page, item: string) {
  await page.getByRole('button', { name: 'Menu' }).click();
  await dialog(page).getByRole('button', { name: item }).click();
}

export async function recordZero(page: Page) {
  await fromMenu(page, 'Ora zero');
  await confirm(page, 'Ora zero adesso');
}

/** Closes the diary, and the export dialog that follows. */
export async function closeDiary(page: Page) {
  await fromMenu(page, 'Chiudi il diario');
  await dialog(page).getByRole('button', { name: 'Conferma la chiusura' }).click();
  await expect(dialog(page).getByRole('button', { name: /^Crea il PDF/ })).toBeVisible();
  await confirm(page, 'Indietro');
}

/** Exports the diary, confirms that the file is there, and returns the downloaded PDF. */
export async function exportPdf(page: Page, { temporaryKey = false } = {}) {
  await fromMenu(page, 'Esporta il PDF');
  const download = page.waitForEvent('download', { timeout: 60_000 });
  await dialog(page)
    .getByRole('button', { name: /^Crea il PDF/ })
    .click();
  if (temporaryKey)
    await dialog(page).getByRole('button', { name: 'Firma con una chiave temporanea' }).click();
  const file = await download;
  const path = await file.path();
  await dialog(page).getByRole('button', { name: 'Ho salvato il PDF' }).click();
  await confirm(page, 'Indietro');
  return { path, name: file.suggestedFilename(), bytes: await readFile(path) };
}
