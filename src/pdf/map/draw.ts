import { centreOf } from '../../geo/measure.ts';
import type { MapSymbol } from '../../geo/symbol.ts';
import type { Geometry } from '../../geo/types.ts';
import { toUtm } from '../../geo/utm.ts';
import type { Box, Point } from '../canvas.ts';
import { COLORS } from '../colors.ts';
import type { Layout } from '../layout.ts';
import type { Text } from '../text.ts';
import { along, boxAround, cornersOf, encloses, holds, spannedPart, stretchesIn } from './boxes.ts';
import { drawGrid, GRID_MARGIN } from './grid.ts';
import { drawLabels, type Label } from './labels.ts';
import { drawLine, drawMark, drawPattern, MARK_RADIUS } from './symbols.ts';
import { intersects, onPage, projected, type View } from './view.ts';

export type PrintedFeature = {
  geometry: Geometry;
  symbol: MapSymbol;
  /** Ways to word its label, the fullest first. */
  wordings: Text[];
  /** Lower ranks choose their labels' places first. */
  rank: number;
  /** Outlines it boldly, as what the map is about. */
  subject?: boolean;
};

/** The name of the image in the resources of a page with a background. */
export const BACKGROUND = 'Background';

const LABEL = { size: 7, align: 'center' } as const;
const LABEL_WIDTH = 130;
const LEAST_NAMED_LINE = 85;
/** Where to try a label along a line or across an area, as shares of it. */
const SHARES = [0.5, 0.35, 0.65, 0.2, 0.8];

/** What is left for the map in a place on the page, once the grid's numbers have their room. */
export const mapBoxIn = ({ x, y, width, height }: Box): Box => ({
  x: x + GRID_MARGIN,
  y: y + GRID_MARGIN,
  width: width - 2 * GRID_MARGIN,
  height: height - 2 * GRID_MARGIN,
});

/** A feature on the page. `visible` is what the frame holds of its lines. */
type Placed<T> = { feature: T; parts: Point[][]; visible: Point[][] };

function place<T extends PrintedFeature>(view: View, feature: T): Placed<T>[] {
  const metres = projected(feature.geometry, view.zone);
  if (!intersects(metres.extent, view.extent)) return [];
  const parts = metres.parts.map((part) => part.map((each) => onPage(view, each)));
  const visible = parts.flatMap((part) => stretchesIn(view.box, part));
  const fillsFrame =
    feature.symbol.pattern &&
    feature.geometry.type === 'Polygon' &&
    encloses(parts, [view.box.x, view.box.y]);
  return visible.length > 0 || fillsFrame ? [{ feature, parts, visible }] : [];
}

/** Points of a line, those where it runs most nearly across the page first. */
function levelPlaces(line: Point[]): Point[] {
  const steepness = (share: number): number => {
    const [[x, y], [toX, toY]] = [along(line, share - 0.02), along(line, share + 0.02)];
    return Math.atan2(Math.abs(toY - y), Math.abs(toX - x));
  };
  return Array.from({ length: 15 }, (_, index) => (index + 1) / 16)
    .map((share) => ({ share, angle: steepness(share) }))
    .sort((a, b) => a.angle - b.angle)
    .map(({ share }) => along(line, share));
}

function labelPlaces(
  view: View,
  { feature, parts, visible }: Placed<PrintedFeature>,
): Omit<Label, 'wordings'> {
  const { geometry, symbol } = feature;
  if (geometry.type === 'Point') return { anchors: parts[0]! };
  if (geometry.type !== 'Polygon' || !symbol.pattern) {
    const longest = visible.reduce((a, b) => (b.length > a.length ? b : a));
    if (geometry.type === 'LineString') return { anchors: SHARES.map((share) => along(longest, share)) };
    // On a small scrawl of a line, a name would hide more than it tells.
    const { width, height } = spannedPart(view.box, longest);
    return { anchors: Math.max(width, height) < LEAST_NAMED_LINE ? [] : levelPlaces(longest), resting: true };
  }
  const { x, y, width, height } = spannedPart(view.box, parts.flat());
  const anchors = [
    onPage(view, toUtm(centreOf(geometry), view.zone)),
    ...SHARES.flatMap((across) => SHARES.map((down): Point => [x + across * width, y + down * height])),
  ];
  return { rings: parts, anchors: anchors.filter((each) => holds(view.box, each) && encloses(parts, each)) };
}

/** Draws features over the grid. Says which are on the map, and which of those found no room for a label. */
export function drawMap<T extends PrintedFeature>(
  layout: Layout,
  view: View,
  features: T[],
  overBackground = false,
): { shown: T[]; unlabelled: T[] } {
  const { canvas, type } = layout;
  const { box } = view;
  const placed = features.flatMap((feature) => place(view, feature));
  const ofType = (...types: Geometry['type'][]): Placed<T>[] =>
    placed.filter(({ feature }) => types.includes(feature.geometry.type));
  const [areas, points] = [ofType('Polygon'), ofType('Point')];

  if (overBackground) canvas.image(BACKGROUND, box);
  canvas.clipped([cornersOf(box)], () => {
    for (const { feature, parts } of areas) drawPattern(canvas, parts, feature.symbol, box, overBackground);
  });
  drawGrid(layout, view);
  canvas.clipped([cornersOf(box)], () => {
    for (const { feature, visible } of areas)
      drawLine(canvas, visible, feature.symbol, 'edge', overBackground);
    for (const { feature, visible } of ofType('MultiLineString', 'LineString'))
      drawLine(canvas, visible, feature.symbol, 'path', overBackground);
    for (const { feature, visible } of placed.filter(({ feature }) => feature.subject)) {
      if (feature.geometry.type === 'Point') canvas.circle(visible[0]![0]!, 7, { fill: COLORS.ink });
      else {
        canvas.lines(visible, { stroke: COLORS.ink, thickness: 6.6, round: true });
        drawLine(canvas, visible, feature.symbol, 'path');
      }
    }
    for (const { feature, parts } of points) drawMark(canvas, parts[0]![0]!, feature.symbol);
  });
  canvas.rectangle(box, { stroke: COLORS.ink, thickness: 0.8 });

  const labels = placed
    .filter(({ feature }) => feature.wordings.length > 0)
    .sort((a, b) => a.feature.rank - b.feature.rank)
    .map((each) => ({
      feature: each.feature,
      wordings: each.feature.wordings.map((text) => type.wrap(text, LABEL_WIDTH, LABEL)),
      ...labelPlaces(view, each),
    }));
  const marks = points.map(({ parts }) => boxAround(parts[0]![0]!, 2.6 * MARK_RADIUS, 2.6 * MARK_RADIUS));
  return {
    shown: placed.map(({ feature }) => feature),
    unlabelled: drawLabels(canvas, box, labels, marks).map(({ feature }) => feature),
  };
}
