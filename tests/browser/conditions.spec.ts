import type { Locator, Page } from '@playwright/test';
import { judge } from '../unit/support/pdf.ts';
import {
  confirm,
  dialog,
  exportPdf,
  fromMenu,
  lastEntry,
  startDiary,
  step,
  tick,
} from './support/operator.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const FIRE_SERVICE = '/pea/incidente/antincendio-am/';

const topOf = async (element: Locator) => Math.round((await element.boundingBox())!.y);
const tally = (page: Page) => page.locator('.tally');

/** Taps a choice, and checks that it is still under the finger once it is recorded. */
async function choose(choice: Locator) {
  // Playwright scrolls before it clicks, so the place is taken as the finger comes down.
  await choice.evaluate((input) =>
    input.addEventListener('pointerdown', () => (input.dataset.top = `${input.getBoundingClientRect().top}`)),
  );
  await choice.click();
  const before = Math.round(Number(await choice.getAttribute('data-top')));
  await expect(choice.locator('..')).toHaveClass(/is-ticked/);
  expect(await topOf(choice)).toBe(before);
}

test('the other case folds away, opens, and comes back when the choice is corrected', async ({ page }) => {
  await startDiary(page, FIRE_SERVICE, 'Operatore AM');
  const [direct, deployed] = [step(page, 'incidente/invia-mezzi'), step(page, 'incidente/attua-direttive')];
  await expect(tally(page)).toHaveText('0 di 8');
  await tick(page, 'incidente/conferma-avviso');
  await choose(page.getByRole('radio', { name: /già schierati$/ }));
  await expect(direct).toBeHidden();
  await expect(deployed).toHaveClass(/is-next/);
  await expect(tally(page)).toHaveText('2 di 4');
  await expectAccessible(page);
  await page.getByText('Non ricorre · 4 passi').click();
  await expect(direct).toBeVisible();

  await page.getByRole('radio', { name: /^Incidente attivato direttamente/ }).click();
  await expect(dialog(page).getByRole('radio', { name: 'Correggi la scelta' })).toBeChecked();
  await confirm(page, 'Registra');
  await expect(deployed).toBeHidden();
  await expect(direct).toHaveClass(/is-next/);
  // A tick touches its own row and the one that becomes next.
  const touched = await page.evaluateHandle(() => {
    const rows = new Set<string | undefined>();
    new MutationObserver((changes) => {
      for (const { target } of changes) {
        const element = target instanceof Element ? target : target.parentElement;
        rows.add(element?.closest<HTMLElement>('[data-step]')?.dataset.step);
      }
    }).observe(document.querySelector('[aria-label=Checklist]')!, {
      subtree: true,
      childList: true,
      characterData: true,
    });
    return rows;
  });
  await tick(page, 'incidente/invia-mezzi');
  expect(await touched.evaluate((rows) => [...rows].filter(Boolean).sort())).toEqual([
    'incidente/impegna-area-manovra',
    'incidente/invia-mezzi',
  ]);
  const fire = step(page, 'incidente/opera-su-incendio');
  await choose(fire.getByRole('radio', { name: 'Non ricorre' }));
  await expect(tally(page)).toHaveText('4 di 7');
  await choose(fire.getByRole('radio', { name: 'Ricorre', exact: true }));
  await expect(lastEntry(page)).toContainText('Salvata n. 9');

  await page.reload();
  await expect(tally(page)).toHaveText('3 di 7');
  await fromMenu(page, 'Chiudi il diario');
  await expect(dialog(page)).toContainText('Passi ancora aperti: 4');
  await expect(dialog(page)).not.toContainText('erano già schierati');
  await confirm(page, 'Torna alla checklist');
  const { bytes } = await exportPdf(page);
  const [, undone, notDue] = judge(bytes)
    .text()
    .split(/Passi non eseguiti|Passi condizionati/);
  expect(undone).toMatch(/c'è un incendio.* Aperto .*Dovuto per quanto dichiarato alle voci n\. 6, n\. 9/);
  expect(undone).not.toContain('erano già schierati');
  expect(notDue).toMatch(/erano già schierati.* Non ricorre Escluso per quanto dichiarato alla voce n\. 6/);
});

test('a question takes one tap, and so does its correction', async ({ page }) => {
  await startDiary(page, '/nue112/chiamate-particolari/operatore/');
  await choose(page.getByRole('radio', { name: 'Alert automatico' }));
  await choose(page.getByRole('radio', { name: 'No', exact: true }));
  await expect(step(page, 'chiamate-particolari/allarme-censito')).toBeHidden();
  await expect(page.locator('.runner').getByText('Agli altri enti non si inoltra')).toBeVisible();
  const reading = page.locator('.runner').getByText('Il § 3.6.2 vuole');
  await expect(reading).not.toHaveAttribute('open');
  await reading.getByText('Nota di lettura').click();
  await expect(reading).toHaveAttribute('open');
  await choose(page.getByRole('radio', { name: 'Chiamata impropria' }));
  await expect(step(page, 'chiamate-particolari/scherzo-errore')).toBeVisible();
  await expect(page.getByRole('radio', { name: 'No', exact: true })).toBeHidden();
  await expect(page.locator('.other-case > summary')).toHaveText([
    /3 passiAlert automatico/,
    /3 passiChiamata per altri enti/,
  ]);
  await expectAccessible(page);
  await fromMenu(page, 'Chiudi il diario');
  await expect(dialog(page)).toContainText(/Nessun passo aperto.*condizionati senza risposta: 2/);
});

for (const anchoring of ['auto', 'none']) {
  test(`details fold out of sight and nothing in view moves, with scroll anchoring ${anchoring}`, async ({
    page,
  }) => {
    await startDiary(page, '/pea/emergenza/vvf/');
    // Safari has no scroll anchoring, and there the rows are always laid out.
    await page.evaluate((value) => {
      document.documentElement.style.overflowAnchor = value;
      if (value === 'none')
        for (const row of document.querySelectorAll<HTMLElement>('.step'))
          row.style.contentVisibility = 'visible';
    }, anchoring);
    const row = step(page, 'emergenza/invia-mezzi');
    const detail = row.getByText('Schierali su Foxtrot');
    await tick(page, 'emergenza/invia-mezzi');
    await page.waitForTimeout(600);
    await expect(detail).toBeVisible();

    const below = step(page, 'emergenza/dichiara-fine');
    const before = await below.evaluate((element) => {
      element.scrollIntoView();
      return Math.round(element.getBoundingClientRect().top);
    });
    await expect(row).toHaveAttribute('data-folded', /yes/);
    expect(Math.abs((await topOf(below)) - before)).toBeLessThanOrEqual(1);
    await expect(detail).toBeHidden();
    await row.getByRole('button', { name: 'Mostra i dettagli' }).click();
    await expect(detail).toBeVisible();
  });
}

test('every case shows without JavaScript, and on the card', async ({ newDevice, origin }) => {
  const page = await newDevice({ javaScriptEnabled: false, baseURL: origin });
  await page.goto(FIRE_SERVICE);
  await expect(page.locator('.read-step:visible')).toHaveCount(8);
  await expect(page.getByText(/Solo nel caso «Incidente attivato/)).toHaveCount(2);
  await page.goto('/pea/incidente/twr/');
  await expect(page.getByText("Solo nel caso «Dov'è l'incidente? In mare»")).toBeVisible();
  await page.getByRole('link', { name: 'Scheda da stampare' }).click();
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByText("Solo nel caso «Dov'è l'incidente? In mare»")).toBeVisible();
});
