import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { confirm, dialog, lastEntry, startDiary, tick, write } from './support/operator.ts';
import { slotOf, storedEntries } from './support/stored.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const card = (page: Page, role: string) =>
  page.locator('li.diary-card', { has: page.getByRole('heading', { name: role }) });

async function downloadBy(page: Page, name: string) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name }).click(),
  ]);
  return readFile(await file.path(), 'utf8');
}

/** Everything that the site has stored, in any of its three places, as text. */
const allStored = (page: Page) =>
  page.evaluate(async () => {
    const result = <T>(request: IDBRequest<T>) =>
      new Promise<T>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const found: unknown[] = [{ ...localStorage }];
    const database = await result(indexedDB.open('diario-di-sala'));
    for (const name of database.objectStoreNames)
      found.push(await result(database.transaction(name).objectStore(name).getAll()));
    database.close();
    for (const name of await caches.keys()) {
      found.push(name);
      for (const response of await (await caches.open(name)).matchAll()) found.push(await response.text());
    }
    return JSON.stringify(found);
  });

test('a diary damaged beyond repair blocks neither the others nor the backup, and deleting leaves no trace', async ({
  page,
}) => {
  await startDiary(page, '/pea/allarme/twr/');
  await write(page, 'Voce perduta');
  await write(page, 'Voce superstite');
  const damaged = slotOf(page);
  await startDiary(page, '/pea/incidente/ssa/', 'Medico SSA');
  await write(page, 'Voce riservata');
  await page.getByRole('button', { name: 'Scrivi' }).click();
  await dialog(page).getByLabel('Testo', { exact: true }).fill('Bozza riservata');
  const sound = slotOf(page);
  await expect
    .poll(async () => (await allStored(page)).match(/Voce riservata|Bozza riservata/g))
    .toHaveLength(4);
  await page.evaluate(async (slot) => {
    await caches.delete(`diario-di-sala:copy:${slot}`);
    const open = indexedDB.open('diario-di-sala');
    await new Promise((resolve) => (open.onsuccess = resolve));
    const transaction = open.result.transaction('entries', 'readwrite');
    transaction.objectStore('entries').delete([slot, 3]);
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  }, damaged);

  await page.goto(`/diario/?diario=${damaged}`);
  await expect(page.getByRole('alert')).toContainText('è danneggiato');
  await page.getByRole('link', { name: 'Vai ai tuoi diari' }).click();
  await expect(card(page, 'TWR')).toContainText('Danneggiato');
  const { diaries } = JSON.parse(await downloadBy(page, 'Salva una copia di tutti'));
  expect(diaries.map(({ diary }) => diary.entries)).toEqual([await storedEntries(page, sound)]);
  await expect(page.getByText(/Non è nella copia perché è danneggiato.*TWR/)).toBeVisible();
  expect(await downloadBy(page, 'Scarica ciò che resta')).toContain('Voce superstite');
  await expectAccessible(page);

  for (const role of ['TWR', 'S.S.A.']) {
    await card(page, role).getByRole('button', { name: 'Elimina' }).click();
    await confirm(page, 'Elimina per sempre');
  }
  await page.reload();
  await expect(page.getByText("Non c'è ancora nessun diario")).toBeVisible();
  expect(await allStored(page)).not.toMatch(new RegExp(`riservata|superstite|${damaged}|${sound}`));
});

test('a database that opens but cannot be read leaves the diaries usable, and can be rebuilt', async ({
  page,
}) => {
  await startDiary(page, '/pea/allarme/twr/');
  await write(page, 'Prima del guasto');
  await expect.poll(async () => (await allStored(page)).match(/Prima del guasto/g)).toHaveLength(2);
  await page.addInitScript(() => {
    const { deleteDatabase } = IDBFactory.prototype;
    IDBFactory.prototype.deleteDatabase = function (name) {
      if (name === 'diario-di-sala') sessionStorage.rebuilt = 'yes';
      return deleteDatabase.call(this, name);
    };
    if (sessionStorage.rebuilt) return;
    IDBDatabase.prototype.transaction = () => {
      throw new DOMException('database disk image is malformed', 'UnknownError');
    };
  });
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('Diario letto dalla seconda copia');
  await tick(page, 'allarme/dirama-stato');
  await expect(lastEntry(page)).toContainText('NON salvata n. 4');

  page.once('dialog', (leaving) => leaving.accept());
  await page.goto('/diari/');
  await expect(card(page, 'TWR')).toContainText('Voci: 4');
  expect(JSON.parse(await downloadBy(page, 'Salva una copia di tutti')).diaries[0].diary.count).toBe(4);
  await page.getByText("L'errore resta anche dopo").click();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Ricostruisci la memoria' }).click();
  await expect(page.getByRole('alert')).toContainText('Diari recuperati dalla seconda copia: 1');
  await page.getByRole('link', { name: 'Riprendi' }).click();
  await expect(lastEntry(page)).toContainText('Salvata n. 4');
  expect(await storedEntries(page)).toHaveLength(4);
});
