import { PDFDocument, PDFName } from 'pdf-lib';
import type { Stamp } from '../../base/time.ts';
import type { UtmZone } from '../../geo/types.ts';
import { Canvas } from '../canvas.ts';
import { addPages, setMetadata } from '../finish.ts';
import type { Layout } from '../layout.ts';
import { BACKGROUND } from './draw.ts';
import { SEE_THROUGH } from './symbols.ts';
import type { Extent, View } from './view.ts';

/** A base map's picture of exactly the ground that was asked for. */
export type Background = { jpeg: Uint8Array; name: string };
export type BackgroundRequest = [zone: UtmZone, extent: Extent, pixels: [width: number, height: number]];
export type RenderBackground = (...request: BackgroundRequest) => Promise<Background | undefined>;

const POINTS_IN_A_MILLIMETRE = 72 / 25.4;

/** Sideways. An A1 is read from further away, so all but the ground is drawn `zoom` times as large. */
export const PAPERS = {
  A3: { millimetres: [420, 297], zoom: 1 },
  A1: { millimetres: [841, 594], zoom: 1.6 },
} as const;
export type Paper = keyof typeof PAPERS;

const PIXELS_IN_A_POINT = 200 / 72;
/** Safari refuses a canvas of more than 4096 × 4096 pixels. */
const MAX_PIXELS_ACROSS = 4000;

/** Changes the paper of a document that is still empty. */
export function setPaper(layout: Layout, paper: Paper): void {
  const { millimetres, zoom } = PAPERS[paper];
  const points = (length: number): number => (length * POINTS_IN_A_MILLIMETRE) / zoom;
  layout.canvas = new Canvas(points(millimetres[0]), points(millimetres[1]));
}

export function backgroundRequest({ zone, extent, box }: View, zoom = 1): BackgroundRequest {
  const density = Math.min(PIXELS_IN_A_POINT * zoom, MAX_PIXELS_ACROSS / Math.max(box.width, box.height));
  return [zone, extent, [Math.round(box.width * density), Math.round(box.height * density)]];
}

export type Printing = { now: Stamp; background?: Background; zoom?: number };

/** A PDF to print: it has no attachment and no signature, and asks the viewer not to resize it. */
export async function finishPrint(
  layout: Layout,
  { now, background, zoom = 1 }: Printing,
): Promise<Uint8Array<ArrayBuffer>> {
  layout.newPage();
  const pdf = await PDFDocument.create({ updateMetadata: false });
  const pages = addPages(pdf, layout, layout.running.flags ?? []);
  if (background) {
    const { node } = pages[0]!;
    node.setXObject(PDFName.of(BACKGROUND), (await pdf.embedJpg(background.jpeg.slice())).ref);
    node.setExtGState(PDFName.of(SEE_THROUGH), pdf.context.obj({ ca: 0.3 }));
  }
  if (zoom !== 1) for (const page of pages) page.scale(zoom, zoom);
  setMetadata(pdf, layout.running.title, undefined, new Date(now.at));
  pdf.catalog.getOrCreateViewerPreferences().dict.set(PDFName.of('PrintScaling'), PDFName.of('None'));
  return (await pdf.save({ objectsPerTick: Infinity })) as Uint8Array<ArrayBuffer>;
}
