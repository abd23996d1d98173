import type { Page } from '@playwright/test';
import { fill, finish, leaveForms, openForm, press, screen } from './support/forms.ts';
import { doubleTap } from './support/hurry.ts';
import {
  drawByTapping,
  drawSearchCircle,
  finishDrawing,
  mapScreen,
  openMap,
  pixelsOf,
  placeByTyping,
  selectFromList,
  selection,
  startAdding,
  tapMap,
  typeAndRecord,
} from './support/map.ts';
import { closeDiary, entries, startDiary } from './support/operator.ts';
import { expect, expectAccessible, test } from './support/test.ts';

test.use({ hasTouch: true });

const numberIn = (text: string) => Number(/[\d.,]+/.exec(text)![0].replaceAll('.', '').replace(',', '.'));

/** As a person would work it out, by laying a ruler on the scale bar. */
async function metresPerPixel(page: Page) {
  const bar = page.locator('.map-bar');
  const text = await bar.innerText();
  return (numberIn(text) * (text.includes('km') ? 1000 : 1)) / (await bar.boundingBox())!.width;
}

test('a search is planned by typing and tapping, and a drawing survives a reload', async ({ page }) => {
  test.slow();
  const size = mapScreen(page).locator('.map-drawing .map-size');
  const reopen = async () => {
    await openForm(page, /^Registro/);
    await openMap(page);
  };
  await startDiary(page, '/sar/ricerca/tas2/', 'Operatore TAS2');
  await reopen();

  await test.step('the first position is typed, and a doubtful one is asked about', async () => {
    await press(page, 'Scrivi le coordinate del PUA');
    await fill(page, { Coordinate: '48.5 N 2.3 E' });
    await press(page, 'Registra');
    await expect(screen(page).getByRole('alert')).toContainText('conferma che sono giuste');
    await fill(page, { Coordinate: '42 N 15 E' });
    // The northing of 42° on a central meridian, as PROJ gives it.
    await expect(screen(page).locator('.map-echo')).toContainText('33T 500000 E 4649776 N');
    await expectAccessible(page);
    await doubleTap(screen(page).getByRole('button', { name: 'Registra' }));
    await expect(page.locator('.map-readout')).toContainText('33T 500000 E 4649776 N');
    await drawSearchCircle(page, 'PUA', 1000);
    await expect(selection(page)).toContainText(/31[34],\d ha/);
  });

  await test.step('quick taps all count, and a double tap counts once', async () => {
    await startAdding(page, 'Zona');
    await expect(page.getByRole('group', { name: 'Nuova zona' })).toBeFocused();
    const corners = await pixelsOf(page, [
      [-80, -60],
      [-20, -60],
      [-20, -60],
      [-20, -20],
      [-80, -20],
      [-95, -40],
    ]);
    for (const { x, y } of corners) await page.touchscreen.tap(x, y);
    await expect(size).toContainText('5 punti');
    await press(page, "Annulla l'ultimo");
    await expect(size).toContainText('4 punti');
    const drawn = await size.innerText();
    expect(numberIn(drawn) / ((60 * 40 * (await metresPerPixel(page)) ** 2) / 10_000)).toBeCloseTo(1, 1);
    await expectAccessible(page);
    await page.reload();
    await reopen();
    await expect(size).toHaveText(drawn);
    await finishDrawing(page);
    await expect(selection(page).getByRole('heading')).toHaveText('Z1 DA_BATTERE');
  });

  await test.step('a zone is typed and split with no map, and a path snaps to the PUA', async () => {
    await placeByTyping(page, 'Zona', [
      '500100 4649000',
      '500500 4649000',
      '500500 4649500',
      '500100 4649500',
    ]);
    await press(page, 'Dividi Z2');
    await typeAndRecord(page, ['500200 4648900', '500200 4649600']);
    await expect(selection(page)).toContainText(/Z3 DA_BATTERE.*5 ha/);
    await selectFromList(page, 'Z2');
    await expect(selection(page)).toContainText('15 ha');
    await expectAccessible(page);
    await press(page, 'Vedi tutto');
    await drawByTapping(page, 'Percorso', [
      [5, -4],
      [50, -30],
    ]);
  });

  await test.step('a tap selects, and a dragged corner is one entry', async () => {
    await selectFromList(page, 'PUA');
    await tapMap(page, [[50, -30]]);
    await press(page, 'Modifica L4');
    const [from, to] = await pixelsOf(page, [
      [50, -30],
      [30, -40],
    ]);
    await page.mouse.move(from!.x, from!.y);
    await page.mouse.down();
    await page.mouse.move(to!.x, to!.y, { steps: 3 });
    await page.mouse.up();
    await finishDrawing(page);
    await leaveForms(page);
    await expect(entries(page).first()).toContainText(/L4 ridisegnata.*da 42°00'00,0000" N 15°00'00,0000" E/);
    await expect(entries(page).filter({ hasText: /PUA( 2)? sulla mappa/ })).toHaveCount(1);
  });

  await test.step('a closed diary can only be looked at', async () => {
    await closeDiary(page);
    await reopen();
    await selectFromList(page, 'PUA');
    await expect(mapScreen(page).locator('.map-panel').getByRole('button')).toHaveText(['Elenco', 'Alza']);
    await finish(page, 'Indietro');
  });
});
