import type { Page } from '@playwright/test';
import { judge } from '../unit/support/pdf.ts';
import { fill, finish, leaveForms, openForm, pick, press, screen } from './support/forms.ts';
import { closeDiary, entries, exportPdf, startDiary } from './support/operator.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const totals = (page: Page) => page.getByRole('region', { name: 'Totali' });

async function openTriage(page: Page) {
  await startDiary(page, '/pea/incidente/ssa/', 'Medico SSA');
  await openForm(page, /^Schede sanitarie/);
}

async function addPerson(page: Page, code: string, fields = {}) {
  await press(page, 'Aggiungi');
  await pick(page, code);
  await fill(page, fields);
  await finish(page);
}

test('triage counts each person once through re-triage, a repeated card and a mistake', async ({ page }) => {
  await openTriage(page);
  await expectAccessible(page);
  await addPerson(page, 'Giallo', { 'Nome e cognome': '<b>Paziente A</b>', Ora: '0905' });
  await addPerson(page, 'Verde');
  await addPerson(page, 'Nero');

  await press(page, /^N° 1 Giallo/);
  await expectAccessible(page);
  await finish(page, 'Rosso');
  await press(page, /^N° 1 Rosso 09:05 · <b>Paziente A<\/b>/);
  await finish(page, 'TP');
  await expect(totals(page)).toContainText(
    /Totale 3\s*Rosso 1\s*Giallo 0\s*Verde 1\s*Bianco 0\s*Nero 1\s*Ospedale TP: 1/,
  );
  await expect(screen(page).getByRole('status')).toHaveText('Salvato nel diario: voce n. 7.');

  await press(page, /^N° 3/);
  await screen(page).getByText('Inserita per errore?').click();
  await finish(page, 'Annulla la riga');
  await expect(totals(page)).toContainText(/Totale 2.*Nero 0/);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectAccessible(page);

  await press(page, 'Aggiungi');
  await fill(page, { 'N°': '02' });
  await pick(page, 'Bianco');
  await press(page, 'Registra');
  await expect(screen(page).getByRole('textbox', { name: 'N°' })).toBeFocused();
  await expect(screen(page)).toContainText("Il 2 è già nell'elenco");
  await expectAccessible(page);
  await press(page, /apri la sua riga/);
  await finish(page, 'Bianco');
  await expect(totals(page)).toContainText(/Totale 2.*Verde 0\s*Bianco 1/);
  await expect(screen(page).getByRole('button', { name: 'Aggiungi' })).toBeVisible();

  await leaveForms(page);
  await expect(entries(page).first()).toContainText(/N° 2: aggiornamento.*Codice: Bianco/);
});

test('a double tap records one person and re-triages nobody', async ({ page }) => {
  await openTriage(page);
  await press(page, 'Aggiungi');
  await pick(page, 'Verde');
  await screen(page).getByRole('button', { name: 'Registra' }).dblclick();
  await expect(page.getByRole('dialog')).toHaveCount(2);
  await press(page, /^N° 1/);
  const box = (await screen(page).getByRole('button', { name: 'Nero' }).boundingBox())!;
  await page.mouse.move(box.x + 10, box.y + 10);
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  await finish(page, 'Giallo');
  await expect(totals(page)).toContainText(/Totale 1.*Giallo 1/);
  await expect(screen(page).getByRole('status')).toContainText('voce n. 4.');
});

test('older news is logged and leaves the current code', async ({ page }) => {
  await openTriage(page);
  await addPerson(page, 'Rosso');
  await press(page, /^N° 1/);
  await screen(page).getByText('È successo prima?').click();
  await fill(page, { 'Ora del fatto': '9.05', Data: '1/1/2020' });
  await pick(page, /^Il 01\/01\/2020/);
  await finish(page, 'Verde');
  await expect(screen(page).getByRole('alert')).toContainText('dato precedente');
  await expect(totals(page)).toContainText(/Rosso 1.*Verde 0/);
});

test('an entry that storage refused is not called saved until it is', async ({ page }) => {
  await openTriage(page);
  const full = await page.evaluateHandle(() => {
    const state = { on: true };
    for (const name of ['add', 'put']) {
      const write = IDBObjectStore.prototype[name];
      IDBObjectStore.prototype[name] = function (...args) {
        if (state.on) throw new DOMException('', 'QuotaExceededError');
        return write.apply(this, args);
      };
    }
    return state;
  });
  await addPerson(page, 'Rosso');
  await expect(screen(page).getByRole('status')).toContainText(/Non ancora salvato.*piena/);
  await expect(screen(page).getByRole('button', { name: /^N° 1/ })).toContainText('Non salvata');
  await expectAccessible(page);
  await full.evaluate((state) => (state.on = false));
  await press(page, 'Riprova');
  await expect(screen(page).getByRole('status')).toHaveText('Salvato nel diario: voce n. 3.');
});

test('a sheet opens from its step, keeps a draft through Esc and a reload, and works by keyboard', async ({
  page,
}) => {
  await startDiary(page, '/pea/emergenza/polaria/', 'Operatore Polaria');
  await page.getByRole('button', { name: 'Apri: Check-list n. 1' }).click();
  await fill(page, { Ora: '25:61', 'Persone a bordo': '1200' });
  await page.keyboard.press('Escape');
  await page.reload();
  await page.getByRole('button', { name: 'Moduli' }).click();
  await expect(screen(page).getByRole('button', { name: /^Check-list n. 1 Bozza/ })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await screen(page).getByLabel('Persone a bordo').press('Enter');
  await expect(screen(page)).toContainText('«25:61» non si legge');
  await expectAccessible(page);
  await page.keyboard.press('Control+A');
  await page.keyboard.type('9.05');
  await page.keyboard.press('Enter');
  await expect(screen(page).getByLabel('Persone a bordo')).toHaveValue('1.200');
  await expect(screen(page).getByLabel('Ora', { exact: true })).toHaveValue('09:05');
});

test('the team sheet is shown, copied and printed without the rest of the Modulo SAR', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await startDiary(page, '/sar/richiesta/sala-operativa/', 'Operatore SO');
  await openForm(page, /^Modulo SAR/);
  await expect(screen(page).getByLabel('Colori indossati')).toHaveAccessibleDescription(/^Dato personale/);
  await fill(page, {
    Comune: 'Erice',
    'Colori indossati': 'Giacca rossa',
    'Patologie significative': 'Diabete',
  });
  await press(page, 'Registra');
  await expect(screen(page)).toContainText('Salvato nel diario');
  await expectAccessible(page);
  await press(page, 'Scheda per le squadre');
  await expectAccessible(page);
  await press(page, 'Copia');
  await expect(screen(page).getByRole('button', { name: 'Copiato' })).toBeVisible();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  for (const text of [copied, judge(await page.pdf()).text()]) {
    expect(text).toMatch(
      /^(pagina 1 di 1 )?Scheda per le squadre\sESERCITAZIONE.*\sComune:? Erice\sColori indossati:? Giacca rossa/,
    );
    expect(text).not.toContain('Diabete');
  }
});

test('a closed diary shows its forms read-only, and its PDF prints them', async ({ page }) => {
  await openTriage(page);
  await addPerson(page, 'Rosso', { 'Nome e cognome': 'Paziente A', Ora: '9:05' });
  await leaveForms(page);
  await closeDiary(page);
  await openForm(page, /^Schede sanitarie/);
  await expect(screen(page).getByRole('button', { name: 'Aggiungi' })).toHaveCount(0);
  await press(page, /^N° 1/);
  await expect(screen(page)).toContainText(/sola lettura.*Paziente A/);
  await expect(screen(page).getByRole('button')).toHaveText(['Indietro']);
  await expectAccessible(page);
  await leaveForms(page);
  expect(judge((await exportPdf(page)).bytes).text()).toMatch(
    /Codice Rosso · totale 1 .* 1 09:05 Paziente A/i,
  );
});

for (const [path, pages, words] of [
  ['/pea/moduli/triage/', 5, /Codice Rosso.*Ospedale.*Totale.*Codice Nero/],
  [
    '/nue112/moduli/scheda-contatto/',
    1,
    /Numero del chiamante \(dato personale\).*Respiratorio.*Inoltro ad altri/,
  ],
  ['/sar/moduli/registro/', 6, /Elenco soccorritori.*Composizione squadre.*Settori.*Missioni/],
] as const) {
  test(`${path} prints blank without JavaScript`, async ({ browser, page, origin }) => {
    await page.goto(path);
    await expect(page.getByRole('button', { name: 'Stampa in bianco' })).toBeVisible();
    await expectAccessible(page);
    // Each field leaves room to write in, or boxes to tick.
    for (const space of await page.locator('.blank dd').all())
      expect((await space.boundingBox())!.height).toBeGreaterThan(20);
    const plain = await browser.newPage({ javaScriptEnabled: false });
    await plain.goto(origin + path);
    const paper = judge(await plain.pdf({ format: 'A4' }));
    await plain.close();
    expect(paper.pages()).toHaveLength(pages);
    expect(paper.text()).toMatch(words);
    expect(paper.text()).not.toContain('Come si usa');
  });
}
