import type { Position, UtmZone } from '../../../geo/types.ts';
import type { BaseMapDetails } from '../../../storage/base-map.ts';

/** The least x and y, then the greatest. */
export type Box = [number, number, number, number];
export type Pixel = [x: number, y: number];

/** A piece of the UTM grid, and the size of the picture wanted of it. */
export type View = { zone: UtmZone; extent: Box; pixels: [width: number, height: number] };

/** A picture of part of a raster. `box` is what it covers, in the raster's pixels. */
export type Patch = { canvas: OffscreenCanvas; box: Box };

/** Any source of a base map, seen as one large picture. */
export type Raster = {
  /** The part that holds something. */
  box: Box;
  pixelOf: (position: Position) => Pixel;
  /** `scale` is how many of its pixels go to one pixel of the result. */
  read: (box: Box, scale: number, signal?: AbortSignal) => Promise<Patch>;
};

export type OpenedMap = Omit<BaseMapDetails, 'name' | 'size'> & { raster: Raster };

export function boxAround(points: number[][]): Box {
  const [xs, ys] = [points.map(([x]) => x!), points.map(([, y]) => y!)];
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
}

export function overlapOf(one: Box, other: Box): Box | undefined {
  const box: Box = [
    Math.max(one[0], other[0]),
    Math.max(one[1], other[1]),
    Math.min(one[2], other[2]),
    Math.min(one[3], other[3]),
  ];
  return box[0] < box[2] && box[1] < box[3] ? box : undefined;
}

/** The columns and rows of a grid that a box touches, row by row. */
export function cellsIn([left, top, right, bottom]: Box, width: number, height = width): Pixel[] {
  const cells: Pixel[] = [];
  for (let row = Math.floor(top / height); row * height < bottom; row++)
    for (let column = Math.floor(left / width); column * width < right; column++) cells.push([column, row]);
  return cells;
}

/** Drawn by the processor, so that a worker's drawing never queues ahead of the page's on the graphics card. */
export const newContext = (width: number, height: number): OffscreenCanvasRenderingContext2D =>
  new OffscreenCanvas(Math.max(1, width), Math.max(1, height)).getContext('2d', {
    willReadFrequently: true,
  })!;
