import type { UtmZone } from '../../../geo/types.ts';
import { MAP_SERVER } from '../../../site/map-server.ts';
import { keptBaseMap, type KeptBaseMap } from '../../../storage/base-map.ts';
import { paintJpeg } from './client.ts';
import type { View } from './raster.ts';

/** The largest canvas that iOS allows, and what is fair to ask of a server for one print. */
const [MAX_PIXELS, MAX_SERVER_PIXELS] = [16_000_000, 6_000_000];

export const creditOf = ({ name, attribution }: KeptBaseMap): string =>
  attribution ? `${name} (${attribution})` : name;

/**
 * The base map of exactly that extent, for a print: the device's file, or else the server. A very large
 * picture comes with fewer pixels. Undefined if neither can be drawn there, so that the print still goes out.
 */
export async function renderBaseMap(
  zone: UtmZone,
  extent: View['extent'],
  [width, height]: View['pixels'],
): Promise<{ jpeg: Uint8Array; name: string } | undefined> {
  const viewWithin = (limit: number): View => {
    const ratio = Math.min(1, Math.sqrt(limit / (width * height)));
    return { zone, extent, pixels: [Math.round(width * ratio), Math.round(height * ratio)] };
  };
  const kept = await keptBaseMap().catch(() => undefined);
  const own = kept && (await paintJpeg(kept.id, viewWithin(MAX_PIXELS)).catch(() => undefined));
  if (own) return { jpeg: own, name: creditOf(kept) };
  if (!MAP_SERVER) return undefined;
  const served = await import('./paint-server.ts')
    .then(({ serverJpeg }) => serverJpeg(MAP_SERVER!, viewWithin(MAX_SERVER_PIXELS)))
    .catch(() => undefined);
  return served && { jpeg: served, name: MAP_SERVER.attribution };
}
