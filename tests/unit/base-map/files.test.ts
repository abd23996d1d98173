import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import type { UnusableMap } from '../../../src/islands/map/base/problem.ts';
import type { View } from '../../../src/islands/map/base/raster.ts';
import { sampled } from '../../browser/support/long.ts';
import { sheetTiles, mapWorkshop, packTiles, RED, SQUARE, tilesIn } from '../support/base-maps.ts';
import { openBytes, pictureOf, type Picture } from './canvas.ts';

const { folder, run, read } = mapWorkshop();
afterAll(() => rmSync(folder, { recursive: true }));

const viewAt = (metres: number): View => ({
  zone: { number: 33, south: false },
  extent: [261_800, 4_699_600, 263_600, 4_701_200],
  pixels: [1800 / metres, 1600 / metres],
});

function make(command: string): Buffer {
  run(`rm -f out.tif; ${command}`);
  return read('out.tif');
}

/** The square must be within a quarter of a source pixel of its place, unless the file itself is coarser. */
async function expectInPlace(bytes: Uint8Array, metres = 2, tolerance = 0.5): Promise<Picture> {
  const picture = (await pictureOf(bytes, viewAt(metres)))!;
  const [easting, northing] = picture.darkNear(SQUARE.easting, SQUARE.northing);
  expect(Math.hypot(easting - SQUARE.easting, northing - SQUARE.northing)).toBeLessThan(tolerance);
  expect(picture.colourAt(261_830, 4_701_170)[3]).toBe(0);
  return picture;
}

const expectColour = (found: number[], wanted: number[]): void =>
  expect(found.map((value, band) => (Math.abs(value - wanted[band]!) < 12 ? wanted[band] : value))).toEqual(
    wanted,
  );

const copy = (options: string, from = 'rgb.tif'): string => `gdal_translate ${options} ${from} out.tif`;
const warp = (system: string, options = ''): string =>
  `gdalwarp -t_srs '${system}' -r bilinear -et 0 -dstalpha ${options} rgb.tif out.tif`;
const JPEG = '-co COMPRESS=JPEG -co PHOTOMETRIC=YCBCR';
const ONE_BIT = '-b 2 -scale 0 255 0 1 -co NBITS=1 -colorinterp gray';

describe('a GeoTIFF is drawn in its place and colours', () => {
  test.each(
    sampled(
      [
        ['one-row strips, big-endian', copy('-co BLOCKYSIZE=1 -co ENDIANNESS=BIG')],
        ['LZW with a predictor', copy('-co COMPRESS=LZW -co PREDICTOR=2')],
        [
          'Deflate, tiled BigTIFF, band by band',
          copy('-co COMPRESS=DEFLATE -co TILED=YES -co BIGTIFF=YES -co INTERLEAVE=BAND'),
        ],
        ['YCbCr JPEG tiles', copy(`${JPEG} -co TILED=YES`)],
        ['pixels as points', copy('-mo AREA_OR_POINT=Point')],
        ...[4326, 3857].map((code) => [`EPSG:${code}`, warp(`EPSG:${code}`)]),
        ['EPSG:6708', copy('-a_srs EPSG:6708')],
      ],
      [
        ['an infrared fourth band', copy('-b 1 -b 2 -b 3 -b 3 -colorinterp red,green,blue,undefined')],
        ['a palette', 'rgb2pct.py -n 4 rgb.tif out.tif'],
        ['plain strips', copy('')],
        ['one strip, big-endian', copy('-co BLOCKYSIZE=600 -co ENDIANNESS=BIG')],
        ['PackBits', copy('-co COMPRESS=PACKBITS')],
        ['YCbCr JPEG strips', copy(JPEG)],
        ['RGB JPEG', copy('-co COMPRESS=JPEG')],
        ['WebP', copy('-of COG -co COMPRESS=WEBP')],
        ["ArcGIS's keys", copy('-co GEOTIFF_KEYS_FLAVOR=ESRI_PE')],
        ...[6706, 32632, 32634, 25832].map((code) => [`EPSG:${code}`, warp(`EPSG:${code}`)]),
        ...[25833, 3045, 7792, 3065].map((code) => [`EPSG:${code}`, copy(`-a_srs EPSG:${code}`)]),
        ["ArcGIS's Web Mercator", warp('EPSG:3857', '-co GEOTIFF_KEYS_FLAVOR=ESRI_PE')],
        ['UTM spelled out', copy("-a_srs '+proj=tmerc +lon_0=15 +k=0.9996 +x_0=500000 +datum=WGS84'")],
      ],
    ),
  )('%s', async (_, command) => {
    const picture = await expectInPlace(make(command));
    expectColour(picture.colourAt(RED.easting, RED.northing), [255, 0, 0, 255]);
    expectColour(picture.colourAt(262_700, 4_700_400), [255, 255, 255, 255]);
  });

  test.each([
    ['grey', copy('-b 2 -colorinterp gray -co COMPRESS=JPEG')],
    ['1 bit', copy(`${ONE_BIT} -co COMPRESS=PACKBITS`)],
    [
      '1 bit, white is zero',
      copy('-b 2 -scale 0 255 1 0 -co NBITS=1 -co PHOTOMETRIC=MINISWHITE -co TILED=YES'),
    ],
  ])('%s', async (_, command) => {
    const picture = await expectInPlace(make(command));
    expectColour(picture.colourAt(262_700, 4_700_400), [255, 255, 255, 255]);
  });

  test('a rotated image', async () => {
    // The same sheet turned a quarter about the square: its columns run south.
    run('gdal_translate -of VRT rgb.tif turned.vrt');
    const turned = read('turned.vrt')
      .toString()
      .replace(
        /<GeoTransform>.*</,
        `<GeoTransform>${SQUARE.easting + 300},0,-2,${SQUARE.northing + 1020},-2,0<`,
      );
    writeFileSync(join(folder, 'turned.vrt'), turned);
    await expectInPlace(make(copy('', 'turned.vrt')));
  });

  test.each([
    ['without overviews', copy('')],
    ['with overviews', copy('-of COG -co BLOCKSIZE=128 -co RESAMPLING=AVERAGE')],
  ])('from afar, %s', async (_, command) => void (await expectInPlace(make(command), 10, 1)));

  test('nodata and a mask are transparent, and a colour that shares one band with nodata is not', async () => {
    const holed = (await pictureOf(make(copy('-a_nodata 0')), viewAt(2)))!;
    expect(holed.colourAt(SQUARE.easting, SQUARE.northing)[3]).toBe(0);
    expect(holed.colourAt(RED.easting, RED.northing)).toEqual([255, 0, 0, 255]);
    const masked = make(copy('-b 1 -b 2 -b 3 -mask 1 -of COG -co COMPRESS=JPEG -co BLOCKSIZE=128'));
    for (const metres of [2, 10]) {
      const picture = (await pictureOf(masked, viewAt(metres)))!;
      expect(picture.colourAt(SQUARE.easting, SQUARE.northing)[3]).toBe(0);
      expectColour(picture.colourAt(RED.easting, RED.northing), [255, 0, 0, 255]);
    }
  });

  test('a view elsewhere has no picture', async () => {
    const elsewhere: View = { ...viewAt(10), zone: { number: 32, south: false } };
    expect(await pictureOf(read('rgb.tif'), elsewhere)).toBeUndefined();
  });
});

const refusalOf = (bytes: Uint8Array, name?: string): Promise<UnusableMap> =>
  openBytes(bytes, name).then(
    () => Promise.reject(new Error('The file was accepted.')),
    (error: UnusableMap) => error,
  );

describe('a file that cannot be used is refused in words', () => {
  test.each(
    sampled(
      [
        [
          'a 1-bit CCITT sheet in Gauss-Boaga',
          `gdalwarp -overwrite -t_srs EPSG:3004 -wo INIT_DEST=255 -r bilinear rgb.tif west.tif; ${copy(`${ONE_BIT} -co COMPRESS=CCITTFAX4`, 'west.tif')}`,
          /Gauss-Boaga/,
        ],
        ['a world file alone', copy('-co PROFILE=BASELINE -co TFW=YES') + '; rm -f out.tif.aux.xml', /\.tfw/],
      ],
      [
        ['Gauss-Boaga', warp('EPSG:3004'), /Gauss-Boaga/],
        ['ED50', warp('EPSG:23033'), /ED50/],
        ['metres labelled as degrees', copy('-a_srs EPSG:4326'), /non possono/],
        ['CCITT', copy(`${ONE_BIT} -co COMPRESS=CCITTFAX4`), /CCITT/],
        ['ED50 in degrees', warp('EPSG:4230'), /ED50/],
        [
          'UTM on another ellipsoid',
          warp('+proj=utm +zone=33 +ellps=intl +towgs84=-87,-98,-121'),
          /spostata/,
        ],
        [
          'no reference system',
          copy('-a_ullr 262000 4701000 263400 4699800', 'plain.ppm'),
          /non dice in quale/,
        ],
        ['ZSTD', copy('-co COMPRESS=ZSTD'), /ZSTD/],
        ['16-bit colour', copy('-ot UInt16'), /8 bit/],
        ['a PNG', copy('-of PNG'), /altro formato/],
      ],
    ),
  )('%s, and the command offered mends it', async (_, command, message) => {
    const refusal = await refusalOf(make(command), 'out.tif');
    expect(refusal.message).toMatch(message);
    run(
      `${refusal.command!.replace('CODICE', '32633')}; rm -f out.tfw out.tif.aux.xml; mv carta-base.tif mended.tif`,
    );
    const picture = await expectInPlace(read('mended.tif'), 2, 1);
    expectColour(picture.colourAt(262_700, 4_700_400), [255, 255, 255, 255]);
  });

  test('elevations', async () => {
    const refusal = await refusalOf(make(copy('-b 1 -ot Float32')), 'out.tif');
    expect(refusal.message).toMatch(/quote/);
    run(refusal.command!);
    expect((await openBytes(read('carta-base.tif'))).kind).toBe('GeoTIFF, UTM 33N');
  });

  test('Gauss-Boaga coordinates labelled as UTM', async () => {
    const bytes = make(copy('-a_ullr 2282000 4701000 2283400 4699800'));
    expect((await refusalOf(bytes)).message).toMatch(/non possono/);
  });

  test('a file cut anywhere', async () => {
    for (const whole of [read('rgb.tif'), make(copy('-of COG'))])
      for (const length of [0, 6, 100, 700, whole.length >> 1, whole.length - 9])
        expect((await refusalOf(whole.subarray(0, length))).message).toMatch(/incompleto/);
  });

  test('other kinds of file, and a name that a shell would run', async () => {
    expect((await refusalOf(Buffer.from('PK\x03\x04'))).message).toMatch(/archivio/);
    expect((await refusalOf(Buffer.from('<?xml version="1.0"?><gpx>'))).message).toMatch(/traccia/);
    expect((await refusalOf(Buffer.from('Appunti'))).message).toMatch(/GeoTIFF/);
    expect((await refusalOf(Buffer.from('%PDF-1.7'), '$(date).pdf')).command).toContain(' originale.tif ');
  });
});

describe('PMTiles', () => {
  test('pictures are drawn in place, at and beyond their zoom levels, and a cut file is refused', async () => {
    const bytes = packTiles(sheetTiles({ folder, run, read }, [15, 16]), 'png', {
      attribution: '<a href="x">&copy; Ente</a>',
    });
    expect((await openBytes(bytes)).attribution).toBe('© Ente');
    await expectInPlace(bytes, 1);
    await expectInPlace(bytes, 10, 1);
    expect((await refusalOf(bytes.subarray(0, -1))).message).toMatch(/incompleto/);
  });

  test('tiles of no declared type are drawn if they are pictures, and refused if not', async () => {
    const TILE_TYPE = 99;
    const untyped = (tiles: Parameters<typeof packTiles>[0]) =>
      packTiles(tiles, 'png').fill(0, TILE_TYPE, TILE_TYPE + 1);
    const tiles = sheetTiles({ folder, run, read }, [17]);
    await expectInPlace(untyped(tiles), 1);
    const others = tiles.map((tile) => ({ ...tile, bytes: Buffer.from('not a picture') }));
    expect((await refusalOf(untyped(others))).message).toMatch(/tasselli di un tipo che qui non si legge/);
  });

  test('vector tiles are drawn in place', async () => {
    const { easting: x, northing: y } = SQUARE;
    const ring = `${x - 40} ${y - 40},${x + 40} ${y - 40},${x + 40} ${y + 40},${x - 40} ${y + 40},${x - 40} ${y - 40}`;
    writeFileSync(join(folder, 'water.csv'), `WKT,name\n"POLYGON((${ring}))",Lago\n`);
    run('ogr2ogr -f MVT -s_srs EPSG:32633 -t_srs EPSG:3857 -dsco MINZOOM=13 -dsco MAXZOOM=14 mvt water.csv');
    const { colourAt } = (await pictureOf(packTiles(tilesIn(join(folder, 'mvt')), 'mvt'), viewAt(2)))!;
    for (const side of [-1, 1]) {
      expectColour(colourAt(x + 36 * side, y + 36 * side), [185, 217, 238, 255]);
      expect([colourAt(x + 44 * side, y)[3], colourAt(x, y + 44 * side)[3]]).toEqual([0, 0]);
    }
  });
});
