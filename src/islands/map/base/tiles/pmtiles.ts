import { Compression, PMTiles, TileType, tileIdToZxy, type Header } from 'pmtiles';
import { damagedFile, UnusableMap } from '../problem.ts';
import type { OpenedMap } from '../raster.ts';
import { pyramidRaster, type Pyramid, type Tile } from './pyramid.ts';

/** The format's own converter gives no type to the JPEG tiles of an MBTiles file, which calls them "jpg". */
const PICTURES = [TileType.Png, TileType.Jpeg, TileType.Webp, TileType.Avif, TileType.Unknown];
const MAX_DEPTH = 4;

type Metadata = { attribution?: unknown; encoding?: unknown };

const unreadableTiles = (): UnusableMap =>
  new UnusableMap(
    'Questo PMTiles ha tasselli di un tipo che qui non si legge. Esportalo con tasselli PNG, JPEG, WebP o MVT, compressi al più con gzip.',
  );

function check(header: Header, fileSize: number): void {
  const ends = [
    header.tileDataOffset + (header.tileDataLength ?? 0),
    header.leafDirectoryOffset + (header.leafDirectoryLength ?? 0),
    header.jsonMetadataOffset + header.jsonMetadataLength,
  ];
  if (Math.max(...ends) > fileSize) throw damagedFile();
  if (header.tileCompression > Compression.Gzip || ![TileType.Mvt, ...PICTURES].includes(header.tileType))
    throw unreadableTiles();
  if (!(header.minLon < header.maxLon && header.minLat < header.maxLat))
    throw new UnusableMap(
      'Questo PMTiles non dice quale zona copre. Esportalo di nuovo indicandone i limiti.',
    );
}

async function firstTile({ cache, source }: PMTiles, header: Header): Promise<Tile> {
  let [offset, length] = [header.rootDirectoryOffset, header.rootDirectoryLength];
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    const entry = (await cache.getDirectory(source, offset, length, header))[0]!;
    const [z, x, y] = tileIdToZxy(entry.tileId);
    if (entry.runLength > 0) return { z, x, y };
    [offset, length] = [header.leafDirectoryOffset + entry.offset, entry.length];
  }
  throw damagedFile();
}

async function widthOf(picture: ArrayBuffer, { tileType }: Header): Promise<number> {
  try {
    return (await createImageBitmap(new Blob([picture]))).width;
  } catch {
    throw tileType === TileType.Unknown ? unreadableTiles() : damagedFile();
  }
}

/** The format allows HTML here. It is shown as text. */
const plainText = (html: string): string =>
  html
    .replace(/<[^>]*>/g, '')
    .replaceAll('&copy;', '©')
    .replaceAll('&amp;', '&')
    .trim()
    .slice(0, 200);

export async function open(file: Blob): Promise<OpenedMap> {
  const version = new Uint8Array(await file.slice(7, 8).arrayBuffer())[0];
  if (version !== 3 && file.size > 8)
    throw new UnusableMap(
      'Il file non è un PMTiles della versione 3. Esportalo di nuovo con un programma aggiornato.',
    );
  const archive = new PMTiles({
    getKey: () => 'base map',
    getBytes: async (offset, length) => ({ data: await file.slice(offset, offset + length).arrayBuffer() }),
  });
  const header = await archive.getHeader();
  check(header, file.size);
  const { attribution, encoding } = ((await archive.getMetadata()) ?? {}) as Metadata;
  if (encoding === 'terrarium' || encoding === 'mapbox')
    throw new UnusableMap("Il file contiene quote, non un'immagine. Scegli un'ortofoto o una carta.");
  const bytesOf = async ({ z, x, y }: Tile): Promise<ArrayBuffer | undefined> =>
    (await archive.getZxy(z, x, y))?.data;
  const sample = (await bytesOf(await firstTile(archive, header)))!;

  const drawPictures: Pyramid['draw'] = async (context, tiles, placeOf, signal) => {
    for (const tile of tiles) {
      signal?.throwIfAborted();
      const bytes = await bytesOf(tile);
      if (!bytes) continue;
      const picture = await createImageBitmap(new Blob([bytes]));
      const [left, top, side] = placeOf(tile);
      context.drawImage(picture, left, top, side, side);
      picture.close();
    }
  };
  const isVector = header.tileType === TileType.Mvt;
  const drawing = isVector
    ? { tileSize: 512, scalable: true, draw: (await import('./vector.ts')).vectorDrawing(bytesOf) }
    : { tileSize: await widthOf(sample, header), draw: drawPictures };
  const extent: Pyramid['extent'] = [
    [header.minLon, header.minLat],
    [header.maxLon, header.maxLat],
  ];
  return {
    kind: isVector ? 'PMTiles vettoriale, disegnato in forma semplice' : 'PMTiles',
    extent,
    attribution: (typeof attribution === 'string' && plainText(attribution)) || undefined,
    raster: pyramidRaster({ extent, minZoom: header.minZoom, maxZoom: header.maxZoom, ...drawing }),
  };
}
