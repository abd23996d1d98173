import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Device } from './support/engines/device.ts';
import { exportPdf, finish, startDiary, waitUntilReadyOffline } from './support/engines/operator.ts';
import { button, label } from './support/engines/target.ts';
import { expect, test } from './support/engines/test.ts';
import { gpxOf, utm } from './support/ground.ts';
import { sampled } from './support/long.ts';
import { serve } from './support/site.ts';
import { pdfText, run } from './support/stored.ts';

async function press(device: Device, ...names: (string | RegExp)[]) {
  for (const name of names) await device.tap(button(name));
}

/** Taps the map at so many pixels to the right of its centre, and below it. */
async function tapMap(device: Device, spots: number[][]) {
  const { x, y } = await device
    .waitFor(() => {
      const { left, top, width, height } = document.querySelector('.map-canvas')!.getBoundingClientRect();
      return (
        !document.documentElement.hasAttribute('data-settling') && {
          x: left + width / 2,
          y: top + height / 2,
        }
      );
    })
    .then((centre) => centre as { x: number; y: number });
  for (const [right, down] of spots) await device.tapAt(x + right!, y + down!);
}

for (const engine of sampled([], ['firefox', 'webkit']))
  test(`a search runs offline on a phone, from the PUA to the signed PDF, in ${engine}`, async ({
    openDevice,
  }) => {
    test.setTimeout(300_000);
    const [device, site] = [await openDevice(engine), await serve()];
    await device.goto(`${site.origin}/sar/`);
    await waitUntilReadyOffline(device);
    site.close();

    await startDiary(device, `${site.origin}/sar/ricerca/tas2/`, 'Operatore TAS2');
    await press(device, 'Moduli');
    await device.waitForText('dialog[open]', 'Moduli');
    await press(device, /^Registro/, 'Nuovo soccorritore');
    await device.fill(label('Cognome e nome'), 'Soccorritore A');
    await device.tap(label('VVF'));
    await finish(device, 'Registra');
    await press(device, 'Squadre', 'Nuova squadra');
    await device.tap(label(/^CINO /));
    await device.tap(label(/^Soccorritore A/));
    await finish(device, 'Registra');

    await press(device, /^Mappa/, 'Aggiungi', /^PUA/);
    await device.fill(label('Coordinate'), utm([0, 0]));
    await finish(device, 'Registra');
    await press(device, 'Aggiungi', /^Zona/);
    await device.waitFor(() => !!document.querySelector('.map-stage.is-drawing'));
    await tapMap(device, [
      [-60, -60],
      [60, -60],
      [60, 60],
      [-60, 60],
    ]);
    await press(device, 'Fine');
    await device.waitForText('dialog[open]', 'Registra');
    await finish(device, 'Registra');
    await press(device, 'Assegna Z1');
    await device.tap(label(/^CINO1/));
    await device.fill(label('GPS'), '10');
    await finish(device, 'Registra');

    const track = join(device.folder, 'Current.gpx');
    const pass = [-3000, -1000, 0, 1000, 3000].map((east) => [east, 0]);
    writeFileSync(track, gpxOf(pass, [0, 10]));
    await device.chooseFile('.map-panel .form-sortie [type=file]', track);
    await device.waitForText('dialog[open]', 'Allega al diario');
    await finish(device, 'Allega al diario');
    await device.fill(label('Larghezza della fascia (m)'), '100');
    await device.waitForText('.map-panel', /\d% coperto.*Vuoto 1.*Vuoto 2/);
    await press(device, 'Rientro di CINO1');
    await device.tap(label(/^SALVATAGGIO/));
    await finish(device, 'Registra');
    await finish(device, 'Indietro');
    await press(device, /^Passa a «Chiusura/);
    await device.waitFor(() => !document.querySelector('dialog[open]'));

    const pdf = await exportPdf(device);
    expect(run('pdfsig', pdf)).toContain('Signature is Valid');
    expect(JSON.parse(run('node', 'lib/diario.js', 'verify', '--json', pdf))[0].status).toBe('intact');
    expect(execFileSync('qpdf', ['--show-attachment=Z1_CINO1_GPS10.gpx', pdf])).toEqual(readFileSync(track));
    expect(pdfText(pdf)).toContain('Z1 SALVATAGGIO');
  });
