import type { PDFContext, PDFRef } from 'pdf-lib';

/** A JPEG that a PDF/A with an RGB output intent can hold as it is. */
export type Jpeg = { bytes: Uint8Array; width: number; height: number; isGrey: boolean };

const [BASELINE, PROGRESSIVE] = [0xc0, 0xc2];

/** Reads the frame header (ITU-T T.81, B.2.2). Undefined for anything else, CMYK included. */
export function readJpeg(bytes: Uint8Array): Jpeg | undefined {
  const word = (at: number): number => bytes[at]! * 256 + bytes[at + 1]!;
  if (word(0) !== 0xffd8) return undefined;
  for (let at = 2; bytes[at] === 0xff && at + 9 < bytes.length; at += 2 + word(at + 2)) {
    if (bytes[at + 1]! < BASELINE || bytes[at + 1]! > PROGRESSIVE) continue;
    const [bits, height, width, components] = [bytes[at + 4], word(at + 5), word(at + 7), bytes[at + 9]];
    const isUsable = bits === 8 && width * height > 0 && (components === 1 || components === 3);
    return isUsable ? { bytes, width, height, isGrey: components === 1 } : undefined;
  }
  return undefined;
}

/** ISO 32000-1, 8.9.5. */
export function embedJpeg(context: PDFContext, { bytes, width, height, isGrey }: Jpeg): PDFRef {
  return context.register(
    context.stream(bytes, {
      Type: 'XObject',
      Subtype: 'Image',
      Width: width,
      Height: height,
      BitsPerComponent: 8,
      ColorSpace: isGrey ? 'DeviceGray' : 'DeviceRGB',
      Filter: 'DCTDecode',
    }),
  );
}
