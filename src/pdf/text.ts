import { COLORS, type Color } from './colors.ts';
import { Face, type Fonts, type Shaped } from './font.ts';
import { withoutInvisibleMarks } from './stand-ins.ts';

export type Style = { size?: number; bold?: boolean; color?: Color; align?: 'left' | 'center' | 'right' };

export type Paragraph = string | (Style & { text: string });

/** One paragraph, or several that each start on a new line. */
export type Text = Paragraph | Paragraph[];

/** A line ready to draw. `width` and `height` are in points. */
export type Line = Required<Style> & { codes: string; width: number; height: number };

const BODY: Required<Style> = { size: 9, bold: false, color: COLORS.ink, align: 'left' };
const LEADING = 1.32;
const LINE_BREAK = /\r\n|[\n\r\v\f\u0085\u2028\u2029]/;
const SHORT = /^[ -~\xa0-\xac\xae-\xff]{0,48}$/;
const SPACE = /[ \t]/;

export const heightOf = (lines: Line[]): number => lines.reduce((sum, { height }) => sum + height, 0);

/** Fills lines of at most `limit` thousandths. A word that no line can hold breaks between characters. */
function fill(face: Face, text: string, limit: number): Shaped[] {
  const lines: Shaped[] = [];
  const space = face.shape(' ');
  let line: Shaped | undefined;
  const append = ({ codes, width }: Shaped): void => {
    if (line && line.width + width <= limit) {
      line.codes += codes;
      line.width += width;
    } else lines.push((line = { codes, width }));
  };
  for (const word of text.split(SPACE)) {
    const shaped = face.shape(word);
    const long = shaped.width > limit;
    if (line && line.width + space.width + (long ? limit / 2 : shaped.width) <= limit) append(space);
    else if (line && !word) continue;
    else line = undefined;
    if (long) for (const character of word) append(face.shape(character));
    else append(shaped);
  }
  return lines;
}

/** Labels, names and dates repeat on every row, so a short plain text is looked up whole. */
function breakLines(face: Face, text: string, limit: number): Shaped[] {
  const whole = SHORT.test(text) && face.shape(text);
  if (whole && whole.width <= limit) return [whole];
  return withoutInvisibleMarks(text)
    .normalize('NFC')
    .split(LINE_BREAK)
    .flatMap((part) => fill(face, part, limit));
}

/** Turns text into lines, for one document. */
export class Typesetter {
  readonly regular: Face;
  readonly bold: Face;
  readonly signs: Face;

  constructor(fonts: Fonts) {
    this.signs = new Face(fonts.signs);
    this.regular = new Face(fonts.regular, this.signs);
    this.bold = new Face(fonts.bold, this.signs);
  }

  /** Keeps every visible character and every line break. */
  wrap(text: Text, width: number, base: Style = {}): Line[] {
    const lines: Line[] = [];
    for (const paragraph of Array.isArray(text) ? text : [text]) {
      const own: Style & { text: string } = typeof paragraph === 'string' ? { text: paragraph } : paragraph;
      const size = own.size ?? base.size ?? BODY.size;
      const bold = own.bold ?? base.bold ?? BODY.bold;
      const color = own.color ?? base.color ?? BODY.color;
      const align = own.align ?? base.align ?? BODY.align;
      const height = size * LEADING;
      for (const shaped of breakLines(bold ? this.bold : this.regular, own.text, (width * 1000) / size)) {
        lines.push({
          codes: shaped.codes,
          width: (shaped.width * size) / 1000,
          height,
          size,
          bold,
          color,
          align,
        });
      }
    }
    return lines;
  }

  /** The width of the text's longest line, unwrapped. */
  measure(text: Text, style?: Style): number {
    return this.wrap(text, Infinity, style).reduce((widest, { width }) => Math.max(widest, width), 0);
  }

  /** At most `count` lines, ending in "…" if there were more. Only for text that is printed whole elsewhere. */
  abridge(text: string, width: number, count: number, style: Style = {}): Line[] {
    const flat = text.replace(/\s+/g, ' ');
    const whole = this.wrap(flat, width, style);
    if (whole.length <= count) return whole;
    const [dots] = this.wrap('…', width, style) as [Line];
    const lines = this.wrap(flat, width - dots.width, style).slice(0, count);
    const last = lines.pop()!;
    return [...lines, { ...last, codes: last.codes + dots.codes, width: last.width + dots.width }];
  }
}
