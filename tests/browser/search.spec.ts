import type { Page } from '@playwright/test';
import { FURTHER_QUERIES, QUERIES } from './data/queries.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const box = (page: Page) => page.getByRole('searchbox');
const status = (page: Page) => page.getByRole('search').getByRole('status');
const hits = (page: Page) => page.getByRole('list', { name: 'Risultati' }).getByRole('link');

async function found(page: Page) {
  await expect(status(page)).toHaveAttribute('aria-busy', 'false');
  return hits(page).evaluateAll((links) => links.map((link) => link.getAttribute('href')!));
}

async function ask(page: Page, query: string) {
  await box(page).fill(query);
  return found(page);
}

test('what trainees type has its page in the top three', async ({ page }) => {
  test.slow();
  await page.goto('/cerca/');
  const missed = [];
  for (const [query, expected] of [...QUERIES, ...FURTHER_QUERIES]) {
    const top = (await ask(page, query)).slice(0, 3);
    if (!top.some((url) => url.split('#')[0] === expected))
      missed.push(`${query}: ${expected} is not in ${top.join(' ')}`);
  }
  expect(missed).toEqual([]);
});

test('spellings of one query give the same hits', async ({ page }) => {
  await page.goto('/cerca/');
  for (const [first, ...others] of [
    ['VV.F.', 'VVF', 'v.v.f'],
    ['aeromobile', "dell'aeromobile", 'dell’aeromobile'],
    ['operatività', 'operativita', "OPERATIVITA'"],
    ['417,025', '417.025'],
  ]) {
    const expected = await ask(page, first);
    expect(expected.length, first).toBeGreaterThan(2);
    for (const other of others) expect(await ask(page, other), other).toEqual(expected);
  }
});

test('says so when a word is absent, and keeps markup as text', async ({ page }) => {
  await page.goto('/cerca/');
  for (const query of ['zabaione', 'aeroplanino', '<img src=qq>', '???']) {
    expect(await ask(page, query), query).toEqual([]);
    await expect(status(page)).toContainText(`Nessun risultato per «${query}»`);
  }
  await expectAccessible(page);
  expect(await ask(page, 'triage zabaione')).not.toEqual([]);
  await expect(status(page)).toContainText('Nessuna pagina contiene «zabaione»');
  expect(await ask(page, 'frequnza DEF')).toContainEqual(expect.stringContaining('/pea/capitoli/radio/'));
  await expect(status(page)).toContainText('Ho cercato «frequenza» al posto di «frequnza»');
});

test('filters by plan, role and phase, and lands on the step', async ({ page }) => {
  await page.goto('/cerca/');
  const everywhere = await ask(page, 'Prefettura');
  expect(new Set(everywhere.map((url) => url.split('/')[1])).size).toBeGreaterThan(1);
  await page.getByLabel('Piano').selectOption('pea');
  expect((await found(page)).filter((url) => !url.startsWith('/pea/'))).toEqual([]);
  await page.getByLabel('Ruolo').selectOption('enac');
  await page.getByLabel('Fase').selectOption('incidente');
  expect(await found(page)).toEqual([expect.stringMatching(/^\/pea\/incidente\/enac\/#passo-/)]);
  await expectAccessible(page);
  await hits(page).click();
  await expect(page.locator(':target')).toContainText('Prefettura');
  await expect(page.locator(':target')).toBeInViewport();
});

test('opens from any page by keyboard, loading nothing before', async ({ page }) => {
  const requests: string[] = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto('/pea/capitoli/radio/');
  expect(requests.filter((url) => /pagefind|\/Search\./.test(url))).toEqual([]);
  await page.keyboard.press('Control+k');
  await expect(box(page)).toBeFocused();
  await page.keyboard.type('VHF/FM');
  await expect(box(page)).toHaveValue('VHF/FM');
  await page.getByRole('button', { name: 'Indietro' }).click();
  await page.keyboard.press('/');
  await expect(box(page)).toHaveValue('VHF/FM');
  await ask(page, 'avaria radio');
  await expectAccessible(page);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(page.getByRole('heading', { name: 'Avaria radio' })).toBeInViewport();
});

test('says so when the index cannot be loaded, and recovers', async ({ page }) => {
  await page.route('**/pagefind/catalog.json', (route) => route.abort());
  await page.goto('/cerca/');
  await ask(page, 'triage');
  await expect(status(page)).toContainText('La ricerca non si è caricata');
  await page.unrouteAll();
  expect(await ask(page, 'codici di triage')).not.toEqual([]);
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });
  test('the link leads to the indexes', async ({ page }) => {
    await page.goto('/studia/');
    await page.getByRole('banner').getByRole('link', { name: 'Cerca' }).click();
    await page.getByRole('link', { name: 'Glossario' }).first().click();
    await expect(page).toHaveURL('/pea/glossario/');
  });
});
