// What may follow a signature: incremental updates (ISO 32000-1, 7.5.6) that only add signatures.
import { find, latin1 } from '../../signature/bytes.ts';
import { Revision } from '../pdf/revision.ts';
import { Malformed, Ref } from '../pdf/syntax.ts';
import { lastXref, type Section } from '../pdf/xref.ts';
import type { Problem } from '../problems.ts';
import type { SignedRange } from '../pdf/byte-ranges.ts';
import { changeBetween } from './allowed-changes.ts';

/**
 * A viewer that finds a fault in the xref rebuilds it from the last definition of each object. So an
 * update may have no fault, and no definition that its xref does not list.
 */
function isConsistent(pdf: Revision, { places, trailer }: Section): boolean {
  const size = Number(trailer.get('Size'));
  for (const [number, place] of places) {
    if (!place) continue;
    if (!(number < size)) return false;
    pdf.get(new Ref(number, 'offset' in place ? place.generation : 0));
  }
  return !trailer.has('XRefStm') && size >= Number(pdf.sections[1]?.trailer.get('Size'));
}

function hasHiddenObject(pdf: Revision, from: number, updates: Section[]): boolean {
  const listed = new Set<number>();
  const endOfHeader = (offset: number): number =>
    offset + find(pdf.bytes.subarray(offset, offset + 64), 'obj');
  for (const { offset, places } of updates) {
    listed.add(endOfHeader(offset));
    for (const place of places.values())
      if (place && 'offset' in place) listed.add(endOfHeader(place.offset));
  }
  for (let at = find(pdf.bytes, 'obj', from); at >= 0; at = find(pdf.bytes, 'obj', at + 1)) {
    pdf.budget.spend();
    if (!listed.has(at) && /\d\s+\d+\s*$/.test(latin1(pdf.bytes.subarray(at - 32, at)))) return true;
  }
  return false;
}

function firstChange(signed: Revision, latest: Revision, ranges: SignedRange[]): Problem | undefined {
  const from = signed.bytes.length;
  const base = latest.sections.findIndex(({ offset }) => offset === signed.sections[0]!.offset);
  if (base === 0) return 'trailing-data';
  if (base < 0) return changeBetween(signed, latest, true) ?? 'structure-changed';
  const updates = latest.sections.slice(0, base).reverse();
  // Each countersigner must have signed a revision that is part of this file's history.
  const signedAt = ranges.map(({ end }) => lastXref(latest.bytes.subarray(0, end))?.offset);
  let [before, floor] = [signed, from];
  for (const update of updates) {
    const after =
      update === latest.sections[0] ? latest : new Revision(latest.bytes, latest.budget, update.offset);
    const change = changeBetween(before, after, update.offset < ranges.at(-1)!.end);
    if (change) return change;
    if (update.offset < floor || !isConsistent(after, update)) return 'structure-changed';
    [before, floor] = [after, update.offset];
  }
  if (!signedAt.slice(1).every((at) => updates.some(({ offset }) => offset === at)))
    return 'structure-changed';
  if (hasHiddenObject(latest, from, updates)) return 'structure-changed';
  const unsignedTail = ranges.at(-1)!.end < latest.bytes.length;
  const sameXref = latest.sections[0]!.offset === signedAt.at(-1);
  return unsignedTail && (sameXref || lastXref(latest.bytes)?.excess) ? 'trailing-data' : undefined;
}

/** What is wrong with the bytes that follow the `signed` revision, if any do. */
export function checkUpdates(
  signed: Revision,
  latest: Revision | undefined,
  ranges: SignedRange[],
  length: number,
): Problem | undefined {
  if (signed.bytes.length === length) return undefined;
  if (!latest) return ranges.at(-1)!.end < length ? 'trailing-data' : 'structure-changed';
  try {
    return firstChange(signed, latest, ranges);
  } catch (error) {
    if (error instanceof Malformed) return 'structure-changed';
    throw error;
  }
}
