// Turns a TIFF's samples into colours. The numbers are those of TIFF 6.0.
import type { GeoTIFFImage } from 'geotiff';
import { INPUT, UnusableMap } from '../problem.ts';
import { tagOf } from './tags.ts';

const [WHITE_IS_ZERO, BLACK_IS_ZERO, RGB, PALETTE, MASK, YCBCR] = [0, 1, 2, 3, 4, 6];
const [UNSIGNED, JPEG, WEBP] = [1, 7, 50001];

/** One pixel's red, green, blue and alpha, from the lowest byte up. `at` is its first sample. */
export type ColourReader = (samples: Uint8Array, at: number) => number;

const photometricOf = (image: GeoTIFFImage): number =>
  Number(image.fileDirectory.getValue('PhotometricInterpretation') ?? BLACK_IS_ZERO);

export const compressionOf = (image: GeoTIFFImage): number =>
  image.fileDirectory.getValue('Compression') ?? 1;

export const isPalette = (image: GeoTIFFImage): boolean => photometricOf(image) === PALETTE;

/** Each block is a picture that the browser decodes by itself, many times faster than a script. */
export const isBrowserPicture = (image: GeoTIFFImage): boolean =>
  compressionOf(image) === WEBP || (compressionOf(image) === JPEG && photometricOf(image) === YCBCR);

export function checkColours(image: GeoTIFFImage): void {
  const isBytes = image.getBitsPerSample() <= 8 && image.getSampleFormat() === UNSIGNED;
  if (!isBytes && isPalette(image))
    throw new UnusableMap(
      'La tavolozza ha più di 256 colori. Converti la carta.',
      `gdal_translate -expand rgb -ot Byte -of COG ${INPUT} carta-base.tif`,
    );
  if (!isBytes && image.getSamplesPerPixel() < 3)
    throw new UnusableMap(
      "Il file contiene quote o altre misure, non un'immagine. Scegli un'ortofoto o una carta; da un modello del terreno in metri puoi ricavare un'ombreggiatura.",
      `gdaldem hillshade -of COG ${INPUT} carta-base.tif`,
    );
  if (!isBytes || (photometricOf(image) > PALETTE && !isBrowserPicture(image)))
    throw new UnusableMap(
      "I colori dell'immagine non sono RGB a 8 bit. Convertila.",
      `gdal_translate -b 1 -b 2 -b 3 -ot Byte -scale -colorinterp red,green,blue -of COG ${INPUT} carta-base.tif`,
    );
}

const opaque = (red: number, green: number, blue: number): number =>
  red | (green << 8) | (blue << 16) | (255 << 24);

function tableOf(image: GeoTIFFImage, noData: number | null): Int32Array {
  const count = 2 ** image.getBitsPerSample();
  const palette = isPalette(image) ? tagOf<ArrayLike<number>>(image, 'ColorMap') : undefined;
  // The standard asks for 16 bits a colour. Old programs wrote 8.
  const shift = palette && Array.from(palette).some((value) => value > 255) ? 8 : 0;
  return Int32Array.from({ length: count }, (_, value) => {
    if (value === noData) return 0;
    if (palette)
      return opaque(
        palette[value]! >> shift,
        palette[count + value]! >> shift,
        palette[2 * count + value]! >> shift,
      );
    const grey = Math.round(
      (255 * (photometricOf(image) === WHITE_IS_ZERO ? count - 1 - value : value)) / (count - 1),
    );
    return opaque(grey, grey, grey);
  });
}

export function colourReader(image: GeoTIFFImage, noData: number | null): ColourReader {
  if (photometricOf(image) === MASK) return (samples, at) => (samples[at] ? -1 : 0);
  const count = image.getSamplesPerPixel();
  const extra = Array.from(image.fileDirectory.getValue('ExtraSamples') ?? []);
  // An orthophoto's fourth band is often infrared, which is marked 0 and is no transparency.
  const marked = extra.findIndex((kind) => kind === 1 || kind === 2);
  const alpha = marked < 0 ? 0 : count - extra.length + marked;
  const table = photometricOf(image) !== RGB && count < 3 ? tableOf(image, noData) : undefined;
  const empty =
    noData === null || !Number.isInteger(noData) || noData < 0 || noData > 255
      ? 0
      : opaque(noData, noData, noData);
  return (samples, at) => {
    const colour = table ? table[samples[at]!]! : opaque(samples[at]!, samples[at + 1]!, samples[at + 2]!);
    if (colour === 0 || (!table && colour === empty)) return 0;
    return alpha ? (colour & 0xffffff) | (samples[at + alpha]! << 24) : colour;
  };
}
