// An update's cross-reference section must list exactly the objects that the update defines. A viewer
// that follows it and one that rebuilds it from the raw bytes then find the same document.
import type { Revision } from '../pdf/revision.ts';
import { Ref, Stream, type Dict, type Value } from '../pdf/syntax.ts';
import type { Place } from '../pdf/xref.ts';
import type { Definition } from './definition.ts';
import { readObjectStream, decodeStrictly } from './packed-objects.ts';
import { demand } from './strict-scanner.ts';

const TRAILER_KEYS = ['Size', 'Prev', 'Root', 'Info', 'ID', 'DocChecksum'];
const XREF_STREAM_KEYS = [...TRAILER_KEYS, 'Type', 'W', 'Index', 'Length', 'DL', 'Filter', 'DecodeParms'];
/** Where a rewritten object may spell a whole number as `1.0`: coordinates and colours. */
const MEASURES = /^(?:\w+Box|Rect|Matrix|Border|BC|BG)$/;
/** Numbers that an update may skip. Viewers give up, at different points, on a table with millions. */
const SPARE_NUMBERS = 10_000;

const generationOf = (place: NonNullable<Place>): number => ('offset' in place ? place.generation : 0);
const samePlace = (a: Place | undefined, b: Place): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Some viewers ignore a reference's generation, and some rebuild the file when one leads nowhere. */
function leadsSomewhere(pdf: Revision, reference: Value | undefined): reference is Ref {
  const place = reference instanceof Ref && pdf.placeOf(reference.number);
  return !!place && generationOf(place) === reference.generation;
}

function checkTrailer(before: Revision, after: Revision, keys: string[]): void {
  const { trailer, places } = after.sections[0]!;
  demand(
    [...trailer.keys()].every((key) => keys.includes(key)),
    'a plain trailer',
  );
  demand(trailer.get('Prev') === before.sections[0]!.offset, 'the previous section');
  const [root, oldRoot] = [trailer.get('Root'), before.trailer.get('Root')];
  demand(
    leadsSomewhere(after, root) && oldRoot instanceof Ref && root.number === oldRoot.number,
    'one catalog',
  );
  demand(!trailer.has('Info') || leadsSomewhere(after, trailer.get('Info')), 'the information dictionary');
  const [size, oldSize] = [trailer.get('Size'), Number(before.trailer.get('Size'))];
  demand(typeof size === 'number' && Number.isInteger(size), 'a size');
  demand(size >= oldSize && size <= oldSize + places.size + SPARE_NUMBERS, 'a likely size');
  demand([...places.keys()].every((number) => number < size) && !places.get(0), 'numbers within the size');
}

/** 7.5.8.2, with nothing indirect and nothing left to a viewer's defaults. */
function checkXrefStream({ references, keysWithReals }: Definition, dict: Dict): void {
  demand(keysWithReals.size === 0 && references.length === (dict.has('Info') ? 2 : 1), 'direct entries');
  const [widths, ranges] = [dict.get('W'), dict.get('Index') ?? []] as [number[], number[]];
  demand(widths.length === 3 && widths[0] === 1 && widths[1]! > 0 && widths[2]! <= 4, 'usual widths');
  const ascends = (first: number, at: number): boolean =>
    at % 2 === 1 ? first > 0 : at === 0 || first >= ranges[at - 2]! + ranges[at - 1]!;
  demand(ranges.length % 2 === 0 && ranges.every(ascends), 'subsections in order');
}

function checkDefinition(before: Revision, after: Revision, object: Definition): void {
  const { number, place, value, references, keysWithReals } = object;
  const earlier = before.placeOf(number);
  const least = before.sections.find(({ freed }) => freed.has(number))?.freed.get(number) ?? 0;
  const generation = generationOf(place);
  demand(generation >= (earlier ? generationOf(earlier) : least), 'the next generation');
  demand(generation < 65_535 && !(value instanceof Ref), 'an object in use');
  demand(
    references.every((each) => leadsSomewhere(after, each)),
    'references to objects',
  );
  demand(!earlier || [...keysWithReals].every((key) => MEASURES.test(key)), 'whole numbers');
  // A viewer that rebuilds the file takes any catalog or cross-reference stream that it meets.
  const dict = value instanceof Stream ? value.dict : value;
  const type = dict instanceof Map ? dict.get('Type') : undefined;
  demand(!(type instanceof Ref), 'a direct type');
  demand(type !== '/Catalog' || number === (after.trailer.get('Root') as Ref).number, 'one catalog');
  demand(
    type !== '/XRef' || (!earlier && 'offset' in place && place.offset === after.sections[0]!.offset),
    'one section',
  );
}

/** Throws Malformed unless the newest section of `after` is an exact index of `objects`. */
export async function checkCrossReference(
  before: Revision,
  after: Revision,
  objects: Definition[],
): Promise<void> {
  const { places, trailer, offset } = after.sections[0]!;
  const xref = objects.find(({ place }) => 'offset' in place && place.offset === offset);
  checkTrailer(before, after, xref ? XREF_STREAM_KEYS : TRAILER_KEYS);
  if (xref) {
    checkXrefStream(xref, trailer);
    const { data } = xref.value as Stream;
    const columns = (trailer.get('W') as number[]).reduce((sum, width) => sum + width);
    await decodeStrictly(
      after,
      new Stream(trailer, data.subarray(0, Number(trailer.get('Length')))),
      columns,
    );
  }

  const defined = new Map(objects.map((object) => [object.number, object]));
  for (const container of objects) {
    if (!(container.value instanceof Stream) || container.value.dict.get('Type') !== '/ObjStm') continue;
    for (const member of await readObjectStream(after, container)) {
      demand(!defined.has(member.number), 'each object once');
      defined.set(member.number, member);
    }
  }
  for (const object of defined.values()) {
    // A cross-reference stream need not list itself.
    const unlisted = object === xref && !places.has(object.number);
    demand(
      unlisted || samePlace(places.get(object.number), object.place),
      `object ${object.number} in the xref`,
    );
    checkDefinition(before, after, object);
  }
  for (const [number, place] of places) {
    demand(!place || defined.has(number) || samePlace(place, before.placeOf(number)), `object ${number}`);
  }
}
