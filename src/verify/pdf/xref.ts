// Cross-reference tables and streams (ISO 32000-1, 7.5.4 and 7.5.8).
import { latin1 } from '../../signature/bytes.ts';
import { Malformed, type Budget, type Dict, type Scanner, type Value } from './syntax.ts';

/** Where an object is: at an offset, inside an object stream, or (null) freed. */
export type Place = { offset: number; generation: number } | { container: number; index: number } | null;

/** `freed` has the generation that each freed number must take if it is used again. */
type Rows = { places: Map<number, Place>; freed: Map<number, number> };

export type Section = Rows & { offset: number; trailer: Dict };

const TAIL = 1024;

/** The last `startxref`: the offset that it gives, and how many bytes follow its `%%EOF` line. */
export function lastXref(bytes: Uint8Array): { offset: number; excess: number } | undefined {
  const tail = latin1(bytes.subarray(-TAIL));
  const last = [...tail.matchAll(/startxref\s+(\d+)\s+%%EOF[\r\n]{0,2}/g)].at(-1);
  return last && { offset: Number(last[1]), excess: tail.length - last.index - last[0].length };
}

/** Reads on from just after the keyword `xref`. */
export function readTable(scanner: Scanner, budget: Budget): Omit<Section, 'offset'> {
  const { places, freed }: Rows = { places: new Map(), freed: new Map() };
  while (!scanner.take('trailer')) {
    const [first, count] = [scanner.integer(), scanner.integer()];
    budget.spend(1 + 4 * count);
    for (let number = first; number < first + count; number++) {
      const place = { offset: scanner.integer(), generation: scanner.integer() };
      const free = scanner.take('f');
      if (!free) scanner.expect('n');
      if (places.has(number)) throw new Malformed(`object ${number} listed twice`);
      places.set(number, free ? null : place);
      if (free) freed.set(number, place.generation);
    }
  }
  const trailer = scanner.value();
  if (!(trailer instanceof Map)) throw new Malformed('no trailer');
  return { places, freed, trailer };
}

function counts(value: Value | undefined): number[] {
  if (Array.isArray(value) && value.every((each) => Number.isSafeInteger(each) && (each as number) >= 0)) {
    return value as number[];
  }
  throw new Malformed('bad cross-reference stream');
}

export function readRows(dict: Dict, data: Uint8Array, budget: Budget): Rows {
  const widths = counts(dict.get('W'));
  const ranges = counts(dict.get('Index') ?? [0, dict.get('Size') ?? null]);
  const { places, freed }: Rows = { places: new Map(), freed: new Map() };
  let at = 0;
  const field = (width = 0): number => {
    if (width > 8 || at + width > data.length) throw new Malformed('short cross-reference stream');
    return data.subarray(at, (at += width)).reduce((value, byte) => value * 256 + byte, 0);
  };
  for (let range = 0; range < ranges.length; range += 2) {
    const [first = 0, count = 0] = ranges.slice(range, range + 2);
    budget.spend(4 * count);
    for (let number = first; number < first + count; number++) {
      const [type, second, third] = [widths[0] ? field(widths[0]) : 1, field(widths[1]), field(widths[2])];
      if (places.has(number)) throw new Malformed(`object ${number} listed twice`);
      if (type > 2) throw new Malformed(`object ${number} is of no known kind`);
      if (type === 0) freed.set(number, third);
      if (type === 1) places.set(number, { offset: second, generation: third });
      else places.set(number, type === 2 ? { container: second, index: third } : null);
    }
  }
  if (at < data.length) throw new Malformed('long cross-reference stream');
  return { places, freed };
}
