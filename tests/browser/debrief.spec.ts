import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { exportDiary } from '../../src/pdf/diary/export.ts';
import { createSigner, type Signer } from '../../src/signature/signer.ts';
import { openPost, type TestPost } from '../unit/support/debriefs.ts';
import { after, START } from '../unit/support/diaries.ts';
import { openOffice } from '../unit/support/office.ts';
import { judge, testFonts } from '../unit/support/pdf.ts';
import { confirm, dialog } from './support/operator.ts';
import { MAP_CODE, watchScripts } from './support/replay.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const file = (name: string, bytes: Uint8Array | string) => ({
  name,
  mimeType: 'application/pdf',
  buffer: Buffer.from(bytes),
});

async function pdfOf(name: string, post: TestPost, signer?: Signer) {
  signer ??= await createSigner(post.state.header.role.name, START);
  return file(
    name,
    await exportDiary(post.diary(), { signer, fonts: await testFonts(), now: after(999), personal: true }),
  );
}

const add = (page: Page, ...files: ReturnType<typeof file>[]) =>
  page.getByLabel(/^(Scegli i file|Aggiungi file)$/).setInputFiles(files);
const press = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true }).click();
const rows = (page: Page, table: string) => page.locator(`.${table} tbody tr:not(.band)`);

async function reload(page: Page) {
  await expect(page.getByText('Il lavoro è salvato')).toBeVisible();
  await page.reload();
}

async function downloaded(page: Page, button: string) {
  const [download] = await Promise.all([
    page.waitForEvent('download', { timeout: 60_000 }),
    press(page, button),
  ]);
  return file(download.suggestedFilename(), await readFile(await download.path()));
}

test.beforeEach(({ page }) => page.goto('/debriefing/'));

test('the example can be filtered, replayed and compared', async ({ page }) => {
  test.slow();
  const hasLoaded = watchScripts(page);
  await page.reload();
  await expectAccessible(page);
  await press(page, 'Prova con un esempio');
  await expect(page.getByText("È un'esercitazione inventata")).toBeVisible({ timeout: 60_000 });
  await expect(page.locator('.answer strong')).toHaveText([
    '6 file integri su 6',
    /voci/,
    'Attesa massima: 3 min 45 s',
    '1 passo omesso',
  ]);
  await expect(page.locator('.milestones')).toContainText('2 min 35 s Entro il limite');
  await expect(page.locator('.answer').first()).toHaveClass(/tone-warning/);
  await expect(page.locator('.answer').first()).toContainText('ProvenienzaNon accertata');
  const chart = (await page.locator('.lanes').boundingBox())!;
  await expect(page.locator('.lane-phase b')).toHaveText(['Emergenza', 'Incidente']);
  for (const name of await page.locator('.lane-phase b').all()) {
    const { x, width } = (await name.boundingBox())!;
    expect(x + width).toBeLessThan(chart.x + chart.width);
    expect(await name.evaluate((label) => label.scrollWidth - label.clientWidth)).toBe(0);
  }

  expect(hasLoaded(MAP_CODE)).toBe(false);

  await press(page, 'Dopo');
  await expect(page.getByText(/^Voci da 21 a 40 di/)).toBeVisible();
  await page.getByLabel('Postazione', { exact: true }).selectOption('118');
  await page.getByLabel('Cerca nelle voci').fill('LINEA occupata');
  await expect(rows(page, 'entries')).toHaveText([/10:05:45.*La linea era occupata/]);
  await page.getByLabel('Cerca nelle voci').clear();

  await page.getByRole('slider').fill('170');
  await expect(page.locator('.standings li').nth(3)).toContainText('Deve confermare a S.S.A. da 1 min');
  await expect(rows(page, 'entries').last()).toContainText('Ora zero');
  await press(page, 'Riproduci');
  await expect(
    rows(page, 'entries').filter({ hasText: 'Ricevi dal S.S.A. la notifica dello stato di emergenza' }),
  ).toBeVisible();
  await press(page, 'Pausa');

  await press(page, 'Confronta con un altro esempio');
  await expect(rows(page, 'comparison').filter({ hasText: 'Tempo di risposta' })).toContainText(
    '2 min 35 s1 min 52 s−43 s',
    { timeout: 60_000 },
  );
  await expect(page.locator('.event-head')).toContainText('prima prova');
  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 1280, height: 800 });
  await expectAccessible(page);
  await press(page, 'Dettagli: 118');
  await expect(dialog(page)).toContainText('Superato dal cambio di fase');
  await expectAccessible(page);
});

test('each file gets its own verdict, and altered data enters only marked', async ({ page }) => {
  const office = openOffice();
  office.identity('ufficio', 'Ufficio protocollo');
  const [twr, key] = [openPost('twr'), await createSigner('TWR', START)];
  const early = await pdfOf('prima.pdf', twr, key);
  const late = await pdfOf('dopo.pdf', twr.tick('dirama-stato', 10), key);
  const vvf = await pdfOf('vvf.pdf', openPost('vvf').say('<b>Voce sospetta</b>', 20));
  const wrapped = file('protocollo.p7m', office.envelope(office.pdfsig(late.buffer, 'ufficio'), 'ufficio'));
  office.close();
  const tampered = file('vvf.pdf', Buffer.concat([vvf.buffer, Buffer.from('aggiunta')]));
  const stray = await pdfOf('altro.pdf', openPost('ssa', 'allarme', { event: 'altra', start: -86_400 }));
  await add(page, file('vuoto.pdf', ''));
  await expect(page.getByRole('heading', { name: 'Nessun diario utilizzabile' })).toBeVisible();
  await add(page, early, wrapped, late, tampered, stray);
  await expect(rows(page, 'files')).toHaveText([
    /Illeggibile.*vuoto/,
    /Integro.*TWR.*ora del suo dispositivo.*Non nota.*Sostituito/,
    /Integro.*Ufficio protocolloControfirma nel PDF.*Ufficio protocolloFirma della busta.*Usato/,
    /Doppione/,
    /Alterato.*Escluso/,
    /Altro evento/,
  ]);
  await expect(rows(page, 'entries')).toHaveCount(3);

  await press(page, 'Includi comunque: vvf.pdf');
  await reload(page);
  await expect(rows(page, 'entries').last()).toContainText(/NON VERIFICATO.*<b>Voce sospetta<\/b>/);
  await add(page, await pdfOf('rifirmato.pdf', twr, await createSigner('TWR', START)));
  await expect(rows(page, 'files').last()).toContainText(/Da controllare.*un'altra chiave/);
  await expectAccessible(page);

  await add(page, ...Array.from({ length: 194 }, () => file('x.pdf', 'x')));
  await expect(page.getByRole('alert')).toContainText('Sarebbero 201 file');
  await expect(rows(page, 'files')).toHaveCount(7);
  await expectAccessible(page);
});

test('offsets and findings survive a reload and reach the signed report and the CSV', async ({ page }) => {
  const twr = openPost('twr')
    .tick('dirama-stato', 10)
    .say('', 11, { personal: { text: 'Nome riservato' } });
  const files = [
    await pdfOf('twr.pdf', twr),
    await pdfOf('vvf.pdf', openPost('vvf', 'allarme', { skew: -60 }).tick('conferma-avviso', 24)),
  ];
  const dataTransfer = await page.evaluateHandle(
    (dropped) => {
      const transfer = new DataTransfer();
      for (const { name, bytes } of dropped) transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    files.map(({ name, buffer }) => ({ name, bytes: [...buffer] })),
  );
  await page.locator('.dropzone').dispatchEvent('drop', { dataTransfer });
  await expect(rows(page, 'handoffs')).toHaveText([/46 s prima.*Problema di orologio/]);

  await press(page, 'Regola: VV.F.');
  await page.getByLabel('Secondi da aggiungere').fill('un minuto');
  await press(page, 'Applica');
  await expect(page.getByRole('alert')).toContainText('non si legge');
  await expectAccessible(page);
  await page.getByLabel('Secondi da aggiungere').fill('1:00');
  await confirm(page, 'Applica');

  await press(page, 'Segnala: da TWR a VV.F., Allarme');
  await dialog(page).getByLabel('Azione correttiva').fill('=Provare HEELP');
  await reload(page);
  await press(page, 'Nuova non conformità');
  await expect(dialog(page).getByLabel('Azione correttiva')).toHaveValue('=Provare HEELP');
  await dialog(page).getByLabel('Responsabile').fill('@Capo turno');
  await press(page, 'Salva');
  await expect(page.getByRole('alert')).toContainText('Manca la scadenza');
  await expectAccessible(page);
  await dialog(page).getByLabel('Scadenza').fill('1/2/27');
  await confirm(page, 'Salva');
  await reload(page);
  await expect(rows(page, 'findings')).toHaveText([
    /da TWR a VV.F., Allarme: 14 s.*TWR, voce n. 3.*VV.F., voce n. 3.*01\/02\/2027/,
  ]);

  await expect(page.locator('.entries')).not.toContainText('Nome riservato');
  await page.getByLabel('Mostra sullo schermo').check();
  await expect(page.locator('.entries')).toContainText('Nome riservato');
  const report = await downloaded(page, 'Crea il rapporto firmato');
  const pdf = judge(report.buffer);
  expect(pdf.text()).toContain('=Provare HEELP');
  expect(pdf.attachment().handoffs).toMatchObject([{ seconds: 14 }]);
  const csv = async () => (await downloaded(page, 'Scarica il CSV per Excel')).buffer.toString();
  const plain = await csv();
  expect(plain).toContain(";'@Capo turno;");
  expect(pdf.text() + JSON.stringify(pdf.attachment()) + plain).not.toContain('riservato');
  await page.getByLabel('Includi i dati personali').check();
  expect(await csv()).toContain('Nome riservato');

  await add(page, report);
  await expect(rows(page, 'files').last()).toContainText(/Integro.*rapporto di debriefing/);
  await press(page, 'Nuovo debriefing');
  await confirm(page, 'Cancella e ricomincia');
  await expect(page.locator('.dropzone')).toBeVisible();
  await add(page, files[0]);
  await reload(page);
  await expect(rows(page, 'files')).toHaveCount(1);
  await expect(page.getByText('Nessuna registrata.')).toBeVisible();
});

test('a missed "ora zero" leaves a timing uncertain, until the director settles it', async ({ page }) => {
  const twr = openPost('twr', 'incidente').zero(10).zero(130).tick('dirama-stato', 200).close(400);
  const vvf = openPost('vvf', 'incidente').zero(10).tick('segnala-arrivo', 310).close(400);
  await add(page, await pdfOf('twr.pdf', twr), await pdfOf('vvf.pdf', vvf));
  const milestone = page.locator('.milestones li');
  await expect(milestone).toContainText("1 min 50 s Entro l'obiettivo (incerto)");
  await expect(milestone).toHaveClass(/tone-warning/);
  await expect(rows(page, 'clocks').last()).toContainText('può essere 0 s oppure +2 min');

  await press(page, 'Regola: VV.F.');
  await expectAccessible(page);
  await confirm(page, 'Era in orario');
  await expect(milestone).toHaveClass(/tone-ok/);
  await expect(page.locator('.desk')).not.toContainText(/incert/i);
});

test('with no storage the debrief still works, and says that it is not saved', async ({ page }) => {
  await page.addInitScript(() => {
    indexedDB.open = () => {
      throw new DOMException('denied', 'SecurityError');
    };
  });
  await page.reload();
  await add(page, await pdfOf('twr.pdf', openPost('twr')));
  await expect(rows(page, 'entries')).toHaveCount(2);
  await expect(page.getByRole('alert')).toContainText('Il lavoro non è salvato');
  await expectAccessible(page);
});
