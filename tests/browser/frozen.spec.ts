import { readFileSync } from 'node:fs';
import { dialog, exportPdf, fromMenu, lastEntry, tick } from './support/operator.ts';
import { attachedDiary, run } from './support/stored.ts';
import { expect, test } from './support/test.ts';

const frozen = (name: string) => readFileSync(`tests/frozen/v1/${name}`, 'utf8');

/** Rebuilds a device's storage with none of the product's code, as an earlier release left it. */
async function restoreDevice(dump: string) {
  const {
    name,
    version,
    stores,
    localStorage: local,
  } = JSON.parse(dump, (_, value) =>
    value?.$bytes === undefined
      ? value
      : Uint8Array.from(atob(value.$bytes), (character) => character.charCodeAt(0)),
  );
  for (const [, signer] of stores.find((store) => store.name === 'keys').records) {
    signer.key = await crypto.subtle.importKey(
      'jwk',
      signer.key.$jwk,
      { name: 'ECDSA', namedCurve: 'P-256' },
      false,
      ['sign'],
    );
  }
  Object.assign(localStorage, local);
  const open = indexedDB.open(name, version);
  open.onupgradeneeded = () => {
    for (const { name, keyPath, records } of stores) {
      const store = open.result.createObjectStore(name, { keyPath });
      for (const [key, value] of records) store.put(value, keyPath ? undefined : key);
    }
  };
  await new Promise((resolve) => (open.onsuccess = resolve));
  open.result.close();
}

test('a device left by format version 1 keeps its diaries, key, numbers and debrief', async ({ page }) => {
  await page.goto('/guida/');
  await page.evaluate(restoreDevice, frozen('database.json'));
  const card = (role: string) =>
    page.locator('li.diary-card', { has: page.getByRole('heading', { name: role }) });

  await page.goto('/diari/');
  await expect(page.locator('li.diary-card')).toHaveCount(3);
  await expect(card('S.S.A.')).toContainText('Esportato');
  await card('S.S.A.').getByRole('link').click();
  const { path } = await exportPdf(page);
  expect(attachedDiary(path)).toEqual(JSON.parse(frozen('diario.json')));
  const [now, then] = JSON.parse(
    run('node', 'lib/diario.js', 'verify', '--json', path, 'tests/frozen/v1/diario.pdf'),
  );
  expect(now.signatures[0].fingerprint).toBe(then.signatures[0].fingerprint);

  await page.goto('/diari/');
  await card('TWR').getByRole('link').click();
  await tick(page, 'allarme/trasmetti-dati');
  await expect(lastEntry(page)).toContainText('Salvata n. 253');
  await fromMenu(page, 'I tuoi numeri');
  await expect(dialog(page)).toContainText('Centralino');

  await page.goto('/debriefing/');
  await expect(page.locator('main')).toContainText('Scorta chiesta due volte');
  await expect(page.locator('main')).toContainText('Chiave nota');
});
