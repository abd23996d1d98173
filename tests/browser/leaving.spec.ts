import { exportPdf, fromMenu, startDiary, tick } from './support/engines/operator.ts';
import { slotOf, storedEntries } from './support/engines/storage.ts';
import { button } from './support/engines/target.ts';
import { expect, test } from './support/engines/test.ts';
import { attachedDiary } from './support/stored.ts';

// WebKit freezes a page that is left, and with it any transaction that the page had under way.
test('webkit: however a diary is left, the next tick is saved', async ({ openDevice, origin }) => {
  test.setTimeout(300_000);
  const device = await openDevice('webkit');
  await startDiary(device, `${origin}/pea/allarme/twr/`);
  const slot = await slotOf(device);
  const resume = () => device.leaveBy(() => device.tap(button('Riprendi')));

  await device.leaveBy(() => fromMenu(device, 'I tuoi diari'));
  await resume();
  await tick(device, 'allarme/dirama-stato');
  await device.waitForText('.last-entry', /^Salvata n\. 3/);

  // A tick and a keystroke whose writes begin at the last possible moment.
  await device.leaveBy(() =>
    device.evaluate(() => {
      const lastMoment = () => {
        document
          .querySelector<HTMLElement>('[data-step="allarme/contatta-guardia-costiera"] [type=checkbox]')!
          .click();
        const field = document.querySelector<HTMLInputElement>(
          '[data-step="allarme/trasmetti-radio"] .value input',
        )!;
        field.value = '31';
        field.dispatchEvent(new Event('input', { bubbles: true }));
      };
      addEventListener('pagehide', lastMoment, { capture: true, once: true });
      setTimeout(() => location.assign('/diari/'), 300);
    }),
  );
  await resume();
  await device.waitForText('.last-entry', /^Salvata n\. 4/);
  expect(
    await device.evaluate(
      () =>
        document.querySelector<HTMLInputElement>('[data-step="allarme/trasmetti-radio"] .value input')!.value,
    ),
  ).toBe('31');

  // Writes that are under way, one after another, when the page goes.
  await device.waitFor(() => !document.documentElement.matches('[data-settling]'));
  const tapped = await device.evaluate(
    () =>
      document.querySelectorAll('[data-step="allarme/trasmetti-dati"] .step-parts [type=checkbox]').length,
  );
  await device.leaveBy(() =>
    device.evaluate(() => {
      const field = document.querySelector<HTMLInputElement>(
        '[data-step="allarme/trasmetti-radio"] .value input',
      )!;
      setInterval(() => field.dispatchEvent(new Event('input', { bubbles: true })));
      setTimeout(() => {
        location.assign('/diari/');
        for (const box of document.querySelectorAll<HTMLElement>(
          '[data-step="allarme/trasmetti-dati"] .step-parts [type=checkbox]',
        ))
          box.click();
      }, 300);
    }),
  );
  await resume();
  await device.waitForText('.last-entry', new RegExp(`^Salvata n\\. ${4 + tapped} `));

  // Back to a frozen page, which must catch up and go on saving.
  await device.back();
  await device.back();
  await tick(device, 'allarme/trasmetti-radio');
  await device.waitForText('.last-entry', new RegExp(`^Salvata n\\. ${5 + tapped} `));
  expect(attachedDiary(await exportPdf(device)).entries).toEqual(await storedEntries(device, slot));
});

test('webkit: after a reload, the first tap takes the wake lock', async ({ openDevice, origin }) => {
  const device = await openDevice('webkit');
  await startDiary(device, `${origin}/pea/allarme/twr/`);
  // Now and then no grant is seen, most likely because the page got its lock before the spy was in place.
  await expect(async () => {
    await device.reload();
    await device.waitForText('.last-entry', 'Salvata n. 2');
    await device.evaluate(() => {
      const request = navigator.wakeLock.request.bind(navigator.wakeLock);
      const granted: WakeLockSentinel[] = [];
      Object.assign(window, { granted });
      navigator.wakeLock.request = () => request().then((sentinel) => (granted.push(sentinel), sentinel));
    });
    for (const name of ['Diario', 'Passi']) await device.tap(button(name));
    expect(
      await device.evaluate(() =>
        Reflect.get(window, 'granted').map(({ released }: WakeLockSentinel) => released),
      ),
    ).toEqual([false]);
  }).toPass({ timeout: 60_000 });
});
