import type { Locator } from '@playwright/test';
import { finish, leaveForms, openForm, pick, press, screen } from './support/forms.ts';
import { exportPdf, startDiary, write } from './support/operator.ts';
import { attachedDiary, pdfText } from './support/stored.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const WARNING = /Il PDF non stampa «.». Scrivi il nome anche in lettere latine/;

/** Types a name, and expects the warning in view with every control of `area` where it was. */
async function expectWarning(area: Locator, label: string, name: string) {
  const field = area.getByRole('textbox', { name: label, exact: true });
  const places = () =>
    area
      .locator('button:visible, input:visible')
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().top));
  await field.fill('Łukasz Їжак');
  await expect(area.getByText(WARNING)).toHaveCount(0);
  const before = await places();
  await field.fill(name);
  await expect(area.locator('.unprintable > span')).toHaveText(WARNING);
  await expect(area.locator('.unprintable > span')).toBeInViewport({ ratio: 1 });
  expect(await places()).toEqual(before);
  await expectAccessible(area.page());
  await field.blur();
  expect(await places()).toEqual(before);
}

test('a name that the PDF cannot print is pointed out as it is typed, and signs are printed', async ({
  page,
}) => {
  await page.goto('/pea/incidente/ssa/');
  await expectWarning(page.locator('.start'), 'Il tuo nome', 'طبيب');
  await startDiary(page, page.url(), 'Medico SSA');
  await openForm(page, /^Schede sanitarie/);
  await press(page, 'Aggiungi');
  await pick(page, 'Verde');
  await expectWarning(screen(page), 'Nome e cognome', '乘客 Passeggero');
  await finish(page);
  await leaveForms(page);
  await write(page, '\uf0b7 PMA → ospedale, \u200efra ≥ 10 minuti');

  const { path } = await exportPdf(page);
  expect(pdfText(path)).toContain('• PMA → ospedale, fra ≥ 10 minuti');
  expect(pdfText(path)).toContain('[U+4E58][U+5BA2] Passeggero');
  expect(JSON.stringify(attachedDiary(path))).toContain('乘客 Passeggero');
});
