import type { Page } from '@playwright/test';
import { fill, finish, leaveForms, openForm, pick, press, screen } from './support/forms.ts';
import { entries, startDiary } from './support/operator.ts';
import { addRescuers, formTeam } from './support/register.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const card = (page: Page, name: string) =>
  screen(page).locator('.form-card', { has: page.getByRole('heading', { name: new RegExp(`^${name} `) }) });

async function more(page: Page, name: string, action: string) {
  if ((await card(page, name).locator('details[open]').count()) === 0)
    await card(page, name).locator('summary').click();
  await card(page, name).getByRole('button', { name: action }).click();
}

async function openRegister(page: Page, people: string[]) {
  await startDiary(page, '/sar/ricerca/tas2/', 'Operatore TAS2');
  await openForm(page, /^Registro/);
  await addRescuers(page, people);
}

test('a zone goes back after the dogs and is BATTUTA after a ground team', async ({ page }) => {
  await openRegister(page, ['A', 'B', 'C']);
  await press(page, 'Nuovo soccorritore');
  await expectAccessible(page);
  await finish(page, 'Indietro');
  await expectAccessible(page);
  await press(page, 'Squadre');
  await formTeam(page, 'CINO', ['A']);
  await finish(page);
  await formTeam(page, 'SAR', ['B']);
  await press(page, 'Registra');
  await expect(screen(page).getByRole('alert')).toContainText('almeno due persone');
  await expectAccessible(page);
  await screen(page).getByRole('checkbox', { name: 'Soccorritore C' }).check();
  await pick(page, /^Soccorritore B/);
  await finish(page);
  await press(page, 'Missioni');
  await press(page, 'Nuova missione');
  await finish(page);

  for (const [team, verdict, status] of [
    ['CINO1', 'CINO non è una squadra di terra', 'DA_BATTERE'],
    ['SAR2', 'Vale come battuta', 'BATTUTA'],
  ] as const) {
    await press(page, 'Assegna Z1');
    await pick(page, team);
    await fill(page, { GPS: '10' });
    await expectAccessible(page);
    await finish(page);
    await expect(card(page, 'Z1').getByRole('heading')).toHaveText('Z1 IN_BATTUTA');
    await press(page, `Rientro di ${team}`);
    await pick(page, 'Nelle ore di luce');
    await fill(page, { 'Tracce GPS scaricate': '1' });
    await pick(page, 'Efficace e completa');
    await expect(screen(page).locator('.form-foot')).toContainText(verdict);
    await expectAccessible(page);
    await finish(page);
    await expect(card(page, 'Z1').getByRole('heading')).toHaveText(`Z1 ${status}`);
    await expect(card(page, 'Z1')).toContainText(new RegExp(`Battuta n. 2.*Z1_${team}_GPS10`));
  }
  await more(page, 'Z1', 'Annulla il rientro di SAR2');
  await expectAccessible(page);
  await finish(page, 'Annulla la registrazione');
  await expect(card(page, 'Z1').getByRole('heading')).toHaveText('Z1 IN_BATTUTA');
  await expectAccessible(page);
  await leaveForms(page);
  await expect(entries(page).first()).toContainText(
    /Rientro di SAR2 da Z1: registrazione annullata.*IN_BATTUTA/,
  );
});

test('a changed team takes a new id, and the shift is summarised', async ({ page }) => {
  await openRegister(page, ['A', 'B', 'C']);
  await press(page, /^Indica località/);
  await fill(page, {
    Località: 'Monte Còfano',
    'Data di inizio della ricerca': '24.5.2019',
    'Ultimo numero di squadra già usato': '4',
  });
  await expectAccessible(page);
  await finish(page);
  await press(page, 'Squadre');
  await formTeam(page, 'SAR', ['A', 'B']);
  await finish(page);
  await more(page, 'SAR5', 'Cambia la squadra');
  await screen(page).getByRole('checkbox', { name: 'Soccorritore C' }).check();
  await expect(screen(page)).toContainText('nuovo identificativo');
  await finish(page);
  await expect(card(page, 'SAR5')).toContainText('Diventata SAR6');
  await press(page, 'Partenza di SAR6');
  await pick(page, 'Non pianificata');
  await fill(page, { GPS: '8' });
  await finish(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectAccessible(page);
  await press(page, 'Turno');
  await press(page, 'Nuovo turno');
  await pick(page, 'NOTTE');
  await finish(page);
  await expect(screen(page).locator('details[open]')).toContainText(/_NOTTE.*3 · VVF: 3.*fuori adessoSAR6/);
  await expect(screen(page)).toContainText('20190524_MONTE_COFANO_RICERCA');
  await expectAccessible(page);
});

test('two tabs that plan a mission at once take different numbers', async ({ page, context }) => {
  await openRegister(page, []);
  const other = await context.newPage();
  await other.goto(page.url());
  await openForm(other, /^Registro/);
  for (const [tab, kind] of [
    [page, 'Zona'],
    [other, 'Punto'],
  ] as const) {
    await press(tab, 'Missioni');
    await press(tab, 'Nuova missione');
    await pick(tab, kind);
  }
  await Promise.all([finish(page), finish(other)]);
  for (const tab of [page, other]) {
    await expect(screen(tab).locator('.form-card h3')).toHaveText([/^[ZP]2 /, /^[ZP]1 /]);
    await expect(screen(tab).locator('.form-card h3', { hasText: /^Z/ })).toHaveCount(1);
  }
});
