import {
  changePhase,
  closeDiary,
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
import { attachedDiary, pdfText, run, storedEntries } from './support/stored.ts';
import { expect, test } from './support/test.ts';

test('from the home page, through an escalation, a correction and a reload, to a signed PDF', async ({
  page,
}) => {
  await page.goto('/');
  // The five taps.
  await page.locator('.door-opera').click();
  await page.getByRole('link', { name: /Aeroporto/ }).click();
  await page.getByRole('link', { name: 'TWR: Allarme' }).click();
  await expect(page.getByRole('radio', { name: /Più di due/ })).toBeChecked();
  await page.getByLabel('Il tuo nome').fill('Operatore TWR');
  await page.getByRole('button', { name: 'Apri il diario' }).click();
  await tick(page, 'allarme/dirama-stato');
  await expect(step(page, 'allarme/dirama-stato')).toContainText(/Fatto \d\d:\d\d:\d\d · Operatore TWR/);

  await step(page, 'allarme/trasmetti-dati').getByRole('textbox').fill('1200');
  await tick(page, 'allarme/contatta-guardia-costiera');
  await write(page, 'Fumo dal motore destro', { Da: 'Pilota', A: 'TWR', Canale: 'Radio' });
  await step(page, 'allarme/dirama-fine')
    .getByRole('radio', { name: /emergenza/ })
    .click();
  await changePhase(page, 'Emergenza');
  await tick(page, 'emergenza/dirama-stato');

  await step(page, 'allarme/contatta-guardia-costiera').getByRole('checkbox').click();
  await dialog(page).getByLabel('Motivo').fill('Spuntato per errore');
  await confirm(page, 'Registra');
  await changePhase(page, 'Incidente');

  await page.reload();
  await expect(entries(page)).toHaveCount(11);
  await expect(step(page, 'allarme/dirama-stato')).toHaveClass(/is-done/);
  await expect(step(page, 'allarme/contatta-guardia-costiera')).toHaveClass(/is-open/);
  await closeDiary(page);
  await write(page, 'Registrazione radio consegnata');
  const onScreen = await page
    .locator('.log .entry-text')
    .evaluateAll((rows) => rows.map((row) => row.lastChild!.textContent!.trim()));
  expect(onScreen).toEqual(expect.arrayContaining(['Persone a bordo: 1.200', 'Fumo dal motore destro']));

  const { path, name } = await exportPdf(page);
  expect(name).toMatch(/20\d\d.*\.pdf$/);
  expect(run('pdfsig', path)).toMatch(/Total document signed[^]*Signature is Valid/);
  expect(run('qpdf', '--check', path)).toContain('No syntax or stream encoding errors');
  const text = pdfText(path);
  for (const said of [...onScreen, 'Spuntato per errore', 'ESERCITAZIONE', 'Integrazione'])
    expect(text).toContain(said);
  expect(attachedDiary(path).entries).toEqual(await storedEntries(page));
  expect(JSON.parse(run('node', 'lib/diario.js', 'verify', '--json', path))).toMatchObject([
    { status: 'intact', entries: 13 },
  ]);

  await page.goto('/diari/');
  await expect(page.locator('li.diary-card')).toContainText(['Chiuso Esercitazione Esportato']);
});

test('a step can be not applicable, not done, noted or done earlier', async ({ page }) => {
  await page.clock.setFixedTime('2026-12-20T10:00:00+01:00');
  await startDiary(page, '/pea/allarme/vvf/');
  const more = (key: string) =>
    step(page, key)
      .getByRole('button', { name: /^Altro/ })
      .click();

  await more('allarme/avvisa-comando');
  await dialog(page).getByLabel('Non eseguito').check();
  await dialog(page).getByRole('button', { name: 'Registra' }).click();
  await expect(dialog(page).getByRole('alert')).toHaveText('Scrivi il motivo.');
  await dialog(page).getByLabel('Motivo').fill('Linea occupata');
  await confirm(page, 'Registra');
  await expect(step(page, 'allarme/avvisa-comando')).toContainText(/Non eseguito.*Linea occupata/);

  await more('allarme/conferma-avviso');
  await dialog(page).getByLabel('Nota', { exact: true }).fill('Copiato dalla scheda di carta');
  await dialog(page).getByText('È successo prima?').click();
  await dialog(page).getByLabel('Ora del fatto').fill('09.05');
  await confirm(page, 'Registra');
  await expect(step(page, 'allarme/conferma-avviso')).toContainText(/Fatto 09:05:00.*Copiato dalla scheda/);
  await expect(entries(page).nth(1)).toContainText(/10:00:00.*Ora del fatto: 09:05:00/);

  await more('allarme/ricevi-fine');
  await dialog(page).getByLabel('Non applicabile').check();
  await dialog(page).getByLabel('Motivo').fill('Prova interrotta');
  await confirm(page, 'Registra');
  await fromMenu(page, 'Chiudi il diario');
  await expect(dialog(page).getByRole('listitem')).toHaveCount(2);
});

test('a role that is not involved says so, until the variant involves it', async ({ page }) => {
  await startDiary(page, '/pea/allarme/polaria/', 'Operatore Polaria', { variant: 'fino-a-due' });
  await expect(page.getByText('Questo ruolo non è interessato')).toBeVisible();
  await changePhase(page, 'Allarme', 'Più di due');
  await tick(page, 'allarme/conferma-avviso');
  await changePhase(page, 'Allarme', 'Uno o due');
  await expect(step(page, 'allarme/conferma-avviso')).toHaveClass(/is-done/);
});

test("another phase's page offers to continue the same diary", async ({ page }) => {
  await startDiary(page, '/comunale/livello-1/roc/', 'ROC di turno');
  await page.goto('/comunale/livello-3/roc/');
  await page.getByRole('button', { name: 'Continua il diario in questa fase' }).click();
  await expect(lastEntry(page)).toContainText(/Salvata n. 3.*Livello 3/);
  await page.goto('/');
  await page.getByRole('link', { name: /Riprendi il diario/ }).click();
  await expect(entries(page)).toHaveCount(3);
});

test('nothing moves when a step is ticked', async ({ page }) => {
  await startDiary(page, '/pea/incidente/vvf/');
  for (const id of ['conferma-avviso', 'segnala-arrivo', 'indica-zona']) {
    const row = step(page, `incidente/${id}`);
    await row.evaluate((element) => element.scrollIntoView({ block: 'center' }));
    // Waits until the rows that have come into view are laid out, and lets Playwright scroll to the box.
    await row.getByRole('checkbox').first().hover();
    const layout = () => Promise.all([row.boundingBox(), page.locator('.top-bar').boundingBox()]);
    const before = await layout();
    await tick(page, `incidente/${id}`);
    await expect(entries(page).first()).toContainText(await row.getAttribute('aria-label'));
    // The page scrolls by whole pixels, so holding it still while rows above change leaves a fraction of one.
    const after = await layout();
    expect(after).toEqual(before.map((box, index) => ({ ...box, y: after[index]!.y })));
    for (const [index, box] of before.entries()) expect(Math.abs(after[index]!.y - box!.y)).toBeLessThan(1);
  }
});

test('the clock runs, shows the target, and keeps the screen awake', async ({ page }) => {
  await page.clock.setFixedTime('2026-12-20T10:00:00+01:00');
  await page.addInitScript(() => {
    window.awake = [];
    navigator.wakeLock.request = async () => (
      window.awake.push('on'),
      (window.lock = { release: () => window.awake.push('off') })
    );
  });
  await startDiary(page, '/pea/incidente/vvf/');
  await page.clock.setFixedTime('2026-12-20T10:03:20+01:00');
  await expect(page.getByRole('timer')).toContainText(['0:03:20', 'oltre di 0:00:20']);
  // A browser takes the lock back while the page is hidden.
  await page.evaluate(
    () => ((window.lock.released = true), document.dispatchEvent(new Event('visibilitychange'))),
  );
  await closeDiary(page);
  expect(await page.evaluate(() => window.awake)).toEqual(['on', 'on', 'off']);
});

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });

  test('a checklist reads in either variant, explains its terms, and prints', async ({ page }, info) => {
    await page.goto('/pea/incidente/ssa/');
    await expect(page.locator('#passo-attiva-118')).toBeVisible();
    await expect(page.locator('#passo-contatta-118')).toBeHidden();
    await page.getByLabel('Uno o due').check();
    await expect(page.locator('#passo-attiva-118')).toBeHidden();
    await page.getByRole('button', { name: 'TWR' }).first().click();
    await expect(page.locator(':popover-open')).toContainText(/torre di controllo/i);
    await page.keyboard.press('Escape');

    await page.pdf({ path: info.outputPath('print.pdf') });
    const text = pdfText(info.outputPath('print.pdf'));
    expect(text).toContain('al massimo due occupanti');
    expect(text).not.toContain('scorta intangibile');
  });
});
