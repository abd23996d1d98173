import { execFileSync } from 'node:child_process';
import type { Page } from '@playwright/test';
import { writeCsv } from '../../src/base/spreadsheet/write-csv.ts';
import { largeRoster } from '../unit/dispatch/support.ts';
import { judge } from '../unit/support/pdf.ts';
import { fill, finish, leaveForms, press, screen } from './support/forms.ts';
import { IS_LONG_RUN } from './support/long.ts';
import { exportPdf, startDiary, step } from './support/operator.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const unfold = (page: Page, text: RegExp) => page.locator('.dispatch summary', { hasText: text }).click();
const csv = (text: string) => ({ name: 'servizio.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });

test('the study page chooses as the command does, and keeps a swap over a reload', async ({ page }) => {
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto('/bottone-rosso/capitoli/scelta-squadre/');
  const download = page.waitForEvent('download');
  await button('Scarica il servizio inventato').click();
  const flags = ['--level', 'livello-2', '--struck', 'piemonte', '--json'];
  const output = execFileSync(
    process.execPath,
    ['lib/diario.js', 'dispatch', await (await download).path(), ...flags],
    { stdio: 'pipe' },
  );
  const { sent, short } = JSON.parse(String(output));
  expect([sent.length, short]).toEqual([48, []]);

  await button('Usa un servizio inventato').click();
  await expect(page.getByText('servizio-inventato.csv')).toBeVisible();
  await page
    .getByLabel('Carica un altro file')
    .setInputFiles(csv('Regione;Comando;Modulo;Squadra;Persona;Minuti\nLazio;Roma;MO.EC;A;1;presto'));
  await expect(page.getByRole('alert')).toContainText(/resta quello di prima.*Riga 2: in «Minuti»/);
  await button('Squadre').click();
  const people = sent.flatMap((team: { people: string[] }) => team.people);
  await expect(page.locator('.tool-answer')).toHaveText(`48 squadre, ${people.length} persone`);
  await unfold(page, /^MC\.ASS/);
  await expectAccessible(page);
  await button(`Cambia ${sent[0].team}`).click();
  await screen(page)
    .getByRole('button', { name: /^Scegli / })
    .first()
    .click();
  await expect(screen(page)).toContainText(`Escono: ${sent[0].team}`);
  await finish(page, 'Conferma il cambio');
  await page.reload();
  await unfold(page, /^MC\.ASS/);
  await expect(page.getByRole('listitem').filter({ hasText: sent[0].team })).toContainText('Esclusa a mano');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
});

test("the CON's checklist records a dispatch, corrects it and prints it", async ({ page }) => {
  test.slow();
  await startDiary(page, '/bottone-rosso/livello-2/con/', 'Operatore CON');
  await step(page, 'livello-2/mobilita-livello-2')
    .getByRole('button', { name: /Invio delle squadre/ })
    .click();
  await screen(page)
    .getByLabel('Carica il file')
    .setInputFiles(csv(writeCsv(largeRoster(IS_LONG_RUN ? 100_000 : 4000))));
  await press(page, 'Avanti: lo scenario');
  await screen(page).getByLabel('Regione colpita').selectOption('Piemonte');
  await press(page, 'Scegli le squadre');
  await press(page, "Registra l'invio: 48 squadre");
  await finish(page);
  await unfold(page, /^Squadre e correzioni/);
  await expectAccessible(page);
  await screen(page)
    .getByRole('button', { name: /^Non parte/ })
    .first()
    .click();
  await fill(page, { Motivo: 'Mezzo guasto' });
  await finish(page, "Registra l'annullamento");
  await press(page, 'Squadre');
  await press(page, "Registra l'invio: 1 squadra");
  await finish(page);
  await leaveForms(page);
  const text = judge((await exportPdf(page)).bytes).text();
  expect(text).toMatch(/Invio 1 · Nota di attivazione.*Nominativo \d+.*Invio 2 · Nota di attivazione/);
});
