import { judge } from '../unit/support/pdf.ts';
import { fill, finish, leaveForms, openForm, pick, press, screen } from './support/forms.ts';
import { exportPdf, startDiary } from './support/operator.ts';
import { expect, expectAccessible, test } from './support/test.ts';

test('calls are taken by thumb and by keyboard, and their measures reach the PDF', async ({ page }) => {
  await startDiary(page, '/nue112/chiamata/operatore/', 'Operatore NUE');
  await openForm(page, /^Scheda contatto/);
  const route = screen(page).locator('.call-route');

  await press(page, /^Reati/);
  await press(page, 'Furti');
  await press(page, 'Registra la chiamata');
  await expect(screen(page)).toContainText('va indicata in ogni scheda');
  await pick(page, 'Arma dei Carabinieri');
  await expect(route).toHaveText('Destinatario: Arma dei CarabinieriInvio · in copia: Polizia di Stato');
  await expectAccessible(page);
  await press(page, 'Registra la chiamata');
  await expect(route).toContainText('Scheda 1 salvata');

  await page.keyboard.type('malo');
  await page.keyboard.press('Enter');
  await expect(screen(page).getByRole('radio', { name: 'Polizia di Stato' })).toBeFocused();
  await page.keyboard.press('Space');
  await page.keyboard.press('Enter');
  await expect(route).toContainText(/Scheda 2 salvata.*Emergenza Sanitaria/);

  await press(page, 'Schede (2)');
  await press(page, /^Scheda 2/);
  await screen(page).getByText('Casi che chiedono altri avvisi').click();
  await expect(screen(page).getByText(/sala operativa regionale della protezione civile/)).toBeVisible();
  await screen(page).getByLabel('Smistamento diverso dalle regole').check();
  await pick(page, 'Vigili del Fuoco');
  await press(page, 'Registra');
  await expect(screen(page)).toContainText('Scrivi perché');
  await fill(page, { 'Motivo dello smistamento diverso': 'Porta bloccata' });
  await finish(page);
  await press(page, 'Qualità');
  await expect(screen(page)).toContainText(/Vigili del Fuoco: 1.*Schede con un tempo: 2 su 2/);
  await leaveForms(page);
  expect(judge((await exportPdf(page)).bytes).text()).toMatch(
    /previsto dalle regole Emergenza Sanitaria.*Parametri di qualità.*Vigili del Fuoco: 1.*non può sapere.*Lunghezza delle code/,
  );
});

test('the event that would be recorded stays in sight while another is looked for', async ({ page }) => {
  await startDiary(page, '/nue112/chiamata/operatore/', 'Operatore NUE');
  await openForm(page, /^Scheda contatto/);
  const chosen = screen(page).locator('.call-chosen');
  await press(page, /^Reati/);
  await press(page, 'Furti');
  await press(page, 'Cambia');
  await expect(chosen).toContainText(/Furti.*Vale finché non ne scegli un altro/);
  await press(page, 'Tieni');
  await expect(chosen).toContainText(/Furti.*Reati/);
  await fill(page, { "Cerca l'evento": 'malo' });
  await expect(chosen).toContainText('Furti');
  await page.keyboard.press('Enter');
  await expect(chosen).toContainText(/^Malore/);
});
