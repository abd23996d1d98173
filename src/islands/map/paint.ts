// Draws a symbol on a canvas, in CSS pixels. The map and its legend both paint with these.
import type { MapSymbol } from '../../geo/symbol.ts';
import type { Ground } from './types.ts';

export const PALETTES = {
  light: { paper: '#fbfaf6', ink: '#16202e', grid: 'rgb(0 0 0 / 30%)', accent: '#0b63ce' },
  dark: { paper: '#101a27', ink: '#f2f5f9', grid: 'rgb(255 255 255 / 22%)', accent: '#6cb4ff' },
} satisfies Record<Ground, object>;

export const fontOf = (pixels: number): string => `bold ${pixels}px Atkinson, Arial, sans-serif`;

/** The side of the square that holds a point's mark. */
export const MARK_PIXELS = 28;
const TILE_PIXELS = 12;

const channelsOf = (colour: string): number[] =>
  [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));

function luminanceOf(colour: string): number {
  const [red, green, blue] = channelsOf(colour).map((channel) => (channel / 255) ** 2.2);
  return 0.2126 * red! + 0.7152 * green! + 0.0722 * blue!;
}

/** On a dark ground, dark colours are mixed with white until they show. */
function colourOn(ground: Ground, { colour }: MapSymbol): string {
  const luminance = luminanceOf(colour);
  if (ground === 'light' || luminance > 0.13) return colour;
  const white = luminance < 0.03 ? 0.88 : 0.45;
  return `rgb(${channelsOf(colour)
    .map((channel) => Math.round(channel + (255 - channel) * white))
    .join(' ')})`;
}

/** The rim that sets a line off from what is under it. Yellow needs a dark one even on paper. */
const casingOn = (ground: Ground, { colour }: MapSymbol): string =>
  ground === 'light' && luminanceOf(colour) > 0.5 ? '#4a4000' : PALETTES[ground].paper;

function canvasOf(pixels: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width: pixels, height: pixels });
  return canvas.getContext('2d', { willReadFrequently: true })!;
}

const tiles = new Map<string, HTMLCanvasElement>();

function tileOf(pattern: MapSymbol['pattern'], colour: string, side: number): HTMLCanvasElement {
  const key = `${pattern} ${colour} ${side}`;
  if (tiles.has(key)) return tiles.get(key)!;
  const tile = canvasOf(side);
  tile.scale(side / TILE_PIXELS, side / TILE_PIXELS);
  tile.fillStyle = tile.strokeStyle = colour;
  tile.globalAlpha = 0.1;
  tile.fillRect(0, 0, TILE_PIXELS, TILE_PIXELS);
  tile.globalAlpha = pattern === 'dots' ? 0.85 : 0.55;
  if (pattern === 'dots') tile.fill(new Path2D('M1.4 3a1.6 1.6 0 1 0 0-.01M7.4 9a1.6 1.6 0 1 0 0-.01'));
  else
    tile.stroke(
      new Path2D(
        `M-6 6L6-6M0 12L12 0M6 18L18 6${pattern === 'cross' ? 'M-6 6L6 18M0 0L12 12M6-6L18 6' : ''}`,
      ),
    );
  tiles.set(key, tile.canvas);
  return tile.canvas;
}

export function paintArea(
  context: CanvasRenderingContext2D,
  path: Path2D,
  symbol: MapSymbol,
  ground: Ground,
): void {
  if (!symbol.pattern) return;
  const colour = colourOn(ground, symbol);
  context.save();
  if (symbol.pattern === 'solid') Object.assign(context, { fillStyle: colour, globalAlpha: 0.35 });
  else {
    // A tile laid pixel for pixel stays sharp, and is several times quicker to fill with.
    const scale = context.getTransform().a;
    const pattern = context.createPattern(
      tileOf(symbol.pattern, colour, Math.round(TILE_PIXELS * scale)),
      'repeat',
    )!;
    pattern.setTransform(new DOMMatrix().scale(1 / scale));
    Object.assign(context, { fillStyle: pattern, imageSmoothingEnabled: false });
  }
  context.fill(path, 'evenodd');
  context.restore();
}

/** A `bold` line is a path in its own right, and not the edge of an area. */
export function paintLine(
  context: CanvasRenderingContext2D,
  path: Path2D,
  symbol: MapSymbol,
  ground: Ground,
  bold = false,
): void {
  const stroke = (strokeStyle: string, lineWidth: number, dash: number[] = []): void => {
    Object.assign(context, { strokeStyle, lineWidth, lineJoin: 'bevel' });
    context.setLineDash(dash);
    context.stroke(path);
  };
  const width = symbol.thin ? 1.6 : bold ? 4.5 : 2.5;
  if (!symbol.thin) stroke(casingOn(ground, symbol), width + 2);
  stroke(colourOn(ground, symbol), width, symbol.dash);
}

/** From afar, tracks in full strength would hide the colour of their zone. */
export function paintFaintLine(
  context: CanvasRenderingContext2D,
  path: Path2D,
  symbol: MapSymbol,
  ground: Ground,
  strength: number,
): void {
  context.save();
  Object.assign(context, { strokeStyle: colourOn(ground, symbol), lineWidth: 1, globalAlpha: strength });
  context.setLineDash(symbol.dash ?? []);
  context.stroke(path);
  context.restore();
}

/** Each mark's corners, as their distances from its centre, clockwise from the top. */
const CORNERS: Partial<Record<NonNullable<MapSymbol['mark']>, number[]>> = {
  triangle: [12, 12, 12],
  diamond: [11, 9, 11, 9],
  pentagon: [10, 10, 10, 10, 10],
  hexagon: [10, 10, 10, 10, 10, 10],
  star: [12, 5.5, 12, 5.5, 12, 5.5, 12, 5.5, 12, 5.5],
};

function outlineOf({ mark = 'disc', thin }: MapSymbol): Path2D {
  const path = new Path2D();
  const corners = CORNERS[mark];
  if (mark === 'square') path.rect(-8, -8, 16, 16);
  else if (!corners) path.arc(0, 0, thin ? 4.5 : 8, 0, 2 * Math.PI);
  corners?.forEach((reach, index) => {
    const angle = (2 * Math.PI * index) / corners.length;
    const radius = thin ? 0.6 * reach : reach;
    path.lineTo(radius * Math.sin(angle), -radius * Math.cos(angle));
  });
  path.closePath();
  return path;
}

/** A point's mark on a canvas of its own, at twice its size. */
export function markOf(symbol: MapSymbol, ground: Ground): HTMLCanvasElement {
  const context = canvasOf(2 * MARK_PIXELS);
  context.setTransform(2, 0, 0, 2, MARK_PIXELS, MARK_PIXELS);
  const [path, colour] = [outlineOf(symbol), colourOn(ground, symbol)];
  const isHollow = symbol.mark === 'ring' || symbol.mark === 'half';
  Object.assign(context, {
    strokeStyle: casingOn(ground, symbol),
    lineWidth: isHollow ? 6 : 3,
    lineJoin: 'round',
  });
  context.stroke(path);
  context.fillStyle = isHollow ? PALETTES[ground].paper : colour;
  context.fill(path);
  Object.assign(context, { strokeStyle: colour, fillStyle: colour, lineWidth: 3 });
  if (isHollow) context.stroke(path);
  if (symbol.mark === 'half') context.fill(new Path2D('M0-8a8 8 0 0 0 0 16z'));
  return context.canvas;
}
