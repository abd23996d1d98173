import { createHash } from 'node:crypto';
import { execFileSync } from 'node:child_process';
import type { Page } from '@playwright/test';
import { fill, finish, leaveForms, openForm, pick, press, screen } from './support/forms.ts';
import { gpxOf, utm } from './support/ground.ts';
import { drawSearchCircle, openMap, placeByTyping, selectFromList, selection } from './support/map.ts';
import { expectReadyOffline } from './support/offline.ts';
import { exportPdf, startDiary } from './support/operator.ts';
import { addRescuers, formTeam } from './support/register.ts';
import { serve } from './support/site.ts';
import { attachedDiary, pdfText, run } from './support/stored.ts';
import { expect, expectAccessible, test } from './support/test.ts';

async function dropOnSortie(page: Page, files: Record<string, Buffer>) {
  const dataTransfer = await page.evaluateHandle(
    (list) => {
      const transfer = new DataTransfer();
      for (const [name, bytes] of list) transfer.items.add(new File([Uint8Array.from(bytes)], name));
      return transfer;
    },
    Object.entries(files).map(([name, bytes]) => [name, [...bytes]] as const),
  );
  await selection(page).locator('.form-sortie').first().dispatchEvent('drop', { dataTransfer });
}

async function assign(page: Page, mission: string, team: string, gps: string) {
  await press(page, `Assegna ${mission}`);
  await pick(page, team);
  await fill(page, { GPS: gps });
  await finish(page);
}

test('a made-up search runs offline, from the PUA to the signed PDF', async ({ newDevice }) => {
  test.slow();
  const site = await serve();
  const page = await newDevice({
    baseURL: site.origin,
    serviceWorkers: 'allow',
    viewport: { width: 1280, height: 800 },
  });
  await page.goto('/sar/');
  await expectReadyOffline(page);
  site.close();
  await page.context().setOffline(true);

  await startDiary(page, '/sar/ricerca/tas2/', 'Operatore TAS2');
  await openForm(page, /^Registro/);
  await addRescuers(page, ['A', 'B', 'C']);
  await press(page, 'Squadre');
  await formTeam(page, 'SAR', ['A', 'B']);
  await finish(page);
  await formTeam(page, 'CINO', ['C']);
  await finish(page);

  await openMap(page);
  await placeByTyping(page, 'PUA', [utm([0, 0])]);
  await drawSearchCircle(page, 'PUA', 600);
  await placeByTyping(
    page,
    'Zona',
    [
      [0, 0],
      [400, 0],
      [400, 400],
      [0, 400],
    ].map(utm),
  );
  await press(page, /^File GPS e scheda/);
  const download = page.waitForEvent('download');
  await press(page, /^Z1.gpx/);
  const outgoing = await download;
  expect(outgoing.suggestedFilename()).toBe('Z1.gpx');
  expect(
    run('gpsbabel', '-t', '-i', 'gpx', '-f', await outgoing.path(), '-o', 'unicsv', '-F', '-')
      .trim()
      .split('\n').length,
  ).toBeGreaterThan(4);
  await finish(page, 'Indietro');
  await assign(page, 'Z1', 'SAR1', '10');

  // One pass, 100 m wide, along the south side: a quarter of the zone.
  const gpx = gpxOf(
    [-100, 50, 200, 350, 500].map((east) => [east, 50]),
    [300, 60],
  );
  await dropOnSortie(page, { 'Current.gpx': gpx, 'appunti.gpx': Buffer.from('non è una traccia') });
  await expect(screen(page).getByRole('listitem').last().getByRole('alert')).toContainText(/GPX/);
  await expectAccessible(page);
  await finish(page, 'Allega al diario');
  await fill(page, { 'Larghezza della fascia (m)': '100' });
  await expect(selection(page)).toContainText(/2[45]% coperto.*Vuoto 1: 12(,0\d?)? ha/);
  await expectAccessible(page);
  await press(page, 'Rientro di SAR1');
  await pick(page, 'Nelle ore di luce');
  await pick(page, 'Efficace e completa');
  await finish(page);
  await expect(selection(page)).toContainText('Z1 BATTUTA');
  await press(page, 'Nuova missione dal vuoto 1');
  await finish(page);
  await press(page, /^Z1_SAR1_GPS10/);
  await press(page, 'Diventa un UPN');
  await finish(page);
  await finish(page, 'Indietro');

  await selectFromList(page, 'Z2');
  await assign(page, 'Z2', 'CINO2', '3');
  await press(page, 'Rientro di CINO2');
  await pick(page, /^SALVATAGGIO/);
  await fill(page, { 'Tracce GPS scaricate': '0' });
  await finish(page);
  await placeByTyping(page, 'Salvataggio', [utm([200, 300])], {
    fields: { NUMERO_SALVATI: '1' },
    choices: ['INDIA1', 'PERSONE'],
  });
  await finish(page, 'Indietro');
  await press(page, /^Passa a «Chiusura/);
  await expect(page.getByRole('button', { name: /Cambia$/ })).toContainText('Chiusura');
  await expect(page.getByRole('dialog')).toHaveCount(0);

  const { path } = await exportPdf(page);
  expect(JSON.parse(run('node', 'lib/diario.js', 'verify', '--json', path))[0].status).toBe('intact');
  expect(run('pdfsig', path)).toContain('Signature is Valid');
  expect(execFileSync('qpdf', ['--show-attachment=Z1_SAR1_GPS10.gpx', path]).equals(gpx)).toBe(true);
  expect(attachedDiary(path).version).toBe(2);
  const text = pdfText(path);
  for (const said of ['Z1 BATTUTA', 'Z2 SALVATAGGIO', 'UPN', 'Fonte Dati']) expect(text).toContain(said);
  expect(text).not.toContain('Non vale come battuta');
  expect(text.replaceAll(' ', '').toLowerCase()).toContain(
    createHash('sha256').update(gpx).digest('hex').slice(0, 16),
  );
});

test('"Prova con un esempio" opens a made-up search as a diary of its own', async ({ page }) => {
  await startDiary(page, '/sar/ricerca/tas2/', 'Operatore TAS2');
  const own = page.url();
  await openForm(page, /^Registro/);
  await press(page, 'Prova con un esempio');
  await expect(page.getByRole('dialog', { name: 'Mappa della ricerca' })).toBeVisible({ timeout: 30_000 });
  expect(page.url()).not.toBe(own);
  await selectFromList(page, 'Z1');
  await fill(page, { 'Larghezza della fascia (m)': '20' });
  await expect(selection(page)).toContainText(/5\d% coperto/);
  await expect(selection(page)).not.toContainText("manca l'originale");
  await leaveForms(page);
  await expect(page.locator('.runner')).toContainText('Esempio inventato');
});
