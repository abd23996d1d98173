import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { workbookBy } from '../unit/support/openpyxl.ts';
import { judge } from '../unit/support/pdf.ts';
import {
  closeDiary,
  confirm,
  dialog,
  exportPdf,
  lastEntry,
  recordZero,
  startDiary,
  tick,
} from './support/operator.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const START = Date.UTC(2026, 10, 5, 9);

const SCRIPT = `
sheet.append(['Spia idraulica'])
sheet.append(['Cielo sereno, pista 31 in uso.'])
sheet.append(['Tempo', 'Da', 'A', 'Canale', 'Messaggio', 'Fase', 'Passi attesi', 'Entro', 'Obiettivo'])
sheet.append([time(0, 0, 10), 'Pilota', 'TWR', 'Radio', 'Abbiamo una spia <b>accesa</b>.', 'Allarme', 'dirama-stato', 1, 'Allertare tutti'])
sheet.append(['dopo twr/dirama-stato', 'HEELP', 'VV.F.', 'HEELP', 'Stato di allarme.', None, 'conferma-avviso, enac/conferma-avviso', 1, 'Allertare tutti'])
sheet.append([time(0, 5), 'Pilota', 'TWR', 'Radio', 'Siamo a dieci miglia.'])
sheet.append(['a mano', 'Comando', 'VV.F.', 'Telefono', 'Un mezzo non parte.', None, 'predisponi-personale', time(0, 0, 30), 'Reggere un imprevisto'])`;

/** Each device's clock error, in seconds. */
const SKEWS = { director: 0, twr: 20, vvf: -125, enac: 300, observer: -40 };
type Name = keyof typeof SKEWS;

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const group = (page: Page, name: string) => page.getByRole('region', { name });
const textOfPdf = (path: string) => judge(readFileSync(path)).text();

async function invitation(director: Page, name: string) {
  await button(director, name).click();
  const link = (await dialog(director).locator('.invitation-link').getAttribute('href'))!;
  await confirm(director, 'Indietro');
  return link;
}

test('a directed exercise with three posts and an observer gives the known delays', async ({
  page: director,
  newDevice,
}) => {
  test.setTimeout(300_000);
  const devices = {
    director,
    twr: await newDevice(),
    vvf: await newDevice(),
    enac: await newDevice(),
    observer: await newDevice(),
  };
  const { observer } = devices;
  /** The device, at that true second. */
  const at = async (seconds: number, name: Name) => {
    await devices[name].context().clock.setFixedTime(START + (seconds + SKEWS[name]) * 1000);
    return devices[name];
  };
  const press = async (seconds: number, name: string, saved: string) => {
    await button(await at(seconds, 'director'), name).click();
    await expect(lastEntry(director)).toContainText(saved);
  };

  await (await at(0, 'director')).goto('/esercitazione/');
  await director.getByLabel("Nome dell'esercitazione").fill('Prova diretta');
  await button(director, 'Crea il codice QR').click();
  await director.getByRole('radio', { name: /^Allarme che rientra/ }).check();
  await expect(director.locator('.script-sheet')).toContainText('Appena TWR ha fatto «Dirama');
  const load = (name: string, buffer: Buffer) =>
    director
      .getByLabel('Carica un file')
      .setInputFiles({ name, mimeType: 'application/octet-stream', buffer });
  await load('errato.csv', Buffer.from('Tempo;A;Testo\r\n1;Citt\xe0;Prova', 'latin1'));
  await expect(director.getByRole('alert')).toContainText(
    'Riga 2, colonna «A»: «Città» non è una postazione',
  );
  await load('copione.xlsx', Buffer.from(workbookBy(SCRIPT)));
  await expect(director.getByText('Copione scelto: Spia idraulica.')).toBeVisible();
  await director.getByLabel('Il tuo nome').fill('Direttore');
  await button(director, 'Apri la console').click();
  await expect(lastEntry(director)).toContainText('Copione');

  const postsLink = await invitation(director, 'Invita le postazioni');
  expect(postsLink).toMatch(/#v=1&piano=pea&nome=Prova\+diretta&id=\w{32}$/);
  for (const role of ['twr', 'vvf', 'enac'] as const) {
    const post = await at(0, role);
    await post.goto(postsLink);
    await post.getByRole('link', { name: 'Partecipa' }).click();
    await post.waitForURL('**/opera/pea/');
    await startDiary(post, `/pea/allarme/${role}/`, `Operatore ${role}`);
  }
  await (await at(0, 'observer')).goto(await invitation(director, 'Invita gli osservatori'));
  await observer.getByLabel('Il tuo nome').fill('Osservatore in caserma');
  await button(observer, 'Inizia a osservare').click();
  await expect(lastEntry(observer)).toContainText('n. 1');
  for (const name of Object.keys(SKEWS) as Name[]) await recordZero(await at(30, name));

  await press(60, 'Avvia', 'Avvio');
  await at(72, 'director');
  await expect(group(director, 'Da consegnare ora')).toContainText('Abbiamo una spia <b>accesa</b>.');
  await press(72, 'Salta: messaggio 1', 'saltato');
  await press(73, 'Rimetti in attesa: messaggio 1', 'Annulla la voce');
  await press(75, 'Consegnato: messaggio 1', 'consegnato');
  await expect(group(director, 'Da seguire')).toContainText('Appena TWR ha fatto «Dirama');
  await expectAccessible(director);
  await tick(await at(95, 'twr'), 'allarme/dirama-stato');
  await press(100, 'Consegnato: messaggio 2', 'Stato di allarme');
  await tick(await at(114, 'vvf'), 'allarme/conferma-avviso');
  await press(120, 'Pausa', 'Pausa');

  // The laptop sleeps through the pause, and the director comes back by the list of diaries.
  await (await at(420, 'director')).goto('/diari/');
  await director.getByRole('link', { name: 'Riprendi', exact: true }).click();
  await expect(director.getByRole('timer')).toHaveText(/IN PAUSA.*T\+0:01:00/);
  await press(420, 'Riprendi', 'Ripresa');
  await tick(await at(475, 'enac'), 'allarme/conferma-avviso');
  await press(480, 'Consegnato: messaggio 4', 'Un mezzo non parte');
  await expect(director.getByRole('timer')).toContainText('T+0:02:00');
  await tick(await at(505, 'vvf'), 'allarme/predisponi-personale');

  await (await at(490, 'observer')).reload();
  await observer.getByRole('button', { name: /^2\. Reggere un imprevisto/ }).click();
  await dialog(observer).getByLabel('Che cosa hai visto').fill('Cambia mezzo senza esitare.');
  await dialog(observer).getByLabel('Postazione').selectOption('vvf');
  await dialog(observer).getByLabel('Punto di forza').check();
  await expectAccessible(observer);
  await confirm(await at(520, 'observer'), 'Registra');

  await button(await at(510, 'director'), 'Sposta').click();
  await confirm(director, 'Sposta');
  await expect(group(director, 'Prossimi')).toContainText('T+0:07:00');
  await button(await at(530, 'director'), 'Aggiungi').click();
  await dialog(director).getByLabel('Messaggio').fill('Quante persone a bordo?');
  await dialog(director).getByLabel('A quale postazione').selectOption('twr');
  await confirm(director, 'Consegnato adesso');
  await tick(await at(542, 'twr'), 'allarme/trasmetti-dati');

  const printed = test.info().outputPath('copione.pdf');
  await director.pdf({ path: printed });
  expect(textOfPdf(printed)).toMatch(/Copione: Spia idraulica.*T\+0:00:10.*Un mezzo non parte/);
  expect(textOfPdf(printed)).not.toContain('Salvata');

  const paths = [];
  for (const name of Object.keys(SKEWS) as Name[]) {
    await closeDiary(await at(600, name));
    paths.push(test.info().outputPath(`${name}.pdf`));
    writeFileSync(paths.at(-1)!, (await exportPdf(devices[name])).bytes);
  }
  expect(textOfPdf(paths[0])).toContain('Siamo a dieci miglia.');

  await director.goto('/debriefing/');
  await director.getByLabel('Scegli i file').setInputFiles(paths);
  await expect(director.locator('.judged-inject tbody tr')).toHaveText([
    /^TWR.*Fatto in tempo, alle 10:01:35.*20 s$/,
    /^VV.F..*Fatto in tempo.*14 s$/,
    /^ENAC.*oltre la scadenza.*Pausa tolta: 5 min.*1 min 15 s$/,
    /^VV.F..*Fatto in tempo.*25 s$/,
    /^TWR.*Prima voce successiva.*12 s$/,
  ]);
  await expect(director.locator('.objective-result').nth(1)).toContainText(
    /10:08:10VV.F.Punto di forzaCambia mezzo/,
  );
  await expect(director.locator('#obiettivi')).not.toContainText(/incert/i);
  await expect(director.locator('.handoffs')).toContainText('Comprende 5 min di pausa');
  await expect(director.locator('#omissioni')).not.toContainText(/Direzione|Osservatore/);
  await expectAccessible(director);

  const download = director.waitForEvent('download', { timeout: 60_000 });
  await director.getByRole('button', { name: /rapporto/i }).click();
  const report = await (await download).path();
  expect(textOfPdf(report)).toMatch(
    /Obiettivo 1: Allertare tutti.*1 min 15 s.*Obiettivo 2: Reggere un imprevisto.*25 s.*Cambia mezzo/,
  );
  expect(judge(readFileSync(report)).signatures()).toContain('Signature is Valid');

  const command = ['lib/diario.js', 'debrief', ...paths, '--json'];
  expect(JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' }))).toMatchObject({
    pauses: [{ seconds: 300 }],
    observations: [{ role: 'vvf', objective: 'obiettivo-2', rating: 'good' }],
    injects: [
      { verdict: 'met', seconds: 20, clock: 15 },
      { verdict: 'late', responses: [{ seconds: 14 }, { seconds: 75, pausedSeconds: 300 }] },
      { verdict: 'not-sent', due: 420 },
      { verdict: 'met', seconds: 25, trigger: { kind: 'hand' } },
      { verdict: 'not-judged', added: true, nextEntry: { seconds: 12 } },
    ],
  });
});
