// Reprojects a raster onto the UTM grid. Over a small cell, any projection is affine to well within a pixel.
import { fromUtm } from '../../../geo/utm.ts';
import { boxAround, cellsIn, newContext, overlapOf } from './raster.ts';
import type { Box, Patch, Pixel, Raster, View } from './raster.ts';

const CELL = 128;
/** A print is painted in parts of this size, which bounds the memory that it takes. */
const PART = 20 * CELL;

/** `across` and `down` are one pixel of the result, in the raster's pixels. */
type Cell = { corner: Pixel; centre: Pixel; across: Pixel; down: Pixel; box: Box };

function cellAt(raster: Raster, { zone, extent, pixels }: View, corner: Pixel): Cell {
  const [west, south, east, north] = extent;
  const sample = (right: number, below: number): Pixel => {
    const easting = west + ((corner[0] + right * CELL) / pixels[0]) * (east - west);
    const northing = north - ((corner[1] + below * CELL) / pixels[1]) * (north - south);
    return raster.pixelOf(fromUtm([easting, northing], zone));
  };
  const slope = (from: Pixel, to: Pixel): Pixel => [(to[0] - from[0]) / CELL, (to[1] - from[1]) / CELL];
  return {
    corner,
    centre: sample(0.5, 0.5),
    across: slope(sample(0, 0.5), sample(1, 0.5)),
    down: slope(sample(0.5, 0), sample(0.5, 1)),
    box: boxAround([sample(0, 0), sample(1, 0), sample(0, 1), sample(1, 1)]),
  };
}

function drawCell(context: OffscreenCanvasRenderingContext2D, cell: Cell, { canvas, box }: Patch): void {
  const { corner, centre, across, down } = cell;
  const area = across[0] * down[1] - across[1] * down[0];
  context.save();
  // The clip falls on whole pixels, so cells meet with no seam.
  context.beginPath();
  context.rect(...corner, CELL, CELL);
  context.clip();
  context.translate(corner[0] + CELL / 2, corner[1] + CELL / 2);
  context.transform(down[1] / area, -across[1] / area, -down[0] / area, across[0] / area, 0, 0);
  context.drawImage(canvas, box[0] - centre[0], box[1] - centre[1], box[2] - box[0], box[3] - box[1]);
  context.restore();
}

/** The view's picture, transparent where the raster has nothing. Undefined if the raster lies elsewhere. */
export async function paint(
  raster: Raster,
  view: View,
  signal?: AbortSignal,
): Promise<OffscreenCanvas | undefined> {
  let context: OffscreenCanvasRenderingContext2D | undefined;
  const whole: Box = [0, 0, ...view.pixels];
  for (const [column, row] of cellsIn(whole, PART)) {
    const part = overlapOf(whole, [column * PART, row * PART, (column + 1) * PART, (row + 1) * PART])!;
    const cells = cellsIn(part, CELL)
      .map(([x, y]) => cellAt(raster, view, [x * CELL, y * CELL]))
      .filter(({ box }) => overlapOf(box, raster.box));
    const middle = cells[cells.length >> 1];
    if (!middle) continue;
    const scale = Math.sqrt(Math.hypot(...middle.across) * Math.hypot(...middle.down));
    const needed = boxAround(cells.flatMap(({ box }) => [box.slice(0, 2), box.slice(2)]));
    const patch = await raster.read(overlapOf(needed, raster.box)!, scale, signal);
    context ??= newContext(...view.pixels);
    for (const cell of cells) drawCell(context, cell, patch);
  }
  return context?.canvas;
}

/** On white, since JPEG has no transparency. */
export async function jpegOf(picture: OffscreenCanvas): Promise<Uint8Array> {
  const context = picture.getContext('2d')!;
  context.globalCompositeOperation = 'destination-over';
  context.fillStyle = '#fff';
  context.fillRect(0, 0, picture.width, picture.height);
  const blob = await picture.convertToBlob({ type: 'image/jpeg', quality: 0.85 });
  return new Uint8Array(await blob.arrayBuffer());
}
