import { expect, type Page } from '@playwright/test';
import { fill, finish, pick, press, screen } from './forms.ts';
import { settled } from './hurry.ts';

/** Pixels to the right of the map's centre, and below it. */
export type Spot = [right: number, down: number];

/** Text fields by their label, and radio buttons to choose. */
export type Attributes = { fields?: Record<string, string>; choices?: string[] };

export const mapScreen = (page: Page) => page.getByRole('dialog', { name: 'Mappa della ricerca' });

export const selection = (page: Page) => mapScreen(page).getByRole('region', { name: 'Selezione' });

/** From the register. `finish(page, 'Indietro')` goes back to it. */
export async function openMap(page: Page) {
  await press(page, /^Mappa/);
  await expect(mapScreen(page).locator('.map-panel')).toBeVisible();
}

/** `what` is how its button begins: PUA, PCA, Area inaccessibile, Zona, Percorso, Punto. */
export async function startAdding(page: Page, what: string) {
  await press(page, 'Aggiungi');
  await press(page, new RegExp(`^${what}`));
  await expect(page.getByRole('dialog', { name: 'Aggiungi alla mappa' })).toHaveCount(0);
}

async function record(page: Page, { fields = {}, choices = [] }: Attributes) {
  await fill(page, fields);
  for (const choice of choices) await pick(page, choice);
  await finish(page);
}

/** Types the positions of the drawing in progress, and records it. */
export async function typeAndRecord(page: Page, positions: string[], attributes: Attributes = {}) {
  // A map with no place asks for coordinates at once.
  if ((await page.locator('.map-empty').count()) === 0) await press(page, 'Scrivi le coordinate');
  await fill(page, { Coordinate: positions.join('\n') });
  await record(page, attributes);
}

/** The new thing is left selected. */
export async function placeByTyping(
  page: Page,
  what: string,
  positions: string[],
  attributes: Attributes = {},
) {
  await startAdding(page, what);
  await typeAndRecord(page, positions, attributes);
}

export async function drawSearchCircle(page: Page, centre: string, metres: number) {
  await startAdding(page, 'Area di ricerca');
  await record(page, { fields: { 'Raggio (m)': String(metres) }, choices: [centre] });
}

/** Where spots are on the page, once the map takes taps. */
export async function pixelsOf(page: Page, spots: Spot[]) {
  await settled(page);
  const box = (await mapScreen(page).locator('.map-canvas').boundingBox())!;
  return spots.map(([right, down]) => ({
    x: box.x + box.width / 2 + right,
    y: box.y + box.height / 2 + down,
  }));
}

/** One tap straight after another. */
export async function tapMap(page: Page, spots: Spot[]) {
  for (const { x, y } of await pixelsOf(page, spots)) await page.mouse.click(x, y);
}

/** Presses "Fine" on the drawing in progress, and records it. */
export async function finishDrawing(page: Page, attributes: Attributes = {}) {
  await press(page, 'Fine');
  await expect(screen(page).getByRole('button', { name: 'Registra' })).toBeVisible();
  await record(page, attributes);
}

/** The new thing is left selected. */
export async function drawByTapping(page: Page, what: string, spots: Spot[], attributes: Attributes = {}) {
  await startAdding(page, what);
  await tapMap(page, spots);
  await finishDrawing(page, attributes);
}

export async function selectFromList(page: Page, name: string) {
  const list = mapScreen(page).getByRole('region', { name: 'Elenco' });
  if (!(await list.isVisible())) await press(page, 'Elenco');
  await list
    .getByRole('button', { name: new RegExp(`^${name} `) })
    .first()
    .click();
  await expect(selection(page)).toContainText(name);
}
