// Tells a reprinted diary from an unrelated PDF, by its properties or the words on its first page.
import { latin1 } from '../../signature/bytes.ts';
import { operations } from './content.ts';
import { attempt, type Revision } from './revision.ts';
import { Stream, type Value } from './syntax.ts';
import { readTextString } from './text-string.ts';

const NAME = /diario\s*di\s*sala/i;
const MAX_TEXT = 20_000;

/** The letters of a font's ToUnicode map (ISO 32000-1, 9.10.3), by glyph. */
function lettersOf(pdf: Revision, font: Value): Map<number, number> | undefined {
  const stream = pdf.get(font, 'ToUnicode');
  if (!(stream instanceof Stream)) return undefined;
  const letters = new Map<number, number>();
  const text = latin1(pdf.decode(stream).subarray(0, MAX_TEXT));
  for (const [, kind, body] of text.matchAll(/beginbf(char|range)([^n]*)nd/g)) {
    const codes = [...body!.matchAll(/<([\da-f]+)>/gi)].map(([, hex]) => parseInt(hex!.slice(0, 4), 16));
    const size = kind === 'char' ? 2 : 3;
    for (let at = 0; at + size <= codes.length; at += size) {
      const [first, last, letter] = [codes[at]!, codes[at + size - 2]!, codes[at + size - 1]!];
      for (let step = 0; step <= Math.min(last - first, 255); step++)
        letters.set(first + step, letter + step);
    }
  }
  return letters;
}

function firstPageText(pdf: Revision): string {
  const [page] = pdf.pages();
  let [text, wide] = ['', false];
  let letters: Map<number, number> | undefined;
  for (const [operator, operands] of page ? operations(pdf, page) : []) {
    if (operator === 'Tf') {
      const font = pdf.get(pdf.inherited(page, 'Resources'), 'Font', String(operands[0]).slice(1));
      [letters, wide] = [lettersOf(pdf, font), pdf.get(font, 'Subtype') === '/Type0'];
    }
    for (const shown of /^T[jJ]$/.test(operator) ? operands.flat() : []) {
      if (!(shown instanceof Uint8Array)) continue;
      for (let at = 0; at < shown.length && text.length < MAX_TEXT; at += wide ? 2 : 1) {
        const glyph = wide ? shown[at]! * 256 + shown[at + 1]! : shown[at]!;
        text += String.fromCharCode(letters?.get(glyph) ?? glyph);
      }
    }
    if (text.length >= MAX_TEXT || (operator === 'ET' && NAME.test(text))) break;
  }
  return text;
}

export function looksReprinted(pdf: Revision): boolean {
  const says = (read: () => string): boolean => NAME.test(attempt(read) ?? '');
  const property = (key: string): boolean => says(() => readTextString(pdf.get(pdf.trailer, 'Info', key)));
  return ['Title', 'Creator', 'Producer'].some(property) || says(() => firstPageText(pdf));
}
