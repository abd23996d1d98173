import type { Page } from '@playwright/test';
import { fill, finish, openForm, press, screen } from './support/forms.ts';
import { mapScreen } from './support/map.ts';
import { startDiary } from './support/operator.ts';
import { pdfText, run } from './support/stored.ts';
import { expect, expectAccessible, test } from './support/test.ts';

async function downloaded(page: Page, button: string) {
  const [file] = await Promise.all([page.waitForEvent('download', { timeout: 60_000 }), press(page, button)]);
  await expect(screen(page).getByRole('status')).toContainText(file.suggestedFilename());
  return { name: file.suggestedFilename(), path: await file.path() };
}

test("the example search gives a mission's GPX and sheet, and its archive", async ({ page }) => {
  await startDiary(page, '/sar/ricerca/tas2/', 'Operatore TAS2');
  await openForm(page, /^Registro/);
  await press(page, 'Prova con un esempio');
  await expect(mapScreen(page)).toBeVisible();
  await finish(page, 'Indietro');

  await press(page, 'File GPS e scheda di Z7');
  const gpx = await downloaded(page, 'Z7.gpx, per il GPS');
  expect(gpx.name).toBe('Z7.gpx');
  expect(run('gpsbabel', '-i', 'gpx', '-f', gpx.path, '-o', 'gpx', '-F', '-')).toContain('<name>Z7</name>');
  await fill(page, { 'Cartografia utilizzata': 'CTR della Regione' });
  const sheet = await downloaded(page, 'Crea la scheda A4');
  expect(sheet.name).toBe('Z7.pdf');
  expect(pdfText(sheet.path)).toMatch(
    /ESERCITAZIONE.*Zona Z7.*UTILIZZATA: CTR della Regione.*Soccorritore 1 /,
  );
  await expectAccessible(page);
  await finish(page, 'Indietro');

  await press(page, 'Turno');
  await press(page, 'Stampe e archivio');
  await expect(screen(page)).toContainText('autorizzazione');
  await expect(screen(page).getByLabel('Cartografia utilizzata')).toHaveValue('CTR della Regione');
  await screen(page).getByRole('checkbox', { name: 'Senza dati personali' }).check();
  const zip = await downloaded(page, 'Archivio della ricerca (zip)');
  expect(zip.name).toMatch(/^\d{8}_ESEMPIO_RICERCA_senza-dati-personali\.zip$/);
  const tested = run('unzip', '-t', zip.path);
  expect(tested.match(/DATI IN INGRESSO\/.+\.(gpx|kmz) +OK/g)).toHaveLength(7);
  expect(tested).toMatch(/GESTIONALE\/\d{8}_GIORNO\.xlsx +OK/);
});
