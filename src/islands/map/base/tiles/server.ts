// The tile or WMS server that a deployer may name. Its pictures load as images, so the screen needs no CORS.
import type { MapServer } from '../../../../site/map-server.ts';
import { HALF_WORLD } from '../mercator.ts';
import { UnusableMap } from '../problem.ts';
import type { Raster } from '../raster.ts';
import { pyramidRaster, type Tile } from './pyramid.ts';

const WMS_TILE = 512;
const PATIENCE_MS = 15_000;

function addressOf({ kind, url }: MapServer, { z, x, y }: Tile): string {
  if (kind === 'xyz') {
    const values: Record<string, number> = { z, x, y, '-y': 2 ** z - 1 - y };
    return url.replace(/\{(z|x|-?y)\}/g, (_, name: string) => String(values[name]));
  }
  const side = (2 * HALF_WORLD) / 2 ** z;
  const [west, north] = [x * side - HALF_WORLD, HALF_WORLD - y * side];
  return `${url}&WIDTH=${WMS_TILE}&HEIGHT=${WMS_TILE}&BBOX=${[west, north - side, west + side, north].join()}`;
}

function loadPicture(
  address: string,
  readable: boolean,
  signal?: AbortSignal,
): Promise<HTMLImageElement | undefined> {
  return new Promise((resolve) => {
    const image = new Image();
    const finish = (loaded?: HTMLImageElement): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', giveUp);
      resolve(loaded);
    };
    const giveUp = (): void => {
      image.removeAttribute('src');
      finish();
    };
    const timer = setTimeout(giveUp, PATIENCE_MS);
    signal?.addEventListener('abort', giveUp);
    if (readable) image.crossOrigin = 'anonymous';
    // The page's address names a diary.
    image.referrerPolicy = 'strict-origin';
    image.src = address;
    image.decode().then(() => finish(image), giveUp);
  });
}

/** A print needs `readable` pixels, which only a server that allows CORS gives. */
export const serverRaster = (server: MapServer, readable: boolean): Raster =>
  pyramidRaster({
    extent: [
      [-180, -85],
      [180, 85],
    ],
    minZoom: 0,
    maxZoom: server.maxZoom,
    tileSize: server.kind === 'wms' ? WMS_TILE : 256,
    async draw(context, tiles, placeOf, signal) {
      const drawTile = async (tile: Tile): Promise<boolean> => {
        const picture = await loadPicture(addressOf(server, tile), readable, signal);
        const [left, top, side] = placeOf(tile);
        if (picture) context.drawImage(picture, left, top, side, side);
        return !!picture;
      };
      const drawn = await Promise.all(tiles.map(drawTile));
      signal?.throwIfAborted();
      if (!drawn.includes(true))
        throw new UnusableMap(
          'La carta in rete non risponde o non copre questa zona. Il reticolo resta valido.',
        );
    },
  });
