import { bytesToHex } from '@noble/hashes/utils.js';
import { PDFHexString, PDFName, PDFObject, PDFString } from 'pdf-lib';
import type { PDFDocument, PDFPage, PDFRef } from 'pdf-lib';
import { formatIso } from '../base/time.ts';
import type { Stamp } from '../diary/types.ts';
import { signBytes } from './algorithms.ts';
import { ascii, digest } from './bytes.ts';
import { signedAttributes, writeCms } from './cms.ts';
import { APPLICATION } from './application.ts';
import type { Signer } from './signer.ts';

export type SignOptions = {
  /** The device's time, which the signature claims. */
  time: Stamp;
  page: PDFPage;
  /** The visible block: left, bottom, right, top. */
  rect: [number, number, number, number];
  /** A form XObject that draws the block. Leave it out if the page draws the block itself. */
  appearance?: PDFRef;
};

/** Room that is filled in after saving. It notes where it was written, so no text can be mistaken for it. */
class Blank extends PDFObject {
  start = 0;
  readonly size: number;

  constructor(size: number) {
    super();
    this.size = size;
  }

  override sizeInBytes(): number {
    return this.size;
  }

  override copyBytesInto(_: Uint8Array, offset: number): number {
    this.start = offset;
    return this.size;
  }
}

/** ISO 32000-1, 7.9.4: D:20261220090507+01'00' */
function pdfDate(time: Stamp): PDFString {
  const iso = formatIso(time);
  return PDFString.of(`D:${iso.slice(0, 19).replace(/\D/g, '')}${iso.slice(-6).replace(':', "'")}'`);
}

function addField(pdf: PDFDocument, value: PDFRef, { page, rect, appearance }: SignOptions): void {
  const { context } = pdf;
  const BBox = [0, 0, rect[2] - rect[0], rect[3] - rect[1]];
  // PDF/A wants every widget to have an appearance, and to be printed.
  const N = appearance ?? context.register(context.stream('', { Type: 'XObject', Subtype: 'Form', BBox }));
  const [print, locked] = [4, 128];
  const field = context.register(
    context.obj({
      Type: 'Annot',
      Subtype: 'Widget',
      FT: 'Sig',
      T: PDFString.of('Firma della postazione'),
      V: value,
      F: print | locked,
      P: page.ref,
      Rect: rect,
      AP: { N },
    }),
  );
  page.node.addAnnot(field);
  // SigFlags 3: the file has signatures, and may only be appended to.
  pdf.catalog.set(PDFName.of('AcroForm'), context.register(context.obj({ Fields: [field], SigFlags: 3 })));
}

/** Hashes all but `start..end`, by closing the gap for a moment rather than copying a large file. */
async function digestAround(bytes: Uint8Array, start: number, end: number): Promise<Uint8Array> {
  const length = bytes.length - (end - start);
  const hash = await digest('SHA-256', bytes.copyWithin(start, end).subarray(0, length));
  bytes.copyWithin(end, start, length);
  return hash;
}

/** Saves a finished document under a PAdES B-B signature (ISO 32000-1, 12.8.1) that covers all of it. */
export async function signPdf(
  pdf: PDFDocument,
  signer: Signer,
  options: SignOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const certificates: [Uint8Array, ...Uint8Array[]] = [signer.certificate, ...signer.chain];
  // The CMS holds each certificate and its hash, the issuer's name, and a signature of up to 8192 bits.
  const room = certificates.reduce((sum, each) => sum + each.length + 40, signer.certificate.length + 1400);
  const [range, contents] = [new Blank(40), new Blank(2 * room + 2)];
  const value = pdf.context.obj({
    Type: 'Sig',
    Filter: 'Adobe.PPKLite',
    SubFilter: 'ETSI.CAdES.detached',
    Name: PDFHexString.fromText(signer.name),
    M: pdfDate(options.time),
    Prop_Build: { App: { Name: APPLICATION } },
    ByteRange: range,
    Contents: contents,
  });
  addField(pdf, pdf.context.register(value), options);
  const bytes = await pdf.save({
    useObjectStreams: false,
    updateFieldAppearances: false,
    objectsPerTick: Infinity,
  });

  const [start, end] = [contents.start, contents.start + contents.size];
  bytes.set(ascii(`[0 ${start} ${end} ${bytes.length - end}]`.padEnd(range.size)), range.start);
  const attributes = await signedAttributes(await digestAround(bytes, start, end), certificates);
  const cms = writeCms(attributes, await signBytes(signer.key, attributes), certificates);
  if (cms.length > room) throw new Error('La chiave è troppo lunga per firmare. Usa quella del dispositivo.');
  bytes.set(ascii(`<${bytesToHex(cms).padEnd(2 * room, '0')}>`), start);
  return bytes as Uint8Array<ArrayBuffer>;
}
