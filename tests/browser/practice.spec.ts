import type { Page } from '@playwright/test';
import { loadFolders } from '../../src/tools/load-plans.ts';
import { dialog, step } from './support/operator.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const [pea] = loadFolders(['content/pea']);
const ownSteps = pea.sheets
  .filter(({ role }) => role === 'carabinieri')
  .flatMap(({ steps }) => steps.map(({ text }) => text));

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
const mainButton = (page: Page) => page.locator('.dock .main');

async function start(page: Page, role: string, mode: string) {
  await page.goto(`/pea/ruoli/${role}/`);
  await page.getByRole('link', { name: 'Simula un evento' }).click();
  await page.getByRole('radio', { name: /incidente, di notte/ }).check();
  await page.getByRole('radio', { name: mode }).check();
  await expectAccessible(page);
  await button(page, 'Inizia la simulazione').click();
  await expect(page.locator('.mode')).toContainText('SIMULAZIONE');
}

async function endEarly(page: Page) {
  await button(page, 'Pausa').click();
  await button(page, 'Termina e vedi il debriefing').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Il tuo debriefing');
}

test('a guided simulation is answered, survives a reload, and stays out of real work', async ({ page }) => {
  await start(page, 'twr', 'Guidata');
  await expect(page.getByRole('log')).toContainText('MAYDAY');
  await button(page, 'Ricevuto').click();
  await step(page, 'emergenza/dirama-stato').getByRole('checkbox').first().click();
  await expect(page.locator('.last-entry')).toContainText(/Ricevuto da .*VV\.F\./);
  const data = step(page, 'emergenza/trasmetti-dati');
  await data.getByLabel('Persone a bordo', { exact: true }).fill('49');
  await data.getByRole('checkbox').first().click();
  await expect(data).toHaveClass(/is-done/);
  await expectAccessible(page);

  await page.goto('/pea/emergenza/twr/');
  await expect(button(page, 'Apri il diario')).toBeVisible();
  await expect(page.locator('main')).not.toContainText('Simulazione');
  await page.goto('/diari/');
  await expect(page.locator('.diary-card .chip').getByText('Simulazione')).toBeVisible();
  await page.getByRole('link', { name: 'Riprendi' }).click();
  await expect(dialog(page)).toContainText('In pausa');
  await page.reload();
  await button(page, 'Riprendi').click();
  await expect(data).toHaveClass(/is-done/);

  await endEarly(page);
  await expect(page.getByRole('region', { name: 'Registrati male' })).toContainText(
    'hai scritto «49». Era «94»',
  );
  await expect(page.getByRole('region', { name: 'Mancati' }).getByRole('link').first()).toHaveAttribute(
    'href',
    '/pea/emergenza/twr/#passo-trasmetti-radio',
  );
  await expectAccessible(page);
  await button(page, 'Riprova').click();
  await expect(page.getByRole('log')).toContainText('MAYDAY');
  await endEarly(page);
  await expect(page.getByRole('region', { name: 'I tuoi tentativi' }).getByRole('listitem')).toHaveCount(2);
});

test('from memory, a short part is played to the end offline, and the step missed opens the self-test', async ({
  page,
  context,
}) => {
  await start(page, 'carabinieri', 'A memoria');
  await context.setOffline(true);
  const answers = page.getByRole('group', { name: 'Che cosa fai adesso?' }).getByRole('button');
  const carryOn = button(page, 'Esegui e continua');
  let missed = '';
  for (let label = ''; label !== 'Vedi il debriefing';) {
    await expect(page.locator('html')).not.toHaveAttribute('data-settling');
    label = await mainButton(page).innerText();
    if (label !== 'Rispondi sopra') await mainButton(page).click();
    else if (await carryOn.isVisible()) await carryOn.click();
    else {
      const texts = await answers.allInnerTexts();
      const right = texts.find((text) => ownSteps.includes(text))!;
      await answers
        .nth(texts.findIndex((text) => (missed ? text === right : !ownSteps.includes(text))))
        .click();
      if (missed) continue;
      await expect(page.locator('.verdict')).toContainText('Non è questo');
      missed = await page.locator('.verdict > p').first().innerText();
      await expectAccessible(page);
    }
  }
  await expect(page.getByRole('region', { name: 'Mancati' }).getByRole('listitem').first()).toContainText(
    missed,
  );
  await expect(page.locator('.score')).not.toContainText('prima della fine');

  await context.setOffline(false);
  await page.getByRole('link', { name: 'Ripassali ora' }).click();
  await button(page, 'Inizia').click();
  await expect(page.locator('.turn')).toContainText(missed);
});
