import { encodeInvitation } from '../../src/diary/invitation.ts';
import { fill, finish, openForm, pick, press, screen } from './support/forms.ts';
import { doubleTap, settled } from './support/hurry.ts';
import { confirm, dialog, entries, lastEntry, startDiary, write } from './support/operator.ts';
import { storedEntries } from './support/stored.ts';
import { expect, expectAccessible, test } from './support/test.ts';

test.use({ hasTouch: true });

const button = (page, name) => page.getByRole('button', { name, exact: true });
const kinds = async (page) => (await settled(page), (await storedEntries(page)).map(({ kind }) => kind));

for (const gap of [60, 300]) {
  test(`a second tap after ${gap} ms does not land on what the first brought up`, async ({ page }) => {
    await page.goto('/pea/allarme/twr/');
    await page.getByLabel('Il tuo nome').fill('Operatore TWR');
    await doubleTap(button(page, 'Apri il diario'), gap);
    await button(page, 'Menu').tap();
    await button(page, 'Ora zero').tap();
    await doubleTap(button(page, 'Ora zero adesso'), gap);
    await expect(dialog(page)).toHaveCount(0);
    expect(await kinds(page)).toEqual(['open', 'checklist', 'zero']);

    await startDiary(page, '/comunale/livello-1/rec/', 'Re.C. di turno');
    await doubleTap(button(page, 'Chiudi il diario'), gap);
    await expect(button(page, 'Conferma la chiusura')).toBeVisible();
    expect(await kinds(page)).toEqual(['open', 'checklist']);
  });
}

test('Back closes one dialog at a time, keeps the text, and then leaves', async ({ page }) => {
  await page.goto('/opera/');
  await startDiary(page, '/pea/incidente/ssa/', 'Medico SSA');
  const address = page.url();
  await button(page, 'Scrivi').click();
  await dialog(page).getByLabel('Testo', { exact: true }).fill('A metà');
  await page.goBack();
  await expect(dialog(page)).toHaveCount(0);
  await button(page, 'Scrivi').click();
  await expect(dialog(page).getByLabel('Testo', { exact: true })).toHaveValue('A metà');
  await confirm(page, 'Indietro');

  await openForm(page, /triage/i);
  await press(page, 'Aggiungi');
  await finish(page, 'Indietro');
  for (const left of [1, 0]) {
    await page.goBack();
    await expect(dialog(page)).toHaveCount(left);
  }
  expect(page.url()).toBe(address);

  await button(page, 'Menu').click();
  await confirm(page, 'Indietro');
  await page.reload();
  await expect(lastEntry(page)).toBeVisible();
  await page.evaluate(() => history.back());
  await expect(page).toHaveURL(/\/opera\/$/);
});

test('a time a few seconds ahead is now, and yesterday is asked about', async ({ page }) => {
  await page.clock.setFixedTime('2026-12-20T10:44:50+01:00');
  await startDiary(page, '/pea/incidente/ssa/', 'Medico SSA');
  await openForm(page, /triage/i);
  await press(page, 'Aggiungi');
  await pick(page, 'Giallo');
  await finish(page);
  await screen(page).locator('.form-row').click();
  await screen(page).getByText('È successo prima?').click();
  await fill(page, { 'Ora del fatto': '10.45' });
  await finish(page, 'Rosso');
  await expect(screen(page).locator('.form-row')).toContainText('Rosso');
  await page.reload();

  await button(page, 'Scrivi').click();
  await dialog(page).getByText('È successo prima?').click();
  await fill(page, { Testo: 'Dal turno di notte', 'Ora del fatto': 'ore 23.50' });
  await press(page, 'Registra');
  await expect(dialog(page).getByRole('alert')).toContainText('È successo ieri?');
  await expectAccessible(page);
  await pick(page, /^Ieri/);
  await confirm(page, 'Registra');
  await expect(entries(page).first()).toContainText('Ora del fatto: 19/12/2026 23:50:00');
});

test('an entry that took minutes offers the time when it was begun, and a recent route', async ({ page }) => {
  await page.clock.setFixedTime('2026-12-20T10:41:07+01:00');
  await startDiary(page, '/pea/allarme/twr/');
  await write(page, 'Fumo in cabina', { Da: 'Pilota', A: 'TWR', Canale: 'Radio' });
  await button(page, 'Scrivi').click();
  await fill(page, { Testo: 'Il fumo' });
  const offer = dialog(page).getByRole('button', { name: /^Usa le/ });
  await expect(offer).toHaveCount(0);
  const before = await dialog(page).boundingBox();
  await page.clock.setFixedTime('2026-12-20T10:44:00+01:00');
  await expect(offer).toContainText('10:41');
  expect(await dialog(page).boundingBox()).toEqual(before);
  await fill(page, { Testo: 'Il fumo aumenta' });
  await press(page, 'da Pilota a TWR via Radio');
  await offer.click();
  await confirm(page, 'Registra');
  await expect(entries(page).first()).toContainText(
    /10:44:00.*Da: Pilota · A: TWR · Canale: Radio.*fatto: 10:41:07/s,
  );
});

test('a forgotten drill is not the main button, and a real event stays on offer in a drill', async ({
  page,
}) => {
  await page.clock.setFixedTime('2026-11-01T10:00:00+01:00');
  await startDiary(page, '/pea/allarme/twr/');
  await page.clock.setFixedTime('2026-12-20T10:00:00+01:00');
  await page.goto('/pea/allarme/twr/');
  await expect(page.getByText('Diari rimasti aperti: 1')).toBeVisible();
  await expect(page.locator('.start .primary')).toHaveText('Apri il diario');
  await startDiary(page, '/pea/allarme/twr/', 'Operatore TWR', { real: true });
  await page.goto('/');
  await expect(page.locator('.resume a')).toHaveText([/Evento reale/]);

  await page.goto(`/esercitazione/#${encodeInvitation({ id: 'a'.repeat(32), name: 'Prova', plan: 'pea' })}`);
  await page.getByRole('link', { name: /^Partecipa/ }).click();
  await page.goto('/pea/allarme/twr/');
  await expect(page.getByText('Partecipi a')).toBeVisible();
  await expect(page.getByText('Hai un evento reale in corso')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('link', { name: "Riprendi l'evento reale" }).click();
  await expect(page.locator('.mode')).toHaveText('EVENTO REALE');
});

test('the log is searched and filtered, under the name of the post', async ({ page }) => {
  await startDiary(page, '/pea/allarme/twr/');
  await write(page, 'Visibilità ridotta', { Da: 'VV.F.' });
  await write(page, 'Pista libera');
  await page.getByLabel('Cerca nel diario').fill('vvf VISIBILITA');
  await expect(entries(page)).toHaveText([/Visibilità ridotta/]);
  await expect(page.getByRole('heading', { level: 1, name: /TWR/ })).toBeInViewport();
  await page.getByLabel('Cerca nel diario').fill('n. 4');
  await expect(entries(page)).toHaveText([/Pista libera/]);
  await button(page, 'Mostra tutte').click();
  await page.getByLabel('Voci da mostrare').selectOption('Fasi e consegne');
  await expect(entries(page)).toHaveText([/Fase/, /Apertura/]);
  await expectAccessible(page);
  await button(page, 'Menu').click();
  await expect(dialog(page)).toContainText('Torre di controllo (TWR)');
});

test('at 200% text every control of the dock is on screen, and nothing scrolls sideways', async ({
  page,
}) => {
  const cdp = await page.context().newCDPSession(page);
  await cdp.send('Page.setFontSizes', { fontSizes: { standard: 32 } });
  await page.goto('/pea/incidente/ssa/');
  await expect(page.locator('html')).toHaveCSS('font-size', '32px');
  await expectAccessible(page);
  await startDiary(page, '/pea/incidente/ssa/', 'Medico SSA');
  for (const name of ['Passi', 'Diario', 'Scrivi', 'Moduli', 'Menu'])
    await expect(button(page, name)).toBeInViewport({ ratio: 1 });
  await expectAccessible(page);
  for (const name of ['Scrivi', 'Menu', /Cambia$/]) {
    await button(page, name).click();
    await expect(dialog(page)).toBeVisible();
    await expectAccessible(page);
    await confirm(page, 'Indietro');
  }
  await openForm(page, /triage/i);
  await press(page, 'Aggiungi');
  await expectAccessible(page);
});
