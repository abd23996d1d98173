// The compressed parts of an update: object streams (ISO 32000-1, 7.5.7), and how any stream is unpacked.
import { sameBytes, source } from '../../signature/bytes.ts';
import { isPadding } from '../padding.ts';
import type { Revision } from '../pdf/revision.ts';
import { Ref, Stream } from '../pdf/syntax.ts';
import type { Definition } from './definition.ts';
import { demand, StrictScanner } from './strict-scanner.ts';

/** By the platform's zlib, which viewers share and which, unlike fflate, checks the codes and the checksum. */
async function inflatesTo(data: Uint8Array, expected: Uint8Array): Promise<boolean> {
  const stream = new Response(source(data)).body!.pipeThrough(new DecompressionStream('deflate'));
  const output = await new Response(stream).arrayBuffer().catch(() => undefined);
  return !!output && sameBytes(new Uint8Array(output), expected);
}

/** A stream's data, if every viewer unpacks the same. Only a table of so many `columns` may have a predictor. */
export async function decodeStrictly(pdf: Revision, stream: Stream, columns?: number): Promise<Uint8Array> {
  const [parameters = null, ...others] = [pdf.get(stream, 'DecodeParms')].flat();
  if (parameters !== null) {
    demand(parameters instanceof Map && others.length === 0 && stream.dict.has('Filter'), 'one filter');
    const plain: Record<string, number | undefined> = { Columns: columns, Colors: 1, BitsPerComponent: 8 };
    const isUsual = ([key, value]: [string, unknown]): boolean =>
      key === 'Predictor' ? [10, 11, 12, 13, 14, 15].includes(value as number) : value === plain[key];
    demand(columns && parameters.has('Columns') && [...parameters].every(isUsual), 'a PNG predictor');
  }
  const packed = new Stream(new Map([...stream.dict].filter(([key]) => key !== 'DecodeParms')), stream.data);
  const data = pdf.decode(packed);
  if (data === stream.data) return data;
  // Some writers count the line end before `endstream` as data, and browsers refuse what follows the checksum.
  for (let spare = 0; spare <= 2 && isPadding(stream.data.subarray(stream.data.length - spare)); spare++) {
    if (await inflatesTo(stream.data.subarray(0, stream.data.length - spare), data)) return data;
  }
  demand(false, 'sound Flate data');
}

/** Its members, which must follow one another with nothing but blanks in between. */
export async function readObjectStream(pdf: Revision, container: Definition): Promise<Definition[]> {
  const stream = pdf.get(new Ref(container.number, 0));
  demand(stream instanceof Stream && container.keysWithReals.size === 0, 'an object stream');
  const [count, first] = [stream.dict.get('N'), stream.dict.get('First')];
  demand(Number.isInteger(count) && Number.isInteger(first) && !stream.dict.has('Extends'), 'its size');
  const data = await decodeStrictly(pdf, stream);
  const index = new StrictScanner(data.subarray(0, Number(first)), 0, pdf.budget);
  const members: Definition[] = [];
  let end = Number(first);
  const isBlankUpTo = (offset: number): boolean =>
    offset >= end && !new StrictScanner(data.subarray(end, offset), 0, pdf.budget).more();
  while (index.more()) {
    const [number, offset] = [index.integer(), Number(first) + index.integer()];
    demand(number > 0 && isBlankUpTo(offset), 'members in order');
    const scanner = new StrictScanner(data, offset, pdf.budget);
    const value = scanner.value();
    const place = { container: container.number, index: members.length };
    members.push({
      number,
      place,
      value,
      references: scanner.references,
      keysWithReals: scanner.keysWithReals,
    });
    end = scanner.at;
  }
  demand(members.length === count && isBlankUpTo(data.length), 'no other member');
  demand(
    !/\d\d/.test(String.fromCharCode(...data.subarray(Number(first) - 1, Number(first) + 1))),
    'an index that ends',
  );
  return members;
}
