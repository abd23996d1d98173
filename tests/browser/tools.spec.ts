import { expect, expectAccessible, test } from './support/test.ts';

test('the calculator gives the level, the contingent, the modules and the checklists', async ({ page }) => {
  await page.goto('/bottone-rosso/capitoli/calcolatore/');
  const [input, answer] = [page.getByLabel('Popolazione colpita'), page.locator('.tool').getByRole('status')];
  await expect(input).toHaveCount(0);
  await page.getByRole('radio', { name: /^No,/ }).check();
  await expect(answer).toContainText('Livello IContingente: non prefissato');
  await page.getByRole('radio', { name: 'Sì, è certo' }).check();
  await input.fill('250,000');
  await expect(answer).toContainText('numero intero');
  await expectAccessible(page);
  for (const typed of ['250.000', '250 000', '250000']) {
    await input.fill('0');
    await expect(answer).toContainText('Livello IContingente: non prefissato');
    await input.fill(typed);
    await expect(answer).toContainText('Livello IIIContingente: 621 unità');
  }
  await expect(page.getByRole('row', { name: /n\. 25/ })).toHaveText([/MO\.MCP.*4$/, /MO\.ACP.*2$/]);
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Checklist: CON' }).click();
  await expect(page).toHaveURL(/\/bottone-rosso\/livello-3\/con\/$/);
});

test('the router shows who gets the call and who is copied', async ({ page }) => {
  await page.goto('/nue112/capitoli/chi-riceve/');
  const answer = page.locator('.tool').getByRole('status');
  await page.getByRole('radio', { name: 'Incidenti stradali' }).check();
  await expect(answer).toContainText("dipende dall'evento");
  await page.getByRole('radio', { name: 'Viabilità urbana' }).check();
  await expect(answer).toContainText(/Forza di polizia competente.*In copia: L'altra Forza/);
  await page.getByLabel('e il Piano non').check();
  await expect(page.locator('.tool')).toContainText('per metà a ciascuna');
  await page.getByRole('radio', { name: 'Arma dei Carabinieri' }).check();
  await expect(answer).toContainText('Arma dei CarabinieriIn copia: Polizia di Stato');
  await page.getByLabel('Provincia, sede o prefisso').fill('0331');
  await expect(page.locator('.call-area')).toHaveText([/di Varese.*Gallarate/, /di Milano.*Legnano/]);
  await page.getByLabel('solo danni alle cose').check();
  await expect(answer).toContainText('Polizia MunicipaleIn copia: nessuno');
  await expectAccessible(page);
  await page.getByRole('radio', { name: 'In autostrada' }).check();
  await expect(answer).toContainText('Polizia di StatoIn copia: nessuno');
  await expect(page.getByLabel('solo danni alle cose')).toHaveCount(0);
});

test('a chapter without a tool loads no island', async ({ page }) => {
  const scripts: string[] = [];
  page.on('request', (request) => request.resourceType() === 'script' && scripts.push(request.url()));
  const islandScripts = () =>
    scripts.filter((url) => /island|preact|hooks|client|Calculator|Router/.test(url));
  await page.goto('/bottone-rosso/capitoli/alluvione/');
  expect(islandScripts()).toEqual([]);
  await page.goto('/bottone-rosso/capitoli/calcolatore/');
  await expect(page.getByRole('radio').first()).toBeEnabled();
  expect(islandScripts()).not.toEqual([]);
});
