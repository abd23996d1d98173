// Taps, Back and layout depend on the engine, so Firefox and WebKit get their own run of them.
import { setTimeout as sleep } from 'node:timers/promises';
import { finish, startDiary } from './support/engines/operator.ts';
import { button, label } from './support/engines/target.ts';
import { expect, test } from './support/engines/test.ts';
import { sampled } from './support/long.ts';

const openDialogs = (device, count) =>
  device.waitFor((count) => document.querySelectorAll('dialog[open]').length === count, count);

/** Every box that can be scrolled sideways, the page included. */
const sideways = (device) =>
  device.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll('dialog[open], dialog[open] .form-pane')]
      .filter((box) => box.scrollWidth > box.clientWidth)
      .map((box) => `${box.tagName}.${box.className}: ${box.scrollWidth - box.clientWidth} px`),
  );

for (const engine of sampled(['webkit'], ['firefox'])) {
  test(`${engine}: a double tap does not confirm a closing, and Back closes the dialog`, async ({
    openDevice,
    origin,
  }) => {
    const device = await openDevice(engine);
    await startDiary(device, `${origin}/comunale/livello-1/rec/`, 'Re.C. di turno');
    await device.evaluate(() => addEventListener('click', ({ x, y }) => (window.lastClick = [x, y]), true));
    await device.tap(button('Chiudi il diario'));
    await sleep(100);
    await device.tapAt(...(await device.evaluate(() => window.lastClick)));
    await device.waitForText('dialog', 'Conferma la chiusura');
    await device.back();
    await openDialogs(device, 0);
    expect(await device.text('.last-entry')).toContain('Salvata n. 2');
  });

  test(`${engine}: the triage dialogs fit a phone, at 100% and 200% text`, async ({ openDevice, origin }) => {
    const device = await openDevice(engine);
    const expectFit = async () => {
      for (const size of ['200%', '100%']) {
        await device.evaluate((size) => (document.documentElement.style.fontSize = size), size);
        expect(await sideways(device), size).toEqual([]);
      }
    };
    await startDiary(device, `${origin}/pea/incidente/ssa/`, 'Medico SSA');
    await expectFit();
    await device.tap(button('Moduli'));
    await device.waitForText('dialog[open]', 'Moduli');
    await device.tap(button(/triage/i));
    await device.tap(button('Aggiungi'));
    await device.tap(label('Giallo'));
    await expectFit();
    await finish(device, 'Registra');
    await expectFit();
    await device.tap('dialog:last-of-type .form-row');
    await openDialogs(device, 3);
    await expectFit();
  });
}
