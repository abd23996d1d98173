import type { Page } from '@playwright/test';
import {
  confirm,
  dialog,
  entries,
  exportPdf,
  fromMenu,
  lastEntry,
  startDiary,
  step,
  tick,
  write,
} from './support/operator.ts';
import { attachedDiary, pdfText, storedEntries } from './support/stored.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const TWR = '/pea/allarme/twr/';

async function openWriting(page: Page) {
  await page.getByRole('button', { name: 'Scrivi' }).click();
  return dialog(page).getByLabel('Testo', { exact: true });
}

test('two tabs write one chain, and neither takes the focus from the other', async ({ page, context }) => {
  await startDiary(page, TWR);
  const other = await context.newPage();
  await other.goto(page.url());
  const text = await openWriting(other);
  await text.pressSequentially('A metà');
  await tick(page, 'allarme/contatta-guardia-costiera');
  await expect(step(other, 'allarme/contatta-guardia-costiera')).toHaveClass(/is-done/);
  await write(page, 'Dalla prima scheda', { Da: 'TWR' });
  await expect(entries(other).first()).toContainText('Dalla prima scheda');
  await expect(text).toBeFocused();
  await expect(text).toHaveValue('A metà');
  await confirm(other, 'Registra');

  const tickItems = (tab: Page, key: string) =>
    step(tab, key)
      .locator('.step-parts [type=checkbox]')
      .evaluateAll((boxes: HTMLElement[]) => boxes.forEach((box) => box.click()));
  await Promise.all([tickItems(page, 'allarme/dirama-stato'), tickItems(other, 'allarme/trasmetti-dati')]);
  for (const tab of [page, other]) await expect(lastEntry(tab)).toContainText('Salvata n. 23');
  expect(await storedEntries(page)).toHaveLength(23);
});

test('a double tap makes one entry, and nine taps on a button do too', async ({ page }) => {
  await startDiary(page, TWR);
  await step(page, 'allarme/contatta-guardia-costiera').getByRole('checkbox').dblclick();
  await expect(lastEntry(page)).toContainText('Salvata n. 3');
  await expect(step(page, 'allarme/contatta-guardia-costiera').getByRole('checkbox')).toBeChecked();
  await (await openWriting(page)).fill('Una volta sola');
  await dialog(page)
    .getByRole('button', { name: 'Registra' })
    .evaluate((button: HTMLElement) => Array.from({ length: 9 }, () => button.click()));
  await expect(dialog(page)).toHaveCount(0);
  await page.reload();
  expect(await storedEntries(page)).toHaveLength(4);
});

test('half-typed text survives Esc, a reload and a closed window', async ({ page, context }) => {
  await startDiary(page, TWR);
  await (await openWriting(page)).fill('Il pilota rifer');
  await page.keyboard.press('Escape');
  await step(page, 'allarme/trasmetti-radio').getByRole('textbox').fill('31');
  await page.reload();
  await expect(step(page, 'allarme/trasmetti-radio').getByRole('textbox')).toHaveValue('31');
  const url = page.url();
  await page.close();
  const next = await context.newPage();
  await next.goto(url);
  await expect(await openWriting(next)).toHaveValue('Il pilota rifer');
});

test('an entry is called saved only after a strict transaction completes', async ({ page }) => {
  await startDiary(page, TWR);
  await page.evaluate(() => {
    const transaction = IDBDatabase.prototype.transaction;
    IDBDatabase.prototype.transaction = function (...args) {
      const made = transaction.apply(this, args);
      made.addEventListener(
        'complete',
        () => (window.seen = [made.durability, document.querySelector('.last-entry').textContent]),
      );
      return made;
    };
  });
  await tick(page, 'allarme/dirama-stato');
  expect(await page.evaluate(() => window.seen)).toEqual(['strict', expect.stringContaining('Salvata n. 2')]);
});

test('full storage says so, keeps the entries, exports them, and saves them once on retry', async ({
  page,
  context,
  origin,
}) => {
  const browser = await context.newCDPSession(page);
  await browser.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  await startDiary(page, TWR);
  await tick(page, 'allarme/dirama-stato');
  await write(page, 'Scritta a memoria piena');
  await expect(page.getByRole('alert')).toContainText(/Voci non salvate: 4.*memoria del dispositivo è piena/);
  await expect(step(page, 'allarme/dirama-stato')).toContainText('NON SALVATO');
  await expectAccessible(page);
  // A full device has no room for a new key either.
  const { path } = await exportPdf(page, { temporaryKey: true });
  expect(pdfText(path)).toContain('Scritta a memoria piena');

  await browser.send('Storage.overrideQuotaForOrigin', { origin });
  await page.getByRole('button', { name: 'Riprova' }).click();
  await expect(lastEntry(page)).toContainText('Salvata n. 4');
  expect(await storedEntries(page)).toHaveLength(4);
});

test('a lost connection is reopened, and named if it stays lost', async ({ page }) => {
  await startDiary(page, TWR);
  const lose = (times: number) =>
    page.evaluate((times) => {
      window.transaction ??= IDBDatabase.prototype.transaction;
      IDBDatabase.prototype.transaction = function (...args) {
        if (times-- > 0) this.close();
        return window.transaction.apply(this, args);
      };
    }, times);
  await lose(1);
  await tick(page, 'allarme/dirama-stato');
  await expect(lastEntry(page)).toContainText('Salvata n. 3');
  await lose(99);
  await tick(page, 'allarme/trasmetti-dati');
  await expect(page.getByRole('alert')).toContainText('si è interrotto. Ricarica la pagina');
  await page.getByRole('button', { name: 'Ricarica' }).click();
  await expect(lastEntry(page)).toContainText('Salvata n. 4');
});

test('a write that hangs is called unsaved, is exported, and is saved once when the database wakes', async ({
  page,
  context,
}) => {
  await startDiary(page, TWR);
  // A real transaction that never ends, as a frozen page of the site would hold.
  const frozen = await context.newPage();
  await frozen.goto('/guida/');
  await frozen.evaluate(async () => {
    const open = indexedDB.open('diario-di-sala');
    await new Promise((resolve) => (open.onsuccess = resolve));
    const store = open.result.transaction(['entries', 'keys'], 'readwrite').objectStore('entries');
    const spin = () => (store.get(0).onsuccess = spin);
    spin();
  });
  await page.bringToFront();
  await tick(page, 'allarme/dirama-stato');
  await expect(lastEntry(page)).toContainText('NON salvata n. 3');
  await expect(page.getByRole('alert')).toContainText(/non risponde.*tenute da parte/);
  await write(page, 'Mentre è bloccato');
  await expectAccessible(page);
  const exported = attachedDiary((await exportPdf(page, { temporaryKey: true })).path).entries;
  expect(exported).toHaveLength(4);

  await frozen.close();
  await expect(lastEntry(page)).toContainText('Salvata n. 4');
  expect(await storedEntries(page)).toEqual(exported);
});

test('closing a diary lists what was typed and never recorded, and leads back to it', async ({ page }) => {
  await startDiary(page, '/pea/incidente/ssa/');
  await (await openWriting(page)).fill('Il pilota rifer');
  await confirm(page, 'Indietro');
  await page.getByRole('button', { name: 'Moduli' }).click();
  await dialog(page)
    .getByRole('button', { name: /^Schede sanitarie/ })
    .click();
  await page.getByRole('button', { name: 'Aggiungi', exact: true }).click();
  await page.getByRole('textbox', { name: 'Nome e cognome' }).fill('Ferito sul raccordo');
  await page.reload();

  await fromMenu(page, 'Chiudi il diario');
  await expect(dialog(page)).toContainText('Scritto ma non registrato: 2');
  await expect(dialog(page)).toContainText(/Ferito sul raccordo.*Voce libera «Il pilota rifer»/);
  await expectAccessible(page);
  await dialog(page).getByRole('button', { name: 'Completa: Voce libera' }).click();
  await confirm(page, 'Registra');
  await fromMenu(page, 'Chiudi il diario');
  await expect(dialog(page)).toContainText('Scritto ma non registrato: 1');
  await dialog(page)
    .getByRole('button', { name: /^Completa/ })
    .click();
  await page.getByRole('button', { name: 'Riprendi la bozza' }).click();
  await expect(page.getByRole('textbox', { name: 'Nome e cognome' })).toHaveValue('Ferito sul raccordo');
});

test('a browser that will not promise to keep the diaries is reported, and one that will is not', async ({
  page,
}) => {
  await page.addInitScript(() => {
    const answer = async () => !!sessionStorage.granted;
    Object.assign(StorageManager.prototype, { persist: answer, persisted: answer });
  });
  const warning = page.getByText('Il browser non garantisce di conservare i diari');
  await startDiary(page, TWR);
  await expect(warning).toBeVisible();
  await page.goto('/diari/');
  await expect(warning).toBeVisible();
  await page.evaluate(() => (sessionStorage.granted = 'yes'));
  await page.getByRole('link', { name: 'Riprendi' }).click();
  await tick(page, 'allarme/dirama-stato');
  await expect(warning).toHaveCount(0);
});

test('with no storage at all, it warns first, and the diary still exports', async ({ page }) => {
  await page.addInitScript(() => {
    const denied = () => {
      throw new DOMException('denied', 'SecurityError');
    };
    IDBFactory.prototype.open = denied;
    Object.defineProperty(window, 'localStorage', { get: denied });
  });
  await page.goto(TWR);
  await expect(page.getByRole('alert')).toContainText('La memoria del browser non è disponibile');
  await expectAccessible(page);
  await startDiary(page, TWR);
  await tick(page, 'allarme/dirama-stato');
  await expect(lastEntry(page)).toContainText('NON salvata n. 3');
  await expect(page.getByRole('alert')).toContainText('Sono solo in questa pagina');
  expect(attachedDiary((await exportPdf(page)).path).count).toBe(3);
});

test('an insecure origin is named before the diary starts, and it still exports', async ({
  browser,
  origin,
}) => {
  // The made-up host is answered from the test's own server, so nothing is looked up.
  const context = await browser.newContext({
    baseURL: 'http://sala.test',
    serviceWorkers: 'block',
    viewport: { width: 360, height: 740 },
  });
  await context.route('**', async (route) =>
    route.fulfill({
      response: await route.fetch({ url: route.request().url().replace('http://sala.test', origin) }),
    }),
  );
  const page = await context.newPage();
  await page.goto(TWR);
  await expect(page.getByRole('alert')).toContainText('non è sicuro');
  await startDiary(page, TWR);
  await tick(page, 'allarme/dirama-stato');
  expect(pdfText((await exportPdf(page)).path)).toMatch(/non firmat/i);
  await context.close();
});

test('midnight, the repeated hour and a clock set back stay unambiguous, on screen and in the PDF', async ({
  page,
}) => {
  await page.clock.setFixedTime('2026-10-24T23:59:58+02:00');
  await startDiary(page, TWR);
  for (const [time, text] of [
    ['2026-10-25T02:30:00+02:00', 'Prima del cambio'],
    ['2026-10-25T02:30:00+01:00', 'Dopo il cambio'],
    ['2026-10-25T02:10:00+01:00', 'Orologio indietro'],
  ]) {
    await page.clock.setFixedTime(time);
    await write(page, text);
  }
  await expect(entries(page)).toContainText([
    /n. 5 02:10:00 25\/10\/2026 UTC\+1.*Orologio indietro.*fa fede il numero/,
    /n. 4 02:30:00 25\/10\/2026 UTC\+1.*Dopo il cambio.*ora legale/,
    /n. 3 02:30:00 25\/10\/2026 UTC\+2.*Prima del cambio/,
    /n. 2 23:59:58 24\/10\/2026 UTC\+2/,
  ]);

  await (await openWriting(page)).fill('Dalla carta');
  await dialog(page).getByText('È successo prima?').click();
  await dialog(page).getByLabel('Ora del fatto').fill('205');
  await dialog(page).getByRole('button', { name: 'Registra' }).click();
  await expect(dialog(page).getByRole('alert')).toContainText('due volte');
  await expectAccessible(page);
  await dialog(page).getByLabel("Prima del cambio d'ora").check();
  await confirm(page, 'Registra');

  expect(pdfText((await exportPdf(page)).path)).toMatch(
    /24\/10\/2026.*25\/10\/2026.*UTC\+2.*Prima del cambio.*UTC\+1.*Dopo il cambio.*Orologio indietro.*fa fede il numero.*25\/10\/2026 02:05:00 UTC\+2/,
  );
});

test('text past the limit is refused and kept, and the longest allowed prints whole', async ({ page }) => {
  await startDiary(page, TWR);
  const longest = `${'parola '.repeat(1427)}ultimissima`;
  const field = await openWriting(page);
  await field.fill(`${longest}!`);
  await dialog(page).getByRole('button', { name: 'Registra' }).click();
  await expect(dialog(page).getByRole('alert')).toContainText('10.001 caratteri');
  await field.press('Backspace');
  await confirm(page, 'Registra');
  expect(pdfText((await exportPdf(page)).path).match(/\bparola\b|ultimissima/g)).toHaveLength(1428);
});
