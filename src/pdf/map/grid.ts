import { gridSpacing, multiplesBetween } from '../../geo/grid.ts';
import type { Point } from '../canvas.ts';
import { COLORS } from '../colors.ts';
import type { Layout } from '../layout.ts';
import { onPage, type View } from './view.ts';

/** The room that the grid's numbers take around the map. */
export const GRID_MARGIN = 11;

const ROUGH_SQUARE = 95;
const NUMBER = { size: 6.5, align: 'center' } as const;
const NUMBER_WIDTH = 44;

/** The side of the grid's squares, in metres. */
export const squareOf = ({ box, pointsPerMetre }: View): number =>
  gridSpacing(box.width / pointsPerMetre, box.width / ROUGH_SQUARE);

/** The UTM grid, with whole coordinates on all four sides, as a GPS unit shows them. */
export function drawGrid({ canvas, type }: Layout, view: View): void {
  const { box, extent } = view;
  const [right, bottom] = [box.x + box.width, box.y + box.height];
  const square = squareOf(view);
  const write = (text: string, [x, y]: Point): void =>
    canvas.text(type.wrap(text, Infinity, NUMBER), x - NUMBER_WIDTH / 2, y, NUMBER_WIDTH);
  const fits = (at: number, from: number, to: number): boolean =>
    at - from > NUMBER_WIDTH / 2 && to - at > NUMBER_WIDTH / 2;
  const lines: Point[][] = [];
  for (const easting of multiplesBetween(extent[0], extent[2], square)) {
    const [x] = onPage(view, [easting, 0]);
    lines.push([
      [x, box.y],
      [x, bottom],
    ]);
    if (!fits(x, box.x, right)) continue;
    for (const y of [box.y - GRID_MARGIN + 1, bottom + 1]) write(`${easting} E`, [x, y]);
  }
  for (const northing of multiplesBetween(extent[1], extent[3], square)) {
    const [, y] = onPage(view, [0, northing]);
    lines.push([
      [box.x, y],
      [right, y],
    ]);
    if (!fits(y, box.y, bottom)) continue;
    for (const x of [box.x - GRID_MARGIN + 1, right + 1])
      canvas.turned([x, y], () => write(`${northing} N`, [x, y]));
  }
  canvas.lines(lines, { stroke: COLORS.ink, thickness: 0.25 });
}
