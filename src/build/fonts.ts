import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { deflateSync } from 'node:zlib';
import { create, type Font } from '@cantoo/fontkit';
import { LETTERS, PUNCTUATION, SIGNS } from '../pdf/characters.ts';
import type { FontFile, Fonts } from '../pdf/font.ts';

const require = createRequire(import.meta.url);

// It ships no typings, and it finds its WebAssembly beside itself, so it must not be bundled.
const subsetFont = require('subset-font') as (font: Buffer, text: string, options: object) => Promise<Buffer>;

/** Every character of a class of src/pdf/characters.ts. */
function listOf(characterClass: string): number[] {
  const pattern = new RegExp(`[${characterClass}]`);
  return Array.from({ length: 0x10000 }, (_, code) => code).filter((code) =>
    pattern.test(String.fromCharCode(code)),
  );
}

async function cut(path: string, characterClass: string): Promise<FontFile> {
  const codes = listOf(characterClass);
  const bytes = await subsetFont(await readFile(require.resolve(path)), String.fromCodePoint(...codes), {
    noHinting: true,
    noLayoutClosure: true,
    dropTables: ['GSUB', 'GPOS', 'GDEF', 'STAT', 'MATH', 'kern'],
    // The licence asks that its notice travel with the font.
    preserveNameIds: [13, 14],
  });
  const font = create(bytes) as Font;
  const scale = (units: number): number => Math.round((units * 1000) / font.unitsPerEm);
  const lacking = codes.filter((code) => !font.hasGlyphForCodePoint(code)).map((code) => code.toString(16));
  if (lacking.length > 0)
    throw new Error(`${path} has no glyph for U+${lacking.join(', U+')}. Correct src/pdf/characters.ts.`);
  const glyphs = codes.map((code) => font.glyphForCodePoint(code)!);
  const { minX, minY, maxX, maxY } = font.bbox;
  return {
    name: font.postscriptName!,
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
  const noto = (weight: string): Promise<FontFile> =>
    cut(`@expo-google-fonts/noto-sans/${weight}/NotoSans_${weight}.ttf`, LETTERS + PUNCTUATION);
  return {
    regular: await noto('400Regular'),
    bold: await noto('700Bold'),
    signs: await cut('dejavu-fonts-ttf/ttf/DejaVuSans.ttf', SIGNS),
  };
}
