import type { GeoTIFFImage } from 'geotiff';

/** For the tags that geotiff's types assume are not loaded yet. open.ts has it load them all. */
export const tagOf = <T>(image: GeoTIFFImage, name: string): T =>
  image.fileDirectory.getValue(name as never) as T;
