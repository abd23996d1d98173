// Finds signatures in a PDF's raw bytes. Unlike a walk from the catalog, this still finds one that a
// later revision has dropped from the form, or whose cross-reference table is damaged.
import { find, join, sameBytes } from '../../signature/bytes.ts';
import { MAX_SIGNATURES } from '../cms.ts';
import { attempt, type Revision } from './revision.ts';
import { Scanner, type Budget, type Dict, type Value } from './syntax.ts';
import { Rejection } from '../problems.ts';

/** A signature covers the file up to `end`, but for the gap that holds `contents`. */
export type SignedRange = { gapStart: number; gapEnd: number; end: number; contents: Uint8Array };

const KEY = '/ByteRange';

/** ISO 32000-1, 12.8.1, as PAdES narrows it: from the first byte, with one gap. */
function boundsOf(byteRange: Value | undefined): Omit<SignedRange, 'contents'> | undefined {
  if (!Array.isArray(byteRange) || byteRange.length !== 4 || !byteRange.every(Number.isSafeInteger)) return;
  const [start, gapStart, gapEnd, rest] = byteRange as [number, number, number, number];
  if (start !== 0 || gapStart <= 0 || gapEnd <= gapStart || rest <= 0) return;
  return { gapStart, gapEnd, end: gapEnd + rest };
}

function rangeAt(bytes: Uint8Array, at: number, budget: Budget): SignedRange | undefined {
  const bounds = boundsOf(new Scanner(bytes.subarray(at, at + 256), KEY.length, budget).value());
  if (!bounds || at >= bounds.end || bytes[bounds.gapStart] !== '<'.charCodeAt(0)) return undefined;
  // The gap must be one hex string and nothing more, or unsigned objects could hide in it.
  const gap = new Scanner(bytes, bounds.gapStart, budget);
  const contents = gap.value();
  return contents instanceof Uint8Array && gap.at === bounds.gapEnd ? { ...bounds, contents } : undefined;
}

export type Ranges = {
  /** The oldest first. A range may end past the end of a file that was cut. */
  ranges: SignedRange[];
  /** Some byte range fits nothing: it is a signature that a rewrite has moved, or just text. */
  misfits: boolean;
};

export function findRanges(bytes: Uint8Array, budget: Budget): Ranges {
  let misfits = false;
  const ranges = new Map<string, SignedRange>();
  for (let at = find(bytes, KEY); at >= 0; at = find(bytes, KEY, at + 1)) {
    budget.spend(100);
    const range = attempt(() => rangeAt(bytes, at, budget));
    if (range) ranges.set(`${range.gapStart} ${range.end}`, range);
    else misfits = true;
    if (ranges.size > MAX_SIGNATURES) throw new Rejection('too-complex');
  }
  return { ranges: [...ranges.values()].sort((a, b) => a.end - b.end), misfits };
}

/** Whether a signature dictionary is the one that a range belongs to. */
export function isValueOf(pdf: Revision, value: Dict, range: SignedRange): boolean {
  const [bounds, contents] = [boundsOf(pdf.get(value, 'ByteRange')), value.get('Contents')];
  const sameBounds = bounds?.gapStart === range.gapStart && bounds.end === range.end;
  return sameBounds && contents instanceof Uint8Array && sameBytes(contents, range.contents);
}

export const signedBytes = (bytes: Uint8Array, { gapStart, gapEnd, end }: SignedRange): Uint8Array =>
  join([bytes.subarray(0, gapStart), bytes.subarray(gapEnd, end)]);
