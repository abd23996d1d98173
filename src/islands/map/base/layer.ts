import { buffer, getHeight, getWidth } from 'ol/extent.js';
import ImageLayer from 'ol/layer/Image.js';
import ImageSource from 'ol/source/Image.js';
import type { UtmZone } from '../../../geo/types.ts';
import { newContext, type Box, type View } from './raster.ts';

export type Painter = (view: View, signal: AbortSignal) => Promise<ImageBitmap | OffscreenCanvas | undefined>;

/** The share of the screen that is painted beyond each edge, so that a short pan uncovers nothing. */
const MARGIN = 0.25;
const MAX_PIXELS = 5_000_000;
/** In metres a pixel. From further away, one UTM zone says little. */
const MAX_RESOLUTION = 2000;

class RenewableSource extends ImageSource {
  /** OpenLayers would keep the last picture, even one that came out blank for want of a signal. */
  override refresh(): void {
    this.image = null!;
    super.refresh();
  }
}

/**
 * One picture of the view, already in UTM. OpenLayers asks for the next only when the map is at rest,
 * and moves the last one meanwhile. `onProblem` hears of each picture: why it failed, or nothing.
 */
export function paintedLayer(
  zone: UtmZone,
  painter: Painter,
  maxPixelRatio: number,
  onProblem: (text?: string) => void,
): ImageLayer<ImageSource> {
  let latest: AbortController | undefined;
  const source = new RenewableSource({
    async loader(visible, resolution, pixelRatio) {
      latest?.abort();
      const { signal } = (latest = new AbortController());
      const extent = buffer(visible, MARGIN * Math.min(getWidth(visible), getHeight(visible))) as Box;
      const [width, height] = [getWidth(extent) / resolution, getHeight(extent) / resolution];
      const ratio = Math.min(pixelRatio, maxPixelRatio, Math.sqrt(MAX_PIXELS / (width * height)));
      const pixels: View['pixels'] = [Math.ceil(width * ratio), Math.ceil(height * ratio)];
      let problem: string | undefined;
      const painted = await painter({ zone, extent, pixels }, signal).catch((error: Error) => {
        problem = error.message;
      });
      if (!signal.aborted) onProblem(problem);
      const image = (painted ?? newContext(1, 1).canvas) as ImageBitmap;
      const resolutions = [getWidth(extent) / image.width, getHeight(extent) / image.height];
      return { image, extent, resolution: resolutions, pixelRatio: 1 };
    },
  });
  // Its own canvas: a server's pictures may not be read back, and would taint one that is shared.
  return new ImageLayer({ source, maxResolution: MAX_RESOLUTION, className: 'base-map' });
}
