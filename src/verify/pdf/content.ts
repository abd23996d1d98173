import { join } from '../../signature/bytes.ts';
import type { Revision } from './revision.ts';
import { Scanner, type Dict, type Value } from './syntax.ts';

/** What a page draws (ISO 32000-1, 7.8.2): each operator with its operands. */
export function* operations(pdf: Revision, page: Dict): Generator<[string, Value[]]> {
  const streams = [pdf.get(page, 'Contents') ?? []].flat().map((part) => pdf.decode(pdf.get(part)));
  pdf.budget.spend(streams.reduce((sum, { length }) => sum + length, 0) / 32);
  const scanner = new Scanner(join(streams.flatMap((part) => [part, Uint8Array.of(0x0a)])), 0, pdf.budget);
  for (let operands: Value[] = []; scanner.more();) {
    const value = scanner.value();
    if (typeof value !== 'string' || value.startsWith('/')) operands.push(value);
    else {
      yield [value, operands];
      operands = [];
    }
  }
}
