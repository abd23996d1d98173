import type { Bytes } from '../../../base/bytes.ts';

/** Over 300 dots an inch at the size at which the PDF prints it. */
const LONG_SIDE = 1200;
const QUALITY = 0.85;

/** HEIC and its kin are ISO base media files, whose first box names their brand. */
const isHeic = (bytes: Bytes): boolean =>
  /^ftyp(?:he[iv]|m[is]f1)/.test(String.fromCharCode(...bytes.subarray(4, 12)));

function unreadable(name: string, bytes: Bytes): Error {
  return new Error(
    isHeic(bytes)
      ? `«${name}» è in formato HEIC, che questo browser non mostra. Fatti inviare la foto in JPEG, o usa una sua schermata.`
      : `«${name}» non si può mostrare: non è una foto, è danneggiata o è troppo grande. Scegli un file JPEG o PNG, o usa una schermata della foto.`,
  );
}

/**
 * Any picture that the browser can show, as a small JPEG that a PDF/A can hold. The browser turns it as its
 * EXIF says and converts its colours to sRGB. Throws in words.
 */
export async function shrink(name: string, bytes: Bytes): Promise<Bytes> {
  const picture = await createImageBitmap(new Blob([bytes])).catch(() => undefined);
  if (!picture) throw unreadable(name, bytes);
  const scale = Math.min(1, LONG_SIDE / Math.max(picture.width, picture.height));
  const [width, height] = [Math.ceil(picture.width * scale), Math.ceil(picture.height * scale)];
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d')!;
  // JPEG has no transparency, and would show it as black.
  context.fillStyle = '#fff';
  context.fillRect(0, 0, width, height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(picture, 0, 0, width, height);
  picture.close();
  const jpeg = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, 'image/jpeg', QUALITY));
  if (jpeg?.type !== 'image/jpeg') throw unreadable(name, bytes);
  return new Uint8Array(await jpeg.arrayBuffer());
}
