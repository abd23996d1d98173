// The only bytes that may follow a signature. Each incremental update (ISO 32000-1, 7.5.6) must be:
//
//   update = object* (table trailer | xref-stream) "startxref" offset "%%EOF"
//   object = number generation "obj" value ["stream" data "endstream"] "endobj"
//
// Every byte is read, in order, so nothing can lie in between for another reader to find.
import { find } from '../../signature/bytes.ts';
import { isPadding } from '../padding.ts';
import { hasLandmarks } from '../pdf/landmarks.ts';
import { Revision } from '../pdf/revision.ts';
import { Ref, Stream, type Budget, type Dict } from '../pdf/syntax.ts';
import { checkCrossReference } from './cross-reference.ts';
import type { Definition } from './definition.ts';
import { demand, StrictScanner } from './strict-scanner.ts';

const ROW_BYTES = 20;
const ROW = /^\d{10} \d{5} [nf](?: \r| \n|\r\n)/;
/** They move a stream's data to another file. Some viewers also read `F` and `DP` as Filter and DecodeParms. */
const UNCLEAR_STREAM_KEYS = ['F', 'DP', 'FFilter', 'FDecodeParms'];

/** Blanks, and the one-line comment with which some programs name themselves. */
function skipGap(scanner: StrictScanner): void {
  scanner.more();
  const start = scanner.at;
  scanner.match(/^%[ -~\xa1-\xfe]{0,200}[\r\n]/);
  demand(!hasLandmarks(scanner.bytes.subarray(start, scanner.at)), 'a harmless comment');
  scanner.more();
}

/** Up to the first `endstream`, which is where a viewer that distrusts `Length` stops. */
function readStream(scanner: StrictScanner, dict: Dict): Stream {
  demand(scanner.match(/^\r?\n/, 2), 'a line end after stream');
  const [start, end] = [scanner.at, find(scanner.bytes, 'endstream', scanner.at)];
  demand(end >= 0 && !UNCLEAR_STREAM_KEYS.some((key) => dict.has(key)), 'a plain stream');
  scanner.at = end;
  return new Stream(dict, scanner.bytes.subarray(start, end));
}

function readObject(bytes: Uint8Array, offset: number, budget: Budget): Definition & { end: number } {
  const scanner = new StrictScanner(bytes, offset, budget);
  const header = scanner.match(/^([1-9]\d{0,6}) (\d{1,5}) obj(?=[ \t\r\n(<[/])/, 24);
  demand(header, 'an object');
  const start = scanner.at;
  let value = scanner.value();
  if (value instanceof Map && scanner.take('stream')) value = readStream(scanner, value);
  demand(!hasLandmarks(bytes.subarray(start, scanner.at)), 'no object inside an object');
  if (value instanceof Stream) demand(scanner.match(/^endstream(?=\s)/, 12), 'endstream');
  scanner.more();
  demand(scanner.match(/^endobj(?=[ \r\n])/, 8), 'endobj');
  const [number, generation] = [Number(header[1]), Number(header[2])];
  const { references, keysWithReals, at: end } = scanner;
  return { number, place: { offset, generation }, value, references, keysWithReals, end };
}

/** A stream's `Length`, which may be an object of the same update, must end at its `endstream`. */
function checkLength({ value, keysWithReals }: Definition, objects: Map<number, Definition>): void {
  if (!(value instanceof Stream)) return;
  const given = value.dict.get('Length');
  const apart = given instanceof Ref ? objects.get(given.number) : undefined;
  const length = apart ? apart.value : given;
  demand(!keysWithReals.has('Length') && !apart?.keysWithReals.size, 'a whole length');
  demand(typeof length === 'number' && Number.isInteger(length) && length >= 0, 'a length');
  const rest = value.data.subarray(length);
  demand(
    length <= value.data.length && rest.length <= 3 && isPadding(rest) && !rest.includes(0),
    'the true length',
  );
}

/** 7.5.4 and 7.5.5, with rows of exactly 20 bytes, which some viewers count rather than read. */
function skipTable(scanner: StrictScanner, budget: Budget): void {
  do {
    const subsection = scanner.match(/^\d{1,7} ([1-9]\d{0,6}) ?(?:\r\n|\r|\n)/, 24);
    demand(subsection, 'a subsection');
    budget.spend(Number(subsection[1]));
    for (let row = 0; row < Number(subsection[1]); row++) demand(scanner.match(ROW, ROW_BYTES), 'a row');
  } while (!scanner.match(/^[\r\n]{0,2}trailer(?=[ \r\n<])/, 12));
  const start = scanner.at;
  scanner.value();
  demand(!hasLandmarks(scanner.bytes.subarray(start, scanner.at)), 'one trailer');
  demand(scanner.keysWithReals.size === 0, 'whole numbers');
}

const isXref = ({ value }: Definition): boolean =>
  value instanceof Stream && value.dict.get('Type') === '/XRef';

/** The revision that the next update of `file` makes of `before`. Throws Malformed if it breaks the grammar. */
export async function readUpdate(file: Uint8Array, before: Revision): Promise<Revision> {
  const { budget } = before;
  const scanner = new StrictScanner(file, before.bytes.length, budget);
  const objects = new Map<number, Definition>();
  // The file may have been padded in transit before it was signed again.
  while (scanner.more() && file[scanner.at] === 0) scanner.at++;
  let section: number | undefined;
  while (section === undefined) {
    skipGap(scanner);
    const offset = scanner.at;
    if (scanner.match(/^xref ?(?:\r\n|\r|\n)/, 8)) {
      skipTable(scanner, budget);
      section = offset;
    } else {
      const object = readObject(file, offset, budget);
      demand(!objects.has(object.number), 'each object once');
      objects.set(object.number, object);
      scanner.at = object.end;
      if (isXref(object)) section = offset;
    }
  }
  skipGap(scanner);
  demand(/[\r\n]/.test(String.fromCharCode(file[scanner.at - 1]!)), 'startxref on its own line');
  const ending = scanner.match(/^startxref ?[\r\n]{1,2}(\d{1,10}) ?[\r\n]{1,2}%%EOF/);
  demand(ending && Number(ending[1]) === section, 'startxref, at this section');
  for (const object of objects.values()) checkLength(object, objects);
  const after = new Revision(file.subarray(0, scanner.at), budget, section);
  await checkCrossReference(before, after, [...objects.values()]);
  return after;
}
