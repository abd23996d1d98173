import { decodeFromBase64, PDFString, type PDFContext, type PDFRef } from 'pdf-lib';
import { standInFor } from './stand-ins.ts';

/** A TrueType font, cut and measured by the build. Measures are in thousandths of the type size. */
export type FontFile = {
  name: string;
  box: number[];
  ascent: number;
  descent: number;
  capHeight: number;
  /** `glyphs` and `widths` have one item for each of these. */
  characters: string;
  glyphs: number[];
  widths: number[];
  /** The size of the font program, and the program itself: zlib, in base64. */
  length: number;
  deflated: string;
};

/** What `font/pdf.json` holds in the built site. */
export type Fonts = { regular: FontFile; bold: FontFile; signs: FontFile };

/** Text that is ready for a page: two bytes for each character, and its width in thousandths. */
export type Shaped = { codes: string; width: number };

const hex4 = (value: number): string => value.toString(16).toUpperCase().padStart(4, '0');

/**
 * A document numbers the characters that it uses from one of these ids. Both bytes of a text font's ids
 * lie between "0" and "[", so they go in a PDF string unescaped, in half the room that hex takes. That
 * allows 1,936 characters a font. A sign's id starts with a small letter instead, which allows 1,144.
 */
const FIRST_TEXT_ID = 0x3030;
const FIRST_SIGN_ID = 0x6130;
const IDS_IN_A_ROW = 44;

/** Finds the stretches of shaped text that must be drawn with the font of signs. */
export const SIGN_CODES = /(?:[a-z].)+/g;

/** ISO 32000-1, 9.10.3. A `bfchar` section holds at most 100 mappings. */
function toUnicode(characters: string[], idOf: (nth: number) => number): string {
  const pairs = characters.map((each, index) => `<${hex4(idOf(index))}> <${hex4(each.charCodeAt(0))}>`);
  const sections = [];
  for (let start = 0; start < pairs.length; start += 100) {
    const section = pairs.slice(start, start + 100);
    sections.push(`${section.length} beginbfchar`, ...section, 'endbfchar');
  }
  return [
    '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
    '/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def',
    '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
    '1 begincodespacerange <0000> <FFFF> endcodespacerange',
    ...sections,
    'endcmap CMapName currentdict /CMap defineresource pop end end',
  ].join('\n');
}

/** A font in one document. It measures and encodes each distinct word once. */
export class Face {
  readonly #file: FontFile;
  readonly #signs: Face | undefined;
  readonly #shaped = new Map<string, Shaped>();
  /** The index in the file of each character used. Its place here gives its id. */
  readonly #used: number[] = [];

  /** A text font is given the font of signs, to take from it what it lacks. */
  constructor(file: FontFile, signs?: Face) {
    this.#file = file;
    this.#signs = signs;
  }

  get isUsed(): boolean {
    return this.#used.length > 0;
  }

  shape(word: string): Shaped {
    let shaped = this.#shaped.get(word);
    if (!shaped) {
      shaped = { codes: '', width: 0 };
      for (const character of word) {
        const { codes, width } = this.#shaped.get(character) ?? this.#add(character);
        shaped.codes += codes;
        shaped.width += width;
      }
      this.#shaped.set(word, shaped);
    }
    return shaped;
  }

  #idOf(nth: number): number {
    const first = this.#signs ? FIRST_TEXT_ID : FIRST_SIGN_ID;
    return first + (Math.floor(nth / IDS_IN_A_ROW) << 8) + (nth % IDS_IN_A_ROW);
  }

  /** A character that has no glyph and no stand-in becomes its code, because PDF/A forbids the empty box. */
  #borrow(character: string): Shaped {
    if (this.#signs && this.#signs.#file.characters.includes(character)) return this.#signs.shape(character);
    const standIn = standInFor(character);
    return this.shape(standIn === character ? `[U+${hex4(character.codePointAt(0)!)}]` : standIn);
  }

  #add(character: string): Shaped {
    const index = this.#file.characters.indexOf(character);
    if (index < 0) return this.#borrow(character);
    const id = this.#idOf(this.#used.push(index) - 1);
    const shaped = { codes: String.fromCharCode(id >> 8, id & 0xff), width: this.#file.widths[index]! };
    this.#shaped.set(character, shaped);
    return shaped;
  }

  /** Writes the font as a CID font (ISO 32000-1, 9.7). Call it after the last `shape`. */
  embed(context: PDFContext): PDFRef {
    const { name, box, ascent, descent, capHeight, characters, glyphs, widths, length, deflated } =
      this.#file;
    const idOf = (nth: number): number => this.#idOf(nth);
    const BaseFont = `DIARIO+${name}`;
    const map = new DataView(new ArrayBuffer(2 * idOf(this.#used.length)));
    for (const [nth, index] of this.#used.entries()) map.setUint16(2 * idOf(nth), glyphs[index]!);
    const program = context.stream(decodeFromBase64(deflated), { Filter: 'FlateDecode', Length1: length });
    const descriptor = context.obj({
      Type: 'FontDescriptor',
      FontName: BaseFont,
      Flags: 4,
      FontBBox: box,
      ItalicAngle: 0,
      Ascent: ascent,
      Descent: descent,
      CapHeight: capHeight,
      StemV: 0,
      FontFile2: context.register(program),
    });
    const descendant = context.obj({
      Type: 'Font',
      Subtype: 'CIDFontType2',
      BaseFont,
      CIDSystemInfo: { Registry: PDFString.of('Adobe'), Ordering: PDFString.of('Identity'), Supplement: 0 },
      FontDescriptor: context.register(descriptor),
      CIDToGIDMap: context.register(context.flateStream(new Uint8Array(map.buffer))),
      W: this.#used.flatMap((index, nth) => [idOf(nth), [widths[index]!]]),
    });
    const unicode = context.flateStream(
      toUnicode(
        this.#used.map((index) => characters[index]!),
        idOf,
      ),
    );
    return context.register(
      context.obj({
        Type: 'Font',
        Subtype: 'Type0',
        BaseFont,
        Encoding: 'Identity-H',
        DescendantFonts: [context.register(descendant)],
        ToUnicode: context.register(unicode),
      }),
    );
  }
}
