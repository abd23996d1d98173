import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { mapWorkshop, SQUARE, type Workshop } from '../../unit/support/base-maps.ts';

export async function openExampleSearch(page: Page) {
  await page.getByRole('button', { name: 'Esempio di ricerca persona' }).click();
  await page.getByRole('region', { name: 'Situazione della ricerca' }).waitFor({ timeout: 60_000 });
}

/** Tells whether any script that the page or its workers have loaded since holds a text. */
export function watchScripts(page: Page): (text: string) => boolean {
  const paths = new Set<string>();
  page.context().on('request', (request) => paths.add(new URL(request.url()).pathname));
  return (text) =>
    [...paths].some((path) => path.endsWith('.js') && readFileSync(`dist${path}`, 'utf8').includes(text));
}

/** Only OpenLayers has it. */
export const MAP_CODE = 'ol-viewport';

/** Where `near.tif` has its black square, in UTM 33N. */
export const MOVED_SQUARE = [SQUARE.easting + 57_300, SQUARE.northing - 510_400];

/** Adds `near.tif`: the sheet, moved under part of the made-up search. */
export function workshopNearExample(): Workshop {
  const workshop = mapWorkshop();
  workshop.run('gdal_translate -a_ullr 319300 4190600 320700 4189400 rgb.tif near.tif');
  return workshop;
}

/** Runs in the page: points at the black square of the base map, and reads the coordinates that the map shows. */
export async function readSquareOnScreen(screenshot?: number[]): Promise<number[] | undefined> {
  const canvas = document.querySelector<HTMLCanvasElement>('.base-map canvas');
  if (!canvas) return undefined;
  const picture = screenshot ? await createImageBitmap(new Blob([new Uint8Array(screenshot)])) : canvas;
  const context = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d')!;
  context.drawImage(picture, 0, 0, canvas.width, canvas.height);
  const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
  let [x, y, count] = [0, 0, 0];
  for (let pixel = 0; pixel < data.length / 4; pixel++)
    if (data[4 * pixel] < 128 && data[4 * pixel + 3] === 255)
      [x, y, count] = [
        x + (pixel % canvas.width) + 0.5,
        y + Math.floor(pixel / canvas.width) + 0.5,
        count + 1,
      ];
  if (count < 50) return undefined;
  const box = canvas.getBoundingClientRect();
  const clientX = box.left + (x / count) * (box.width / canvas.width);
  const clientY = box.top + (y / count) * (box.height / canvas.height);
  canvas.dispatchEvent(
    new PointerEvent('pointermove', { bubbles: true, pointerType: 'mouse', clientX, clientY }),
  );
  await new Promise((resolve) => setTimeout(resolve, 50));
  return /(\d+) E (\d+) N al puntatore/
    .exec(document.querySelector('.map-readout')!.textContent)
    ?.slice(1)
    .map(Number);
}

/** A server's pictures cannot be read from the page, so they are photographed with all else hidden. */
export async function screenshotOfBaseMap(page: Page): Promise<number[]> {
  const others = page.locator('.map-ground > :not(.map-canvas), .ol-layers > :not(.base-map)');
  const setOpacity = (value: string) =>
    others.evaluateAll((all, value) => all.forEach(({ style }) => (style.opacity = value)), value);
  await setOpacity('0');
  const bytes = await page.locator('.map-canvas').screenshot();
  await setOpacity('');
  return [...bytes];
}

export const metresOff = (found: number[] | undefined): number =>
  found ? Math.hypot(found[0] - MOVED_SQUARE[0], found[1] - MOVED_SQUARE[1]) : Infinity;
