// The usual web tiles: the world in Web Mercator, cut in four at each zoom level.
import type { Position } from '../../../../geo/types.ts';
import { HALF_WORLD, toMercator } from '../mercator.ts';
import { UnusableMap } from '../problem.ts';
import { boxAround, cellsIn, newContext, type Box, type Pixel, type Raster } from '../raster.ts';

export type Tile = { z: number; x: number; y: number };

export type Pyramid = {
  extent: [Position, Position];
  minZoom: number;
  maxZoom: number;
  tileSize: number;
  /** Vector tiles can be drawn at any size. Pictures gain nothing above their own. */
  scalable?: boolean;
  /** `placeOf` gives a tile's left, top and side on the canvas. */
  draw: (
    context: OffscreenCanvasRenderingContext2D,
    tiles: Tile[],
    placeOf: (tile: Tile) => [left: number, top: number, side: number],
    signal?: AbortSignal,
  ) => Promise<void>;
};

const MAX_TILES = 1024;

/** The world is one unit wide, from its north-west corner. */
function pixelOf([longitude, latitude]: Position): Pixel {
  const [x, y] = toMercator([longitude, Math.max(-85.05, Math.min(85.05, latitude))]);
  return [(1 + x / HALF_WORLD) / 2, (1 - y / HALF_WORLD) / 2];
}

export function pyramidRaster({ extent, minZoom, maxZoom, tileSize, scalable, draw }: Pyramid): Raster {
  return {
    box: boxAround(extent.map(pixelOf)),
    pixelOf,
    async read(box, scale, signal) {
      const z = Math.max(minZoom, Math.min(maxZoom, Math.round(-Math.log2(scale * tileSize))));
      const span = 2 ** -z;
      if (((box[2] - box[0]) / span) * ((box[3] - box[1]) / span) > MAX_TILES)
        throw new UnusableMap('La carta di base non ha una vista così da lontano. Ingrandisci per vederla.');
      const side = Math.min(scalable ? Infinity : tileSize, Math.ceil(span / scale));
      const perUnit = side / span;
      const [left, top] = [Math.floor(box[0] * perUnit), Math.floor(box[1] * perUnit)];
      const [right, bottom] = [Math.ceil(box[2] * perUnit), Math.ceil(box[3] * perUnit)];
      const context = newContext(right - left, bottom - top);
      const tiles = cellsIn(box, span).map(([x, y]) => ({ z, x, y }));
      await draw(context, tiles, ({ x, y }) => [x * side - left, y * side - top, side], signal);
      return { canvas: context.canvas, box: [left, top, right, bottom].map((edge) => edge / perUnit) as Box };
    },
  };
}
