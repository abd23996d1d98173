import { GeoTIFF, type GeoTIFFImage } from 'geotiff';
import { damagedFile } from '../problem.ts';
import type { OpenedMap } from '../raster.ts';
import { recentValues } from '../recent.ts';
import { checkBlocks, REWRITE } from './blocks.ts';
import { checkColours, isPalette } from './colours.ts';
import { mosaicReader, type Level } from './mosaic.ts';
import { placementOf } from './placement.ts';

const CHUNK = 512 * 1024;
const [OVERVIEW, MASK] = [1, 4];
/** More than any pyramid has. It also ends a damaged file's list of images that loops. */
const MAX_IMAGES = 64;
/** With more pixels than this in its smallest level, a view of the whole map takes seconds. */
const QUICK_PIXELS = 30_000_000;

type Source = Parameters<typeof GeoTIFF.fromSource>[0];
type Slice = { offset: number; length: number };

/** A read costs about the same whatever its size, and a strip may be one row, so small reads share a chunk. */
function sourceOf(file: Blob): Source {
  const chunks = recentValues<ArrayBuffer>(16 * CHUNK);
  const bytesAt = (from: number, length: number): Promise<ArrayBuffer> =>
    file.slice(from, from + length).arrayBuffer();
  const read = async ({ offset, length }: Slice): Promise<ArrayBuffer> => {
    const within = offset % CHUNK;
    if (within + length > CHUNK) return bytesAt(offset, length);
    const chunk = await chunks(offset - within, CHUNK, () => bytesAt(offset - within, CHUNK));
    return chunk.slice(within, within + length);
  };
  return { fetch: (slices: Slice[]) => Promise.all(slices.map(read)) } as Source;
}

async function imagesIn(file: Blob): Promise<GeoTIFFImage[]> {
  const tiff = await GeoTIFF.fromSource(sourceOf(file));
  // geotiff 3.0.5 reads a list that it has put off as little-endian, whatever the file (DeferredArray in imagefiledirectory.js).
  tiff.parser.eager = true;
  const images = [await tiff.getImage(0)];
  while (images.at(-1)!.fileDirectory.nextIFDByteOffset !== 0 && images.length < MAX_IMAGES)
    images.push(await tiff.getImage(images.length));
  return images;
}

function levelsOf(images: GeoTIFFImage[]): Level[] {
  const typeOf = (image: GeoTIFFImage): number => image.fileDirectory.getValue('NewSubfileType') ?? 0;
  // Further pages are other pictures, and so is all that follows them.
  const nextPage = images.findIndex((image, index) => index > 0 && !(typeOf(image) & (OVERVIEW | MASK)));
  const own = nextPage < 0 ? images : images.slice(0, nextPage);
  const masks = own.filter((image) => typeOf(image) & MASK);
  return own
    .filter((image) => !masks.includes(image))
    .sort((one, other) => other.getWidth() - one.getWidth())
    .map((image) => ({ image, mask: masks.find((mask) => mask.getWidth() === image.getWidth()) }));
}

export async function open(file: Blob): Promise<OpenedMap> {
  const levels = levelsOf(await imagesIn(file));
  const { image } = levels[0]!;
  const [width, height] = [image.getWidth(), image.getHeight()];
  if (!width || !height || !image.getTileWidth() || !image.getTileHeight()) throw damagedFile();
  checkColours(image);
  const { system, extent, pixelOf } = placementOf(image, isPalette(image));
  for (const level of levels)
    for (const each of [level.image, level.mask]) if (each) checkBlocks(each, file.size);
  const read = mosaicReader(levels);
  await read([width / 2, height / 2, width / 2 + 0.5, height / 2 + 0.5], 1);
  const smallest = levels.at(-1)!.image;
  const isSlow = smallest.getWidth() * smallest.getHeight() > QUICK_PIXELS;
  return {
    kind: `GeoTIFF, ${system}`,
    extent,
    raster: { box: [0, 0, width, height], pixelOf, read },
    advice: isSlow
      ? {
          text: 'La carta non ha piramidi, quindi da lontano compare lentamente. Convertirla la rende più rapida.',
          command: REWRITE,
        }
      : undefined,
  };
}
