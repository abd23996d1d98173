import type { PageBox } from '../../../../src/verify/additions.ts';
import { openViewers, type Picture, type View, type ViewerName } from './viewers.ts';

const [PAGE_WIDTH, PAGE_HEIGHT] = [595.28, 841.89];
/** In pixels: a box's edge is rounded and smoothed. */
const BLEED = 2;
/** Of 255. A page with a transparent stamp is smoothed a little differently. */
const TOLERANCE = 24;

function differs(signed: Picture, shown: Picture, boxes: PageBox[]) {
  if (signed.width !== shown.width || signed.height !== shown.height) return true;
  const [across, down] = [signed.width / PAGE_WIDTH, signed.height / PAGE_HEIGHT];
  const isInBox = (x: number, y: number) =>
    boxes.some(
      ({ rectangle: [left, bottom, right, top] }) =>
        x >= left * across - BLEED &&
        x < right * across + BLEED &&
        y >= (PAGE_HEIGHT - top) * down - BLEED &&
        y < (PAGE_HEIGHT - bottom) * down + BLEED,
    );
  return signed.pixels.some(
    (shade, at) =>
      Math.abs(shade - shown.pixels[at]) > TOLERANCE &&
      !isInBox(at % signed.width, Math.floor(at / signed.width)),
  );
}

const agrees = (signed: View, shown: View, boxes: PageBox[]) =>
  signed.words === shown.words &&
  signed.pages.length === shown.pages.length &&
  signed.pages.every(
    (picture, index) =>
      !differs(
        picture,
        shown.pages[index],
        boxes.filter(({ page }) => page === index + 1),
      ),
  );

/** Judges files against the `signed` revision, which has two upright A4 pages. */
export async function openJudge(signed: Uint8Array) {
  const { look, close } = await openViewers();
  const expected = await look(signed);
  /** The viewers that find in `file` anything but the signed revision, outside the accepted `boxes`. */
  async function dissenters(file: Uint8Array, boxes: PageBox[]) {
    const shown = await look(file);
    return (Object.keys(shown) as ViewerName[]).filter((name) => !agrees(expected[name], shown[name], boxes));
  }
  return { expected, dissenters, close };
}
