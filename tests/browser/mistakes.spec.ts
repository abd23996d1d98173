import { fill, pick } from './support/forms.ts';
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
import { attachedDiary, pdfText, run, slotOf, storedEntries } from './support/stored.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const amend = (page, seq) => page.getByRole('button', { name: new RegExp(`la voce n. ${seq}$`) }).click();

test('each mistake is put right by a new entry, and the PDF keeps the original', async ({ page }) => {
  await startDiary(page, '/pea/allarme/twr/');
  await write(page, 'Fumo in cabina', { Da: 'Airgest', A: 'TWR', Canale: 'Radio' });
  await amend(page, 3);
  await fill(page, { Dettaglio: 'Dal vano bagagli' });
  await expectAccessible(page);
  await confirm(page, "Registra l'aggiunta");
  await expect(entries(page).locator('.entry-addition')).toContainText('(voce n. 4): Dal vano bagagli');
  await amend(page, 3);
  await pick(page, 'Correggi Da, A o Canale');
  await dialog(page).getByLabel('Da', { exact: true }).fill('Pilota');
  await confirm(page, 'Registra la correzione');
  await amend(page, 3);
  await pick(page, 'Annulla la voce');
  await confirm(page, 'Registra la correzione');
  await expect(page.locator('.is-retracted')).toHaveCount(1);
  await amend(page, 3);
  await confirm(page, 'Ripristina la voce');
  await expect(page.locator('.is-retracted')).toHaveCount(0);

  await fromMenu(page, 'Correggi tipo o nome');
  await pick(page, 'Evento reale');
  await expect(dialog(page).getByLabel("Nome dell'evento")).toHaveValue(/^Evento reale del/);
  await expectAccessible(page);
  await confirm(page, 'Registra la correzione');
  await expect(page.locator('.mode')).toHaveText('EVENTO REALE');
  await expect(page.locator('body')).toHaveAttribute('data-mode', 'reale');

  await closeDiary(page);
  await page.getByRole('button', { name: 'Chiuso per errore? Riapri' }).click();
  await confirm(page, 'Riapri il diario');
  await tick(page, 'allarme/dirama-stato');
  await page.goto('/diari/');
  await expect(page.locator('li.diary-card')).toContainText(['Aperto Evento reale']);
  await page.getByRole('link', { name: 'Riprendi' }).click();

  const { path, name } = await exportPdf(page);
  expect(name).toContain('reale-parziale-11-voci');
  expect(attachedDiary(path)).toMatchObject({ version: 2, entries: await storedEntries(page) });
  for (const said of [
    'Da: Airgest',
    'vale: Da: Pilota',
    'Dal vano bagagli',
    'Aperto come Esercitazione',
    'Diario riaperto',
  ])
    expect(pdfText(path)).toContain(said);
  expect(JSON.parse(run('node', 'lib/diario.js', 'verify', '--json', path))).toMatchObject([
    { status: 'intact', mode: 'reale' },
  ]);
});

test('a phase opened by accident is withdrawn, and its countdown restarts', async ({ page }) => {
  await page.clock.setFixedTime('2026-12-20T10:00:00+01:00');
  await startDiary(page, '/pea/allarme/vvf/', 'Capo turno');
  await changePhase(page, 'Incidente');
  await tick(page, 'incidente/conferma-avviso');
  await page.getByRole('button', { name: /Cambia$/ }).click();
  await pick(page, /^Allarme/);
  await dialog(page).getByLabel('Ho aperto Incidente per errore').check();
  await confirm(page, 'Continua in Allarme');
  await expect(lastEntry(page)).toContainText('Annulla la voce n. 3: Incidente');
  await expect(page.locator('.countdown')).toHaveCount(0);
  await expect(step(page, 'incidente/conferma-avviso')).toHaveCount(0);

  await page.clock.setFixedTime('2026-12-20T10:20:00+01:00');
  await changePhase(page, 'Incidente');
  await expect(page.locator('.countdown')).toContainText('restano 0:03:00');
  await expect(step(page, 'incidente/conferma-avviso')).toHaveClass(/is-open/);
});

test('a wrong role leads to the right diary, in the same event and phase', async ({ page }) => {
  await page.clock.setFixedTime('2026-12-20T10:00:00+01:00');
  await startDiary(page, '/pea/incidente/antincendio-am/', 'Capo turno', { real: true });
  const wrong = slotOf(page);
  await page.clock.setFixedTime('2026-12-20T10:01:00+01:00');
  await fromMenu(page, 'Ho sbagliato ruolo');
  await dialog(page).getByLabel('Qual è il tuo ruolo?').selectOption('vvf');
  await expectAccessible(page);
  await dialog(page).getByRole('button', { name: 'Apri il diario giusto' }).dblclick();
  await expect(page.getByRole('heading', { level: 1 })).toContainText('Vigili del Fuoco');
  await expect(page.locator('.top-bar')).toContainText(/EVENTO REALE.*Incidente.*restano 0:02:00/);
  const [before, now] = [await storedEntries(page, wrong), await storedEntries(page)];
  expect(before.at(-1)).toMatchObject({ kind: 'close', mistaken: true });
  expect(now[0]).toMatchObject({ operator: 'Capo turno', header: { event: before[0].header.event } });
  await page.goto('/diari/');
  await expect(page.locator('li.diary-card')).toHaveCount(2);
});
