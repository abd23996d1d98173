// A TIFF is stored in blocks, each compressed by itself: square tiles, or strips as wide as the image.
import { getDecoder, type BaseDecoder, type GeoTIFFImage } from 'geotiff';
import { damagedFile, INPUT, UnusableMap } from '../problem.ts';
import { newContext } from '../raster.ts';
import { compressionOf, isBrowserPicture } from './colours.ts';
import { tagOf } from './tags.ts';

/** None, LZW, JPEG, Deflate (two codes), PackBits and WebP. */
const READABLE = [1, 5, 7, 8, 32946, 32773, 50001];
const OTHERS: Record<number, string> = { 2: 'CCITT', 3: 'CCITT', 4: 'CCITT', 34887: 'LERC', 50000: 'ZSTD' };
const MAX_BLOCK_BYTES = 128 * 1024 * 1024;

export const REWRITE = `gdal_translate -of COG -co COMPRESS=DEFLATE ${INPUT} carta-base.tif`;

export type Blocks = {
  /** Bytes from one pixel to the next, and in one whole block. */
  stride: number;
  size: number;
  /** One byte for each sample, pixel by pixel. Undefined where the file leaves a block out. */
  read: (column: number, row: number) => Promise<Uint8Array | undefined>;
};

const strideOf = (image: GeoTIFFImage): number => (isBrowserPicture(image) ? 4 : image.getSamplesPerPixel());
const sizeOf = (image: GeoTIFFImage): number =>
  image.getTileWidth() * image.getTileHeight() * strideOf(image);

function indexOf(image: GeoTIFFImage): { offsets: number[]; lengths: number[] } {
  return {
    offsets: tagOf(image, image.isTiled ? 'TileOffsets' : 'StripOffsets'),
    lengths: tagOf(image, image.isTiled ? 'TileByteCounts' : 'StripByteCounts'),
  };
}

export function checkBlocks(image: GeoTIFFImage, fileSize: number): void {
  const { offsets, lengths } = indexOf(image);
  if (offsets.some((offset, index) => Number(offset) + Number(lengths[index]) > fileSize))
    throw damagedFile();
  const compression = compressionOf(image);
  if (!READABLE.includes(compression))
    throw new UnusableMap(
      `La carta usa una compressione che qui non si legge (${OTHERS[compression] ?? `codice ${compression}`}). Convertila.`,
      REWRITE,
    );
  if (sizeOf(image) > MAX_BLOCK_BYTES)
    throw new UnusableMap(
      'La carta è salvata in un blocco solo, troppo grande per la memoria. Convertila.',
      REWRITE,
    );
}

async function decodePicture(image: GeoTIFFImage, block: ArrayBuffer): Promise<ArrayBufferLike> {
  // The tables that all blocks share are a JPEG of their own. Its end marker and the block's start marker go.
  const tables = image.fileDirectory.getValue('JPEGTables') as ArrayLike<number> | undefined;
  const parts = tables ? [Uint8Array.from(tables).slice(0, -2), block.slice(2)] : [block];
  const picture = await createImageBitmap(new Blob(parts));
  const context = newContext(image.getTileWidth(), image.getTileHeight());
  context.drawImage(picture, 0, 0);
  picture.close();
  return context.getImageData(0, 0, context.canvas.width, context.canvas.height).data.buffer;
}

async function decoderOf(image: GeoTIFFImage): Promise<BaseDecoder> {
  if (isBrowserPicture(image))
    return { decode: (block: ArrayBuffer) => decodePicture(image, block) } as BaseDecoder;
  const { fileDirectory } = image;
  const parameters = {
    tileWidth: image.getTileWidth(),
    tileHeight: image.getTileHeight(),
    planarConfiguration: image.planarConfiguration,
    bitsPerSample: fileDirectory.getValue('BitsPerSample') ?? [1],
    predictor: tagOf<number | undefined>(image, 'Predictor') ?? 1,
    JPEGTables: fileDirectory.getValue('JPEGTables'),
  };
  return getDecoder(compressionOf(image), parameters);
}

function interleave(planes: Uint8Array[]): Uint8Array {
  const samples = new Uint8Array(planes[0]!.length * planes.length);
  planes.forEach((plane, band) => {
    for (let pixel = 0; pixel < plane.length; pixel++) samples[pixel * planes.length + band] = plane[pixel]!;
  });
  return samples;
}

export function blocksOf(image: GeoTIFFImage): Blocks {
  const { lengths } = indexOf(image);
  const columns = Math.ceil(image.getWidth() / image.getTileWidth());
  const planeCount = image.planarConfiguration === 2 ? image.getSamplesPerPixel() : 1;
  let decoder: Promise<BaseDecoder> | undefined;
  return {
    stride: strideOf(image),
    size: sizeOf(image),
    async read(column, row) {
      if (!lengths[row * columns + column]) return undefined;
      const planes: Uint8Array[] = [];
      for (let plane = 0; plane < planeCount; plane++) {
        const { data } = await image.getTileOrStrip(column, row, plane, await (decoder ??= decoderOf(image)));
        planes.push(new Uint8Array(data));
      }
      return planeCount === 1 ? planes[0] : interleave(planes);
    },
  };
}
