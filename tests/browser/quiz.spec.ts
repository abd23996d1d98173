import type { Page } from '@playwright/test';
import { planData } from '../../src/plan/checklists.ts';
import { loadFolders } from '../../src/tools/load-plans.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const [pea] = loadFolders(['content/pea']);
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

test('a missed question links to its source and comes back after a reload', async ({ page, context }) => {
  const { cards, title } = pea.decks.find(({ id }) => id === 'cifre')!;
  const start = async () => {
    await page.getByLabel('Tipo di domande').selectOption({ label: title });
    await button(page, 'Inizia').click();
  };
  await page.goto('/pea/quiz/');
  await start();
  const prompt = await page.getByRole('heading', { level: 2 }).innerText();
  const { value } = cards.find(({ key }) => prompt.includes(`«${key}»`))!;
  await page
    .getByRole('group', { name: 'Risposte' })
    .getByRole('button')
    .filter({ hasNotText: value })
    .first()
    .click();
  await expect(page.locator('.verdict')).toContainText(`Sbagliato. La risposta è: ${value}`);
  await expectAccessible(page);
  const [source] = await Promise.all([
    context.waitForEvent('page'),
    page.getByRole('link', { name: 'Fonte' }).click(),
  ]);
  await expect(source.locator(':target')).toHaveText('Cifre');
  await source.close();

  await page.reload();
  await expect(page.locator('.standing')).toContainText('1 da ripassare');
  await expectAccessible(page);
  await start();
  await expect(page.getByRole('heading', { level: 2 })).toHaveText(prompt);
  await button(page, value).click();
  await button(page, 'Interrompi').click();
  await expect(page.locator('.standing')).toContainText(/0 da ripassare.*1 già sapute/);
  await button(page, 'Azzera i progressi').click();
  await button(page, 'Azzera').click();
  await expect(page.locator('.standing')).toContainText('0 già sapute');
});

test('steps are put in order by keyboard alone', async ({ page }) => {
  await page.goto('/pea/quiz/?ruolo=vvf');
  await page.getByLabel('Fase').selectOption('allarme');
  await page.getByLabel('Tipo di domande').selectOption('order');
  await button(page, 'Inizia').press('Enter');
  await expect(page.getByRole('heading', { level: 2 })).toBeFocused();
  const steps = page.getByRole('group', { name: 'Passi' }).getByRole('button');
  const shown = await steps.allInnerTexts();
  await page.keyboard.press('Tab');
  await page.keyboard.press('Space');
  await expect(steps.first()).toHaveAttribute('aria-pressed', 'true');
  await expectAccessible(page);
  await page.keyboard.press('Space');
  await expect(button(page, 'Controlla')).toBeDisabled();
  const list = planData(pea).checklists.find(({ phase, role }) => phase === 'allarme' && role === 'vvf')!;
  for (const { text } of list.steps.filter((step) => shown.includes(step.text)))
    await button(page, text).press('Enter');
  await button(page, 'Controlla').press('Enter');
  await expect(page.locator('.verdict')).toBeFocused();
  await expect(page.locator('.verdict')).toContainText('Giusto.');
  await expectAccessible(page);
  await button(page, 'Avanti').press('Enter');
  await expect(page.getByRole('heading', { name: 'Risposte giuste: 1 su 1' })).toBeFocused();
});

test('a round of recalled answers ends with what to read again', async ({ page }) => {
  await page.goto('/pea/quiz/');
  await page.getByLabel('Tipo di domande').selectOption('deck:alfabeto');
  await button(page, 'Inizia').click();
  for (let turn = 0; turn < 10; turn++) {
    await button(page, 'Mostra la risposta').click();
    if (turn === 0) await expectAccessible(page);
    await button(page, turn < 2 ? 'Non la sapevo' : 'La sapevo').click();
  }
  await expect(page.getByRole('heading', { level: 2 })).toHaveText('Risposte giuste: 8 su 10');
  await expect(page.getByRole('link', { name: 'Alfabeto ICAO' })).toHaveCount(2);
  await expectAccessible(page);
});

test('says so when the questions cannot be loaded', async ({ page }) => {
  await page.route('**/dati/**', (route) => route.abort());
  await page.goto('/comunale/quiz/');
  await expect(page.getByRole('alert')).toContainText('Le domande non si sono caricate');
});
