import Layer from 'ol/layer/Layer.js';
import { gridSpacing, multiplesBetween } from '../../geo/grid.ts';
import { fontOf, PALETTES } from './paint.ts';
import type { Ground } from './types.ts';

/** Wide enough for a label between two lines. */
const CELL_PIXELS = 130;

/** The UTM grid, with eastings along the top and northings down the left, in metres. */
export function gridLayer(ground: Ground): Layer {
  const canvas = Object.assign(document.createElement('canvas'), { className: 'map-grid' });
  const context = canvas.getContext('2d')!;
  const { paper, ink, grid } = PALETTES[ground];
  return new Layer({
    zIndex: 25,
    render({ size, pixelRatio, extent, viewState: { resolution } }) {
      const [west, south, east, north] = extent as [number, number, number, number];
      const [width, height] = size.map((pixels) => Math.round(pixels * pixelRatio)) as [number, number];
      if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
      context.clearRect(0, 0, width, height);
      const step = gridSpacing(CELL_PIXELS * resolution, 1);
      const pixelsFor = (metres: number): number => Math.round((metres / resolution) * pixelRatio);
      const eastings = multiplesBetween(west, east, step).map((metres) => ({
        text: `${metres} E`,
        x: pixelsFor(metres - west),
        y: 0,
      }));
      const northings = multiplesBetween(south, north, step).map((metres) => ({
        text: `${metres} N`,
        x: 0,
        y: pixelsFor(north - metres),
      }));
      const [line, row] = [Math.round(pixelRatio), 15 * pixelRatio];
      context.fillStyle = grid;
      for (const { x } of eastings) context.fillRect(x, 0, line, height);
      for (const { y } of northings) context.fillRect(0, y, width, line);
      context.font = fontOf(11 * pixelRatio);
      for (const { text, x, y } of [...eastings, ...northings.filter(({ y }) => y > row)]) {
        const labelWidth = context.measureText(text).width + 6 * line;
        // Cut by the edge, it would read as another number.
        if (x + labelWidth > width) continue;
        context.fillStyle = paper;
        context.fillRect(x + line, y + line, labelWidth, row);
        context.fillStyle = ink;
        context.fillText(text, x + 4 * line, y + 0.82 * row);
      }
      return canvas;
    },
  });
}
