// Made-up base maps, written by GDAL: a white sheet with a black square whose place PROJ gives.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { gzipSync } from 'node:zlib';
import { zxyToTileId } from 'pmtiles';

/** In UTM 33N, at 2 m a pixel. The sheet is larger than one piece of the reader, and no multiple of a tile. */
export const SHEET = { west: 262_000, north: 4_701_000, width: 700, height: 600, metres: 2 };
/** The black square's centre and side. It lies across the reader's pieces. */
export const SQUARE = { easting: 263_020, northing: 4_700_700, side: 80 };
/** A red square of the same side. */
export const RED = { easting: 262_400, northing: 4_700_200 };

export type Workshop = { folder: string; run: (command: string) => string; read: (name: string) => Buffer };

/** A folder that holds `rgb.tif`, and runs commands in it. */
export function mapWorkshop(): Workshop {
  const folder = mkdtempSync(join(tmpdir(), 'base-maps-'));
  const run = (command: string): string =>
    execFileSync('sh', ['-c', command], { cwd: folder, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
  const { west, north, width, height, metres } = SHEET;
  const pixels = Buffer.alloc(width * height * 3, 255);
  for (const [{ easting, northing }, red] of [
    [SQUARE, 0],
    [RED, 255],
  ] as const) {
    const side = SQUARE.side / metres;
    const [left, top] = [(easting - west) / metres - side / 2, (north - northing) / metres - side / 2];
    for (let y = top; y < top + side; y++)
      for (let x = left; x < left + side; x++) pixels.set([red, 0, 0], 3 * (y * width + x));
  }
  writeFileSync(
    join(folder, 'plain.ppm'),
    Buffer.concat([Buffer.from(`P6 ${width} ${height} 255\n`), pixels]),
  );
  const corners = [west, north, west + width * metres, north - height * metres].join(' ');
  run(`gdal_translate -a_srs EPSG:32633 -a_ullr ${corners} -colorinterp red,green,blue plain.ppm rgb.tif`);
  return { folder, run, read: (name) => readFileSync(join(folder, name)) };
}

export type TileBytes = { z: number; x: number; y: number; bytes: Uint8Array };

/** The files of a z/x/y folder. */
export const tilesIn = (folder: string): TileBytes[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).flatMap((path) => {
    const [z, x, y] = /^(\d+)\/(\d+)\/(\d+)\.\w+$/.exec(path)?.slice(1).map(Number) ?? [];
    return z === undefined ? [] : [{ z, x: x!, y: y!, bytes: readFileSync(join(folder, path)) }];
  });

/** The sheet as web tiles. GDAL cuts them up to half a pixel off unless it is first warped onto their own grid. */
export const sheetTiles = ({ folder, run }: Workshop, zooms: number[]): TileBytes[] =>
  zooms.flatMap((zoom) => {
    const metres = (2 * Math.PI * 6_378_137) / 256 / 2 ** zoom;
    run(`gdalwarp -t_srs EPSG:3857 -tr ${metres} ${metres} -tap -r bilinear -dstalpha rgb.tif ${zoom}.tif`);
    run(`gdal_translate ${zoom}.tif ${zoom}.mbtiles`);
    const database = new DatabaseSync(join(folder, `${zoom}.mbtiles`));
    const columns = 'zoom_level z, tile_column x, (1 << zoom_level) - 1 - tile_row y, tile_data bytes';
    const tiles = database.prepare(`SELECT ${columns} FROM tiles`).all() as TileBytes[];
    database.close();
    return tiles;
  });

function varint(value: number): number[] {
  return value < 128 ? [value] : [(value % 128) + 128, ...varint(Math.floor(value / 128))];
}

/** Packs tiles as the PMTiles 3 specification says. Debian's GDAL cannot yet. */
export function packTiles(tiles: TileBytes[], kind: 'png' | 'mvt', metadata: object = {}): Buffer {
  const sorted = tiles
    .map((tile) => ({ ...tile, id: zxyToTileId(tile.z, tile.x, tile.y) }))
    .sort((a, b) => a.id - b.id);
  const numbers = [
    sorted.length,
    ...sorted.map(({ id }, index) => id - (sorted[index - 1]?.id ?? 0)),
    ...sorted.map(() => 1),
    ...sorted.map(({ bytes }) => bytes.length),
    ...sorted.map((_, index) => (index === 0 ? 1 : 0)),
  ];
  const sections = [
    gzipSync(Buffer.from(numbers.flatMap(varint))),
    gzipSync(JSON.stringify(metadata)),
    Buffer.alloc(0),
    Buffer.concat(sorted.map(({ bytes }) => bytes)),
  ];
  const header = Buffer.alloc(127);
  header.write('PMTiles\x03');
  let offset = header.length;
  sections.forEach(({ length }, index) => {
    header.writeBigUInt64LE(BigInt(offset), 8 + 16 * index);
    header.writeBigUInt64LE(BigInt(length), 16 + 16 * index);
    offset += length;
  });
  header.set([1, 2, ...(kind === 'mvt' ? [2, 1] : [1, 2]), sorted[0]!.z, sorted.at(-1)!.z], 96);
  [12.1, 42.41, 12.13, 42.43].forEach((degrees, index) =>
    header.writeInt32LE(Math.round(degrees * 1e7), 102 + 4 * index),
  );
  return Buffer.concat([header, ...sections]);
}
