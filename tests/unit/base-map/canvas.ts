// The browser's drawing, on Skia in Node, and ways to measure a picture.
import { createCanvas, ImageData, loadImage } from '@napi-rs/canvas';
import { openBaseMap } from '../../../src/islands/map/base/open.ts';
import { paint } from '../../../src/islands/map/base/paint.ts';
import type { View } from '../../../src/islands/map/base/raster.ts';

Object.assign(globalThis, {
  ImageData,
  OffscreenCanvas: function (width: number, height: number) {
    return createCanvas(width, height);
  },
  createImageBitmap: async (blob: Blob) =>
    Object.assign(await loadImage(Buffer.from(await blob.arrayBuffer())), { close: () => undefined }),
});

export type Picture = {
  colourAt: (easting: number, northing: number) => number[];
  /** The centre of what is dark, within 70 m of a place. */
  darkNear: (easting: number, northing: number) => [number, number];
};

export const openBytes = (bytes: Uint8Array, name = 'carta.tif'): ReturnType<typeof openBaseMap> =>
  openBaseMap(new Blob([new Uint8Array(bytes)]), name);

export async function pictureOf(bytes: Uint8Array, view: View): Promise<Picture | undefined> {
  const canvas = await paint((await openBytes(bytes)).raster, view);
  if (!canvas) return undefined;
  const { data } = canvas.getContext('2d')!.getImageData(0, 0, ...view.pixels);
  const [west, , east, north] = view.extent;
  const metres = (east - west) / view.pixels[0];
  const colourAt: Picture['colourAt'] = (easting, northing) => {
    const at =
      4 * (Math.floor((north - northing) / metres) * view.pixels[0] + Math.floor((easting - west) / metres));
    return [...data.subarray(at, at + 4)];
  };
  const darkNear: Picture['darkNear'] = (easting, northing) => {
    let [x, y, total] = [0, 0, 0];
    for (let across = -70.5; across < 71; across++)
      for (let up = -70.5; up < 71; up++) {
        const weight = 255 - colourAt(easting + across, northing + up)[1]!;
        [x, y, total] = [x + across * weight, y + up * weight, total + weight];
      }
    return total > 255 * 3000 && total < 255 * 10_000
      ? [easting + x / total, northing + y / total]
      : [NaN, NaN];
  };
  return { colourAt, darkNear };
}
