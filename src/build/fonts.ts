import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { deflateSync } from 'node:zlib';
import { create, type Font } from '@cantoo/fontkit';
import type { FontFile, Fonts } from '../pdf/font.ts';

const require = createRequire(import.meta.url);

// It ships no typings, and it finds its WebAssembly beside itself, so it must not be bundled.
const subsetFont = require('subset-font') as (font: Buffer, text: string, options: object) => Promise<Buffer>;

/**
 * Enough for the names of passengers and crews from all of Europe and Vietnam. Combining marks and
 * invisible controls are left out on purpose: a PDF shows their code, so nothing can hide in a text.
 */
const RANGES: [first: number, last: number][] = [
  [0x20, 0x7e], // Basic Latin
  [0xa0, 0x17f], // Latin-1, Latin Extended-A
  [0x18f, 0x18f], // Schwa
  [0x1a0, 0x1a1], // O with horn
  [0x1af, 0x1b0], // U with horn
  [0x1cd, 0x1dc], // Pinyin
  [0x218, 0x21b], // Romanian
  [0x259, 0x259], // Schwa
  [0x2bb, 0x2bf], // Apostrophes of transliterations
  [0x384, 0x3ce], // Greek
  [0x400, 0x45f], // Cyrillic
  [0x490, 0x491], // Ukrainian ghe
  [0x1e00, 0x1ef9], // Latin Extended Additional
  [0x2009, 0x2009], // Thin space
  [0x2010, 0x2027], // Dashes, quotes, bullets
  [0x202f, 0x203a], // Narrow space, primes, angle quotes
  [0x20ac, 0x20ac], // Euro
  [0x2116, 0x2122], // Numero, trade mark
  [0x2212, 0x2212], // Minus
];

const CODES = RANGES.flatMap(([first, last]) =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index),
);

async function cut(weight: string): Promise<FontFile> {
  const path = require.resolve(`@expo-google-fonts/noto-sans/${weight}/NotoSans_${weight}.ttf`);
  const bytes = await subsetFont(await readFile(path), String.fromCodePoint(...CODES), {
    noHinting: true,
    noLayoutClosure: true,
    dropTables: ['GSUB', 'GPOS', 'GDEF', 'STAT'],
    // The licence asks that its notice travel with the font.
    preserveNameIds: [13, 14],
  });
  const font = create(bytes) as Font;
  const scale = (units: number): number => Math.round((units * 1000) / font.unitsPerEm);
  const codes = CODES.filter((code) => font.hasGlyphForCodePoint(code));
  const glyphs = codes.map((code) => font.glyphForCodePoint(code)!);
  const { minX, minY, maxX, maxY } = font.bbox;
  return {
    name: font.postscriptName ?? weight,
    box: [minX, minY, maxX, maxY].map(scale),
    ascent: scale(font.ascent),
    descent: scale(font.descent),
    capHeight: scale(font.capHeight),
    characters: String.fromCodePoint(...codes),
    glyphs: glyphs.map(({ id }) => id),
    widths: glyphs.map(({ advanceWidth }) => scale(advanceWidth)),
    length: bytes.length,
    deflated: deflateSync(bytes, { level: 9 }).toString('base64'),
  };
}

/** Cuts and measures the PDF's fonts once, so that an export needs no font parser. */
export async function cutFonts(): Promise<Fonts> {
  return { regular: await cut('400Regular'), bold: await cut('700Bold') };
}
