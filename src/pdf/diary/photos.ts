import { unpackFile } from '../../diary/files.ts';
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

/** Gives the layout the photographs that the forms show. They come from the files that this very PDF carries. */
export async function loadPhotos(layout: Layout, printouts: Printout[], { packed }: Gathered): Promise<void> {
  const photos = printouts.flatMap(({ blocks }) => blocks.flatMap((block) => block.photos ?? []));
  for (const sha256 of new Set(photos.map((photo) => photo.sha256))) {
    const file = packed.get(sha256);
    const bytes = file && (await unpackFile(file));
    const jpeg = bytes && readJpeg(bytes);
    if (jpeg) layout.images.set(imageName(sha256), jpeg);
  }
}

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
