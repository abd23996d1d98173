import { loadPlans } from '../../src/tools/load-plans.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const plans = loadPlans();
const pea = plans.find(({ id }) => id === 'pea')!;

test('a trainee goes from the plans to a role and to one of its steps', async ({ page }) => {
  await page.goto('/studia/');
  await page.getByRole('link', { name: pea.title }).click();
  await expectAccessible(page);
  const row = page.locator('.matrix tr', { hasText: 'Servizio Emergenza Sanitaria' });
  await expect(row.getByRole('link', { name: 'Allarme Non coinvolto' })).toBeVisible();
  await page.setViewportSize({ width: 1280, height: 800 });
  await expect(row.getByRole('cell', { name: 'Nessuna scheda' }).first()).toBeVisible();
  await page.setViewportSize({ width: 360, height: 740 });
  await page.getByRole('link', { name: 'ENAC - Direzione Aeroportuale' }).click();
  await expectAccessible(page);
  const duty = page.locator('.rows li', { hasText: 'Attiva la SORIS' }).first();
  await expect(duty).toContainText('Solo: Più di due occupanti');
  await duty.getByRole('link', { name: 'Apri nella checklist' }).click();
  await expect(page.locator(':target')).toContainText('Attiva la SORIS');
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test("a plan's list shows the current page, as a menu and as a sidebar", async ({ page }) => {
    const list = page.getByRole('navigation', { name: 'Indice del piano' });
    const current = list.locator('[aria-current=page]');
    const last = pea.chapters.at(-1)!;
    await page.goto(`/pea/capitoli/${pea.chapters[0]!.slug}/`);
    await expect(list.getByRole('link')).toHaveCount(0);
    await list.getByRole('button', { name: 'Indice' }).click();
    await list.getByRole('link', { name: last.title }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(last.title);
    await list.getByRole('button', { name: 'Indice' }).click();
    await expect(current).toBeInViewport({ ratio: 0.95 });
    await list.getByRole('button', { name: 'Chiudi' }).click();
    await page.setViewportSize({ width: 1280, height: 640 });
    await expect(current).toHaveText(last.title);
    await expect(current).toBeInViewport({ ratio: 0.95 });
    await expect(list.locator('a[href*="/capitoli/"]:visible')).toHaveCount(pea.chapters.length);
    await page.goto(`/pea/ruoli/${pea.roles.at(-1)!.id}/`);
    await expect(current).toBeInViewport({ ratio: 0.95 });
    await page.goto('/pea/incidente/vvf/');
    await expect(list).toHaveCount(0);
  });

  test('the alert chain follows the variant, as a picture and in words', async ({ page }) => {
    await page.goto('/pea/catena/incidente/');
    const soris = page.getByRole('link', { name: 'SORIS' });
    await expect(page.getByRole('figure').locator(soris)).toHaveCount(1);
    await expect(page.getByRole('listitem').locator(soris).first()).toBeVisible();
    await page.getByLabel('Uno o due occupanti').check();
    await expect(soris).toHaveCount(0);
    await expect(page.locator('p:visible', { hasText: 'Non coinvolti' })).toContainText('SORIS');
  });

  test('a printed card holds every fact of its sheets', async ({ page }) => {
    await page.emulateMedia({ media: 'print' });
    const plain = (text: string) => text.replace(/\s+/g, ' ');
    for (const [plan, role] of [
      ['pea', 'twr'],
      ['pea', '118'],
      ['pea', 'airgest'],
      ['sar', 'dts'],
    ]) {
      await page.goto(`/${plan}/schede/${role}/`);
      const printed = plain(await page.locator('main').innerText());
      const sheets = plans.find(({ id }) => id === plan)!.sheets.filter((sheet) => sheet.role === role);
      const facts = sheets.flatMap(({ steps, asides }) => [
        ...steps,
        ...steps.flatMap(({ parts }) => parts),
        ...asides,
      ]);
      expect(facts.filter(({ text }) => !printed.includes(plain(text)))).toEqual([]);
    }
  });

  test('the list of reading notes leaves none out', async ({ page }) => {
    await page.goto('/note-di-lettura/');
    const listed = (await page.locator('main').textContent())!;
    const notes = plans.flatMap(({ sheets, chapters }) => [
      ...sheets
        .flatMap(({ steps, asides }) => [...asides, ...steps.flatMap(({ parts }) => parts)])
        .filter(({ kind }) => kind === 'reading'),
      ...chapters.flatMap(({ flags }) => flags),
    ]);
    expect(notes.length).toBeGreaterThan(50);
    expect(notes.filter(({ text }) => !listed.includes(text))).toEqual([]);
  });
});
