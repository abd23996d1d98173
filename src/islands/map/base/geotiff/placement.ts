import type { GeoTIFFImage } from 'geotiff';
import type { Position, Projected } from '../../../../geo/types.ts';
import { INPUT, UnusableMap } from '../problem.ts';
import { boxAround, type Pixel } from '../raster.ts';
import { systemOf, unknownSystem } from './system.ts';

/** Where a GeoTIFF's pixels lie on the Earth. */
export type Placement = {
  system: string;
  extent: [Position, Position];
  pixelOf: (position: Position) => Pixel;
};

/** x = a·column + b·row + c, and y = d·column + e·row + f. */
type Affine = [a: number, b: number, c: number, d: number, e: number, f: number];

const PIXEL_IS_POINT = 2;

function affineOf({ fileDirectory }: GeoTIFFImage): Affine {
  const matrix = fileDirectory.getValue('ModelTransformation');
  const tie = fileDirectory.getValue('ModelTiepoint');
  const scale = fileDirectory.getValue('ModelPixelScale');
  if (tie && scale?.[0] && scale[1]) {
    // GDAL too reads a negative height as north up: some programs write it so by mistake.
    const [width, height] = [scale[0], Math.abs(scale[1])];
    return [width, 0, tie[3]! - tie[0]! * width, 0, -height, tie[4]! + tie[1]! * height];
  }
  if (matrix) return [0, 1, 3, 4, 5, 7].map((index) => matrix[index]) as Affine;
  if (tie)
    throw new UnusableMap(
      'La carta ha solo dei punti di controllo, e va ancora raddrizzata. Convertila.',
      `gdalwarp -t_srs EPSG:4326 -dstalpha -of COG ${INPUT} carta-base.tif`,
    );
  throw unknownSystem(
    'Il file non è georeferenziato. Se non ha accanto un file .tfw, va prima georeferenziato in un GIS; se lo ha, tienili nella stessa cartella.',
  );
}

export function placementOf(image: GeoTIFFImage, isPalette: boolean): Placement {
  const [a, b, c, d, e, f] = affineOf(image);
  const keys = image.getGeoKeys();
  const system = systemOf(keys, isPalette);
  // Such a file gives the coordinates of a pixel's centre, and not of its corner.
  const half = keys?.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0.5 : 0;
  const outline = [0, 0.5, 1].flatMap((across) =>
    [0, 0.5, 1].map((down): Projected => {
      const [column, row] = [across * image.getWidth() - half, down * image.getHeight() - half];
      return [a * column + b * row + c, d * column + e * row + f];
    }),
  );
  const area = a * e - b * d;
  if (!area || !outline.every(system.holds))
    throw unknownSystem(`Il file dichiara ${system.name}, ma le sue coordinate non possono esserlo.`);
  const [west, south, east, north] = boxAround(outline.map(system.unproject));
  return {
    system: system.name,
    extent: [
      [west, south],
      [east, north],
    ],
    pixelOf(position) {
      const [x, y] = system.project(position);
      return [(e * (x - c) - b * (y - f)) / area + half, (a * (y - f) - d * (x - c)) / area + half];
    },
  };
}
