// The tools' screens in a hurry, in the other engines: two taps, Back, leaving and returning, a wrong choice undone.
import { setTimeout as sleep } from 'node:timers/promises';
import { finish, startDiary } from './support/engines/operator.ts';
import { slotOf, storedEntries } from './support/engines/storage.ts';
import { button, label } from './support/engines/target.ts';
import { expect, test } from './support/engines/test.ts';
import { utm } from './support/ground.ts';
import { sampled } from './support/long.ts';

const count = async (device) => (await storedEntries(device, await slotOf(device))).length;
const dialogs = (device) => device.evaluate(() => document.querySelectorAll('dialog[open]').length);

async function press(device, ...names) {
  for (const name of names) await device.tap(button(name));
}

async function openForm(device, name) {
  await press(device, 'Moduli');
  await device.waitForText('dialog[open]', 'Moduli');
  await press(device, name);
}

async function tapTwice(device, name) {
  await device.evaluate(() => addEventListener('click', ({ x, y }) => (window.lastClick = [x, y]), true));
  await press(device, name);
  await sleep(100);
  await device.tapAt(...(await device.evaluate(() => window.lastClick)));
}

async function goBack(device) {
  const open = await dialogs(device);
  await device.back();
  await expect.poll(() => dialogs(device)).toBe(open - 1);
}

async function leaveAndReturn(device, origin) {
  const address = await device.url();
  await device.goto(`${origin}/`);
  await device.goto(address);
}

for (const engine of sampled(['webkit'], ['firefox'])) {
  test(`${engine}: the search map in a hurry`, async ({ openDevice, origin }) => {
    const device = await openDevice(engine);
    await startDiary(device, `${origin}/sar/ricerca/tas2/`, 'Operatore TAS2');
    await openForm(device, /^Registro/);
    await press(device, /^Mappa/, 'Scrivi le coordinate del PUA');
    await device.fill(label('Coordinate'), utm([0, 0]));
    await tapTwice(device, 'Registra');
    await press(device, 'Area di ricerca da qui');
    expect(await count(device)).toBe(3);
    await device.fill(label(/^Raggio/), '1000');
    await finish(device, 'Registra');
    await device.waitForText('.map-panel', /31[34],\d ha/);

    await leaveAndReturn(device, origin);
    await openForm(device, /^Registro/);
    await press(device, /^Mappa/, /^Elenco/, /^PUA/, 'Area di ricerca da qui');
    await device.waitForText('dialog[open]', 'Centro del cerchio');
    await goBack(device);
    expect(await device.text('.map-panel h3')).toMatch(/^PUA/);
    expect(await count(device)).toBe(4);
  });

  test(`${engine}: a call in a hurry`, async ({ openDevice, origin }) => {
    const device = await openDevice(engine);
    await startDiary(device, `${origin}/nue112/chiamata/operatore/`, 'Operatore NUE');
    await openForm(device, /^Scheda contatto/);
    await press(device, /^Reati/, 'Furti', 'Cambia');
    await device.fill('.call-search input', 'malo');
    await device.press('Enter');
    await device.waitForText('.call-chosen', /^Malore/);
    await goBack(device);
    await leaveAndReturn(device, origin);
    await openForm(device, /^Scheda contatto/);
    await device.waitForText('.call-chosen', /^Malore/);
    await device.tap(label('Polizia di Stato'));
    await tapTwice(device, 'Registra la chiamata');
    await device.waitForText('.call-route', /Scheda 1 salvata.*Emergenza Sanitaria/);
    await press(device, 'Schede (1)');
    expect(await count(device)).toBe(3);
  });

  test(`${engine}: a dispatch in a hurry`, async ({ openDevice, origin }) => {
    const device = await openDevice(engine);
    await startDiary(device, `${origin}/bottone-rosso/livello-2/con/`, 'Operatore CON');
    await openForm(device, /^Invio delle squadre/);
    await press(device, 'Usa un servizio inventato', 'Squadre', /^Registra l'invio: 48/);
    await device.waitForText('dialog[open]', 'Partono');
    await goBack(device);
    expect(await count(device)).toBe(2);
    await leaveAndReturn(device, origin);
    await openForm(device, /^Invio delle squadre/);
    await device.waitForText('dialog[open]', "Registra l'invio: 48");
    await tapTwice(device, /^Registra l'invio: 48/);
    await device.waitForText('dialog[open]', 'Partono');
    expect(await count(device)).toBe(2);
    await tapTwice(device, 'Registra');
    await press(device, /^Squadre e correzioni/, /^Non parte/);
    await device.waitForText('dialog[open]', "Registra l'annullamento");
    await goBack(device);
    expect(JSON.stringify(await storedEntries(device, await slotOf(device))).match(/Invio \d[:,]/g)).toEqual([
      'Invio 1:',
    ]);
  });

  test(`${engine}: a plan's menu marks the page after Back`, async ({ openDevice, origin }) => {
    const device = await openDevice(engine);
    const current = 'nav[aria-label="Indice del piano"] [aria-current=page]';
    await device.goto(`${origin}/pea/ruoli/vvf/`);
    await press(device, /^Indice/);
    expect(await device.text(current)).toBe('VV.F.');
    await device.leaveBy(() => device.tap('nav[aria-label="Indice del piano"] a[href$="/ruoli/twr/"]'));
    await press(device, /^Indice/);
    expect(await device.text(current)).toBe('TWR');
    await device.back();
    expect(await device.text(current)).toBe('VV.F.');
  });
}
