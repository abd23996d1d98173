// What a PDF carries beside its pages: associated files (ISO 19005-3, 6.8).
import { PDFHexString, PDFName, PDFString, type PDFContext, type PDFDocument, type PDFRef } from 'pdf-lib';
import { deflate } from '../base/bytes.ts';
import type { PackedFile } from '../diary/files.ts';

/** The data that the pages are made from. `name` is in ASCII. */
export type Attachment = { name: string; description: string; json: unknown };

/** A file that travels with them. */
export type CarriedFile = { name: string; description: string; packed: PackedFile };

const MEDIA_TYPES = new Map([
  ['gpx', 'application/gpx+xml'],
  ['kml', 'application/vnd.google-earth.kml+xml'],
  ['kmz', 'application/vnd.google-earth.kmz'],
  ['jpg', 'image/jpeg'],
  ['jpeg', 'image/jpeg'],
  ['png', 'image/png'],
  ['webp', 'image/webp'],
  ['heic', 'image/heic'],
  ['pdf', 'application/pdf'],
]);

const mediaType = (name: string): string =>
  MEDIA_TYPES.get(name.split('.').at(-1)!.toLowerCase()) ?? 'application/octet-stream';

function embed(
  context: PDFContext,
  { deflated, size }: Omit<PackedFile, 'sha256'>,
  Subtype: string,
  date: Date,
): PDFRef {
  const Params = { Size: size, ModDate: PDFString.fromDate(date) };
  return context.register(
    context.stream(deflated, { Type: 'EmbeddedFile', Subtype, Filter: 'FlateDecode', Params }),
  );
}

export async function attach(
  { context, catalog }: PDFDocument,
  data: Attachment,
  files: CarriedFile[],
  date: Date,
): Promise<void> {
  const specify = (
    { name, description }: Attachment | CarriedFile,
    stream: PDFRef,
    AFRelationship: string,
  ): PDFRef =>
    context.register(
      context.obj({
        Type: 'Filespec',
        // pdf-lib does not escape a literal string's brackets.
        F: /^[\w .-]+$/.test(name) ? PDFString.of(name) : PDFHexString.fromText(name),
        UF: PDFHexString.fromText(name),
        Desc: PDFHexString.fromText(description),
        EF: { F: stream, UF: stream },
        AFRelationship,
      }),
    );

  const json = new TextEncoder().encode(JSON.stringify(data.json));
  const source = embed(
    context,
    { deflated: await deflate(json), size: json.length },
    'application/json',
    date,
  );
  const listed: [name: string, specification: PDFRef][] = [[data.name, specify(data, source, 'Source')]];

  const streams = new Map<string, PDFRef>();
  for (const file of files) {
    const stream = streams.get(file.packed.sha256) ?? embed(context, file.packed, mediaType(file.name), date);
    streams.set(file.packed.sha256, stream);
    listed.push([file.name, specify(file, stream, 'Supplement')]);
  }
  // A name tree is sorted by its keys' bytes (ISO 32000-1, 7.9.6), but qpdf searches it by their text. The two
  // orders agree only if every key has the same encoding.
  const keyOf = files.length > 0 ? PDFHexString.fromText : PDFString.of;
  const Names = listed
    .toSorted(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([name, specification]) => [keyOf(name), specification]);
  catalog.set(PDFName.of('Names'), context.obj({ EmbeddedFiles: { Names } }));
  catalog.set(PDFName.of('AF'), context.obj(listed.map(([, specification]) => specification)));
}
