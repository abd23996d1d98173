// What a signature widget's appearance (ISO 32000-1, 12.5.5) can draw, and whether it keeps to its rectangle.
import type { Revision } from '../pdf/revision.ts';
import { Ref, Stream, type Dict, type Value } from '../pdf/syntax.ts';
import { decodeStrictly } from './packed-objects.ts';
import { boxOf, IDENTITY, transformed, type Matrix } from './printed-areas.ts';
import { demand, StrictScanner } from './strict-scanner.ts';

/** Annex A, less inline images, whose end each viewer guesses in its own way. */
const PAINTING = new Set(`b B b* B* f F f* s S sh Tj TJ ' "`.split(' '));
const SILENT = new Set(
  `BDC BMC BT c cm CS cs d d0 d1 Do DP EMC ET G g gs h i j J K k l m M MP n q Q re RG rg ri SC sc SCN scn
   T* Tc Td TD Tf TL Tm Tr Ts Tw Tz v w W W* y`.split(/\s+/),
);
const OPERATOR = /^(?!true|false|null)[a-zA-Z'"][\w*]*(?=[ \t\r\n()<>[\]/%]|$)/;
/** In points. Beyond these, viewers' arithmetic no longer agrees on where a box ends. */
export const [SMALLEST, FARTHEST] = [0.01, 100_000];

/** The operators of a content stream. It may not undo the clipping that the viewer set up around it. */
async function operatorsOf(pdf: Revision, stream: Stream): Promise<string[]> {
  const scanner = new StrictScanner(await decodeStrictly(pdf, stream), 0, pdf.budget);
  const used = new Set<string>();
  let depth = 0;
  while (scanner.more()) {
    pdf.budget.spend();
    if (scanner.match(/^%[^\r\n]*(?:[\r\n]|$)/)) {
      demand(
        scanner.at === scanner.bytes.length || scanner.bytes[scanner.at - 1]! <= 0x0d,
        'a short comment',
      );
      continue;
    }
    const [operator] = scanner.match(OPERATOR, 8) ?? [];
    if (!operator) scanner.value();
    else {
      demand(PAINTING.has(operator) || SILENT.has(operator), 'a known operator');
      depth += operator === 'q' ? 1 : operator === 'Q' ? -1 : 0;
      demand(depth >= 0 && depth <= 28, 'saves and restores in pairs');
      used.add(operator);
    }
  }
  demand(scanner.references.length === 0, 'no reference');
  return [...used];
}

/** Every stream that an appearance can draw with, and whether it holds operators. */
function resourceStreams(pdf: Revision, forms: Stream[]): Map<Stream, boolean> {
  const streams = new Map<Stream, boolean>(forms.map((form) => [form, true]));
  const seen = new Set<Value>();
  for (const pending: Value[] = [...forms]; pending.length > 0;) {
    pdf.budget.spend();
    const item = pending.pop()!;
    const value = item instanceof Ref ? pdf.get(item) : item;
    if (seen.has(value)) continue;
    seen.add(value);
    const dict = value instanceof Stream ? value.dict : value;
    if (value instanceof Stream && !streams.has(value)) {
      streams.set(value, pdf.get(value, 'Subtype') === '/Form' || value.dict.has('BBox'));
    }
    if (!(dict instanceof Map || Array.isArray(dict))) continue;
    for (const inner of dict.values()) pending.push(inner);
    for (const glyph of (dict instanceof Map && pdf.dict(dict, 'CharProcs')?.values()) || []) {
      const procedure = pdf.get(glyph);
      if (procedure instanceof Stream) streams.set(procedure, true);
    }
  }
  return streams;
}

/** Viewers fit an appearance's box to the widget's rectangle. With no true box, some draw it unclipped. */
function hasTrueBox(pdf: Revision, form: Stream): boolean {
  const matrix = form.dict.get('Matrix') ?? IDENTITY;
  const numbers = pdf.list(matrix);
  const isNear = (value: Value): boolean => typeof value === 'number' && Math.abs(value) <= FARTHEST;
  const sides = pdf.list(form, 'BBox');
  if (numbers.length !== 6 || sides.length !== 4 || ![...numbers, ...sides].every(isNear)) return false;
  const box = boxOf(pdf, sides);
  return [box, transformed(box, numbers as Matrix)].every(
    (each) => each.every(isNear) && Math.min(each[2] - each[0], each[3] - each[1]) >= SMALLEST,
  );
}

/** `blank` draws nothing, `confined` only inside the widget's rectangle, and `loose` perhaps anywhere. */
export async function appearanceOf(pdf: Revision, widget: Dict): Promise<'blank' | 'confined' | 'loose'> {
  const forms = [...(pdf.dict(widget, 'AP')?.values() ?? [])]
    .map((look) => pdf.get(look))
    .flatMap((look) => (look instanceof Map ? [...look.values()].map((state) => pdf.get(state)) : [look]));
  if (widget.has('AP') && !pdf.get(widget, 'AP', 'N')) return 'loose';
  if (!forms.every((form) => form instanceof Stream)) return 'loose';
  const own: string[] = [];
  for (const form of forms) own.push(...(await operatorsOf(pdf, form)));
  // Poppler gives an empty appearance all the form's resources. Only these two operators could run one.
  if (!own.some((operator) => PAINTING.has(operator) || operator === 'Do' || operator === 'gs'))
    return 'blank';
  let painting = false;
  for (const [stream, hasOperators] of resourceStreams(pdf, forms)) {
    if (pdf.get(stream, 'Subtype') === '/Image') painting = true;
    if (hasOperators && (await operatorsOf(pdf, stream)).some((operator) => PAINTING.has(operator)))
      painting = true;
  }
  if (!painting) return 'blank';
  return forms.every((form) => hasTrueBox(pdf, form)) ? 'confined' : 'loose';
}
