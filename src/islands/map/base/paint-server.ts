import type { MapServer } from '../../../site/map-server.ts';
import { jpegOf, paint } from './paint.ts';
import type { View } from './raster.ts';
import { serverRaster } from './tiles/server.ts';

export const paintServer = (
  server: MapServer,
  view: View,
  readable: boolean,
  signal?: AbortSignal,
): Promise<OffscreenCanvas | undefined> => paint(serverRaster(server, readable), view, signal);

export async function serverJpeg(server: MapServer, view: View): Promise<Uint8Array | undefined> {
  const picture = await paintServer(server, view, true);
  return picture && jpegOf(picture);
}
