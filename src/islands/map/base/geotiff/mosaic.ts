// Reads any part of a GeoTIFF at any scale, in square pieces that are remembered.
import type { GeoTIFFImage } from 'geotiff';
import { cellsIn, newContext, overlapOf, type Box, type Raster } from '../raster.ts';
import { recentValues } from '../recent.ts';
import { blocksOf } from './blocks.ts';
import { colourReader } from './colours.ts';

/** The full image or one of its overviews, with the mask that says which of its pixels count. */
export type Level = { image: GeoTIFFImage; mask?: GeoTIFFImage };

const PIECE = 512;
const MEGABYTE = 1024 * 1024;

type PieceReader = (column: number, row: number) => Promise<Int32Array<ArrayBuffer>>;
type BlockCache = ReturnType<typeof recentValues<Uint8Array | undefined>>;

function pieceReader(
  image: GeoTIFFImage,
  noData: number | null,
  name: string,
  cached: BlockCache,
): PieceReader {
  const { stride, size, read } = blocksOf(image);
  const colourOf = colourReader(image, noData);
  const [width, height] = [image.getTileWidth(), image.getTileHeight()];
  return async (column, row) => {
    const colours = new Int32Array(PIECE * PIECE);
    const [left, top] = [column * PIECE, row * PIECE];
    const box = overlapOf(
      [left, top, left + PIECE, top + PIECE],
      [0, 0, image.getWidth(), image.getHeight()],
    );
    if (!box) return colours;
    const copyBlock = async ([x, y]: [number, number]): Promise<void> => {
      const samples = await cached(`${name}/${x}/${y}`, size, () => read(x, y));
      if (!samples) return;
      const [from, first, to, last] = overlapOf(box, [
        x * width,
        y * height,
        (x + 1) * width,
        (y + 1) * height,
      ])!;
      for (let line = first; line < last; line++) {
        let source = ((line - y * height) * width + from - x * width) * stride;
        let target = (line - top) * PIECE + from - left;
        for (let count = to - from; count > 0; count--, source += stride)
          colours[target++] = colourOf(samples, source);
      }
    };
    await Promise.all(cellsIn(box, width, height).map(copyBlock));
    return colours;
  };
}

/** Averages each square of four. Picking one of them would lose the thin lines of a drawn map. */
function halve(colours: Int32Array, side: number): Int32Array<ArrayBuffer> {
  const halved = new Int32Array((side * side) / 4);
  for (let y = 0, target = 0; y < side; y += 2)
    for (let x = 0; x < side; x += 2, target++) {
      let [red, green, blue, weight] = [0, 0, 0, 0];
      for (let corner = 0; corner < 4; corner++) {
        const colour = colours[(y + (corner >> 1)) * side + x + (corner & 1)]!;
        const alpha = colour >>> 24;
        red += (colour & 255) * alpha;
        green += ((colour >> 8) & 255) * alpha;
        blue += ((colour >> 16) & 255) * alpha;
        weight += alpha;
      }
      if (weight)
        halved[target] =
          (red / weight) | ((green / weight) << 8) | ((blue / weight) << 16) | ((weight >> 2) << 24);
    }
  return halved;
}

/** `levels` go from the full image to the smallest overview. */
export function mosaicReader(levels: Level[]): Raster['read'] {
  const full = levels[0]!.image;
  const noData = full.getGDALNoData();
  // A row of pieces of a file in strips shares its blocks, so they must all fit.
  const blocks: BlockCache = recentValues(
    Math.min(256 * MEGABYTE, 16 * MEGABYTE + (full.isTiled ? 0 : full.getWidth() * PIECE * 5)),
  );
  const pieces = recentValues<ImageData>(64 * MEGABYTE);
  const readers = levels.map(({ image, mask }, index) => ({
    index,
    across: full.getWidth() / image.getWidth(),
    down: full.getHeight() / image.getHeight(),
    colours: pieceReader(image, noData, `${index}`, blocks),
    mask: mask && pieceReader(mask, null, `mask ${index}`, blocks),
  }));

  async function readPiece(
    level: (typeof readers)[0],
    column: number,
    row: number,
    side: number,
  ): Promise<ImageData> {
    let colours = await level.colours(column, row);
    const mask = await level.mask?.(column, row);
    if (mask) for (let at = 0; at < mask.length; at++) colours[at]! &= mask[at]!;
    for (let size = PIECE; size > side; size /= 2) colours = halve(colours, size);
    return new ImageData(new Uint8ClampedArray(colours.buffer), side, side);
  }

  return async (box, scale, signal) => {
    const level = readers.findLast(({ across }) => across <= scale * Math.SQRT2) ?? readers[0]!;
    const halvings = Math.max(0, Math.round(Math.log2(scale / level.across)));
    const side = Math.max(1, PIECE / 2 ** halvings);
    const [width, height] = [PIECE * level.across, PIECE * level.down];
    const cells = cellsIn(box, width, height);
    const [[left, top], [right, bottom]] = [cells[0]!, cells.at(-1)!];
    const context = newContext((right - left + 1) * side, (bottom - top + 1) * side);
    for (const [column, row] of cells) {
      signal?.throwIfAborted();
      const key = `${level.index}/${side}/${column}/${row}`;
      const piece = await pieces(key, side * side * 4, () => readPiece(level, column, row, side));
      context.putImageData(piece, (column - left) * side, (row - top) * side);
    }
    const covered: Box = [left * width, top * height, (right + 1) * width, (bottom + 1) * height];
    return { canvas: context.canvas, box: covered };
  };
}
