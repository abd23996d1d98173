import { expect, type Page } from '@playwright/test';

/** The dialog on top. */
export const screen = (page: Page) => page.getByRole('dialog').last();

export const press = (page: Page, name: string | RegExp) =>
  screen(page).getByRole('button', { name, exact: true }).click();

export const pick = (page: Page, name: string | RegExp) =>
  screen(page).getByRole('radio', { name, exact: true }).check();

export async function fill(page: Page, fields: Record<string, string>) {
  for (const [label, value] of Object.entries(fields))
    await screen(page).getByRole('textbox', { name: label, exact: true }).fill(value);
}

/** Those that the map covers too, which have no role while they are hidden. */
const openDialogs = (page: Page) => page.locator('dialog[open]');

/** Presses a button of the dialog on top and waits for that dialog to go. */
export async function finish(page: Page, name: string | RegExp = 'Registra') {
  const open = await openDialogs(page).count();
  await press(page, name);
  await expect(openDialogs(page)).toHaveCount(open - 1);
}

export async function openForm(page: Page, title: RegExp) {
  await page.getByRole('button', { name: 'Moduli', exact: true }).click();
  await press(page, title);
  await expect(page.getByRole('dialog')).toHaveCount(2);
}

export async function leaveForms(page: Page) {
  while ((await page.getByRole('dialog').count()) > 0) await finish(page, 'Indietro');
}
