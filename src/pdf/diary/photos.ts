import { unpackFile, type ReadFile } from '../../diary/files.ts';
import type { Printout } from '../../forms/blocks.ts';
import type { Photo } from '../../forms/photo.ts';
import { COLORS } from '../colors.ts';
import { readJpeg } from '../images.ts';
import type { Layout } from '../layout.ts';
import { CELL } from '../table.ts';
import { heightOf } from '../text.ts';
import type { Gathered } from './files.ts';

/** About 9 cm: large enough to recognise a face on a photocopy. */
const SIDE = 255;

const imageName = (sha256: string): string => `Photo${sha256}`;

export const photosOf = (printouts: Printout[]): Photo[] =>
  printouts.flatMap(({ blocks }) => blocks.flatMap((block) => block.photos ?? []));

/** Gives the layout the photographs that `printPhoto` will be asked for. */
export async function readPhotos(layout: Layout, photos: Photo[], readFile?: ReadFile): Promise<void> {
  for (const sha256 of new Set(photos.map((photo) => photo.sha256))) {
    const bytes = await readFile?.(sha256);
    const jpeg = bytes && readJpeg(bytes);
    if (jpeg) layout.images.set(imageName(sha256), jpeg);
  }
}

/** A diary's photographs come from the files that this very PDF carries. */
export const loadPhotos = (layout: Layout, printouts: Printout[], { packed }: Gathered): Promise<void> =>
  readPhotos(layout, photosOf(printouts), async (sha256) => {
    const file = packed.get(sha256);
    return file && unpackFile(file);
  });

/** As one more row of a form: its label, and the picture where the values are. */
export function printPhoto(layout: Layout, { label, sha256 }: Photo, labelWidth: number): void {
  const jpeg = layout.images.get(imageName(sha256));
  if (!jpeg) return layout.notice(`${label}: l'immagine non si può mostrare. Vedi «File allegati».`);
  const scale = SIDE / Math.max(jpeg.width, jpeg.height);
  const [width, height] = [jpeg.width * scale, jpeg.height * scale];
  const caption = layout.type.wrap(label, labelWidth - 2 * CELL.padX, { size: 9, color: COLORS.muted });
  const { x, y } = layout.reserve(Math.max(height, heightOf(caption)));
  layout.canvas.text(caption, x + CELL.padX, y);
  layout.canvas.image(imageName(sha256), { x: x + labelWidth + CELL.padX, y, width, height });
  layout.gap(8);
}
