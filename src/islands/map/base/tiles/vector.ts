// Draws vector tiles plainly. A file brings no style, so colours go by the names that common schemas give their layers.
import MVT from 'ol/format/MVT.js';
import type RenderFeature from 'ol/render/Feature.js';
import type { Pyramid, Tile } from './pyramid.ts';

type Look = { names: RegExp; fill?: string; stroke?: string; width?: number; dash?: number[] };

/** The first that matches a feature's layer and kind applies. The later ones are drawn first. */
const LOOKS: Look[] = [
  { names: /path|track|footway|sentier/, stroke: '#7a5c3e', dash: [5, 3] },
  { names: /rail|ferrov/, stroke: '#555555', dash: [8, 4] },
  { names: /road|street|transportation|strad|viabil/, stroke: '#8a8a8a', width: 2 },
  { names: /building|edific/, fill: '#cfc8c0' },
  { names: /water|ocean|river|idro|acqu/, fill: '#b9d9ee', stroke: '#6aa7d0' },
  { names: /boundar|confin/, stroke: '#b39bbd', dash: [2, 3] },
  { names: /contour|curve/, stroke: '#d2b48c' },
  { names: /forest|wood|scrub|bosc/, fill: '#d5e6c8' },
  { names: /^land|^park/, fill: '#ebeedf' },
  { names: /^earth/, fill: '#f6f4ee' },
];
const OTHER: Look = { names: /./, stroke: '#a0a0a0' };
const DRAWING_ORDER = [...LOOKS.slice(-3).reverse(), OTHER, ...LOOKS.slice(0, -3).reverse()];

/** Names are set apart by a coarse grid, of this many pixels. */
const [LABEL_WIDTH, LABEL_HEIGHT] = [60, 24];

type Context = OffscreenCanvasRenderingContext2D;
type Label = { text: string; x: number; y: number };

function lookOf(feature: RenderFeature): Look {
  const words = ['layer', 'kind', 'class'].map((key) => feature.get(key) ?? '').join(' ');
  return LOOKS.find(({ names }) => names.test(words.toLowerCase())) ?? OTHER;
}

function drawShape(
  context: Context,
  feature: RenderFeature,
  look: Look,
  place: (x: number, y: number) => [number, number],
): void {
  const flat = feature.getFlatCoordinates();
  context.beginPath();
  let at = 0;
  for (const end of feature.getEnds() ?? [flat.length]) {
    context.moveTo(...place(flat[at]!, flat[at + 1]!));
    for (at += 2; at < end; at += 2) context.lineTo(...place(flat[at]!, flat[at + 1]!));
  }
  if (look.fill && feature.getType().endsWith('Polygon')) context.fill('evenodd');
  else context.stroke();
}

function drawLabels(context: Context, labels: Label[]): void {
  Object.assign(context, { font: '14px sans-serif', textAlign: 'center', lineWidth: 3, lineJoin: 'round' });
  Object.assign(context, { fillStyle: '#444444', strokeStyle: '#ffffff' });
  const taken = new Set<string>();
  for (const { text, x, y } of labels) {
    const half = context.measureText(text).width / 2;
    const cells: string[] = [];
    for (let column = Math.floor((x - half) / LABEL_WIDTH); column * LABEL_WIDTH < x + half; column++)
      cells.push(
        `${column} ${Math.floor((y - 14) / LABEL_HEIGHT)}`,
        `${column} ${Math.floor(y / LABEL_HEIGHT)}`,
      );
    if (cells.some((cell) => taken.has(cell))) continue;
    for (const cell of cells) taken.add(cell);
    context.strokeText(text, x, y);
    context.fillText(text, x, y);
  }
}

export function vectorDrawing(bytesOf: (tile: Tile) => Promise<ArrayBuffer | undefined>): Pyramid['draw'] {
  const format = new MVT();
  return async (context, tiles, placeOf, signal) => {
    const labels: Label[] = [];
    for (const tile of tiles) {
      signal?.throwIfAborted();
      const bytes = await bytesOf(tile);
      if (!bytes) continue;
      const features = format.readFeatures(bytes);
      const [left, top, side] = placeOf(tile);
      const unit = side / (format.readProjection(bytes).getExtent()?.[2] ?? 4096);
      const place = (x: number, y: number): [number, number] => [left + x * unit, top + y * unit];
      const shapes = new Map(DRAWING_ORDER.map((look) => [look, [] as RenderFeature[]]));
      for (const feature of features) {
        const text: unknown = feature.get('name:it') ?? feature.get('name') ?? feature.get('nome');
        const [x, y] = place(...(feature.getFlatCoordinates().slice(0, 2) as [number, number]));
        if (!feature.getType().endsWith('Point')) shapes.get(lookOf(feature))!.push(feature);
        else if (typeof text === 'string') labels.push({ text, x, y });
      }
      context.save();
      // A tile's shapes run a little past its edge, where they are cut off square.
      context.beginPath();
      context.rect(left, top, side, side);
      context.clip();
      for (const [look, group] of shapes) {
        context.fillStyle = look.fill ?? 'transparent';
        context.strokeStyle = look.stroke ?? look.fill!;
        context.lineWidth = look.width ?? 1.25;
        context.setLineDash(look.dash ?? []);
        for (const feature of group) drawShape(context, feature, look, place);
      }
      context.restore();
    }
    drawLabels(context, labels);
  };
}
