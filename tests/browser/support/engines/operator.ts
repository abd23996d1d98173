// What an operator does, for any engine. The same for Playwright's pages is in ../operator.ts.
import type { Device } from './device.ts';
import { button, label } from './target.ts';

export async function startDiary(device: Device, url: string, name = 'Operatore TWR'): Promise<void> {
  await device.goto(url);
  await device.fill(label('Il tuo nome'), name);
  await device.tap(button('Apri il diario'));
  await device.waitForText('.last-entry', 'Salvata n. 2');
}

/** Ticks a step, given as `phase/step`, and waits until it shows as done. */
export async function tick(device: Device, key: string): Promise<void> {
  await device.tap(`[data-step="${key}"] [type=checkbox]`);
  await device.waitFor((key) => !!document.querySelector(`[data-step="${key}"].is-done`), key);
}

export async function fromMenu(device: Device, item: string): Promise<void> {
  await device.tap(button('Menu'));
  // Until the dialog's code has loaded, a link of the same name in the footer would be found instead.
  await device.waitFor(() => !!document.querySelector('dialog[open]'));
  await device.tap(button(item));
}

/** Presses a button of the dialog on top, and waits for that dialog to go. */
export async function finish(device: Device, name: string | RegExp): Promise<void> {
  const open = await device.waitFor(() => document.querySelectorAll('dialog[open]').length);
  await device.tap(button(name));
  await device.waitFor((open) => document.querySelectorAll('dialog[open]').length < open, open);
}

/** Exports the diary, and gives the path of the downloaded PDF. */
export async function exportPdf(device: Device): Promise<string> {
  await fromMenu(device, 'Esporta il PDF');
  const path = await device.download(() => device.tap(button(/^Crea il PDF/)));
  await finish(device, 'Indietro');
  return path;
}

export const waitUntilReadyOffline = (device: Device): Promise<void> =>
  device.waitForText('.site-footer .offline', 'Pronto anche senza rete', 120_000);
