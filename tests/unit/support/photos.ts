import { createCanvas, loadImage } from '@napi-rs/canvas';

/** Red on the left, and on the right blue or nothing at all. */
function halves(width: number, height: number, right: string) {
  const canvas = createCanvas(width, height);
  const context = canvas.getContext('2d');
  for (const [index, colour] of ['#f00', right].entries()) {
    context.fillStyle = colour;
    context.fillRect((index * width) / 2, 0, width / 2, height);
  }
  return canvas;
}

export const halfClearPng = () => halves(300, 200, 'transparent').encodeSync('png');
export const plainJpeg = (width = 300, height = 200) => halves(width, height, '#00f').encodeSync('jpeg');

/** As a phone held upright saves it: on its side, with EXIF orientation 6. Seen rightly, red is above blue. */
export function phoneJpeg(width = 4000, height = 3000) {
  const exif = 'ffe10022 457869660000 4d4d002a00000008 0001 0112000300000001 00060000 00000000';
  const jpeg = plainJpeg(width, height);
  return Buffer.concat([jpeg.subarray(0, 2), Buffer.from(exif.replaceAll(' ', ''), 'hex'), jpeg.subarray(2)]);
}

/** A picture's size, and the nearest pure colour at its top right and bottom left. */
export async function lookAt(bytes: Buffer) {
  const image = await loadImage(bytes);
  const context = createCanvas(4, 4).getContext('2d');
  context.drawImage(image, 0, 0, 4, 4);
  const colourAt = (x: number, y: number) =>
    [...context.getImageData(x, y, 1, 1).data.subarray(0, 3)]
      .map((part) => (part > 127 ? 'f' : '0'))
      .join('');
  return { size: [image.width, image.height], topRight: colourAt(3, 0), bottomLeft: colourAt(0, 3) };
}
