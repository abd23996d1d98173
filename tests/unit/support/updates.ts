import { createHash } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { PDFDict, PDFDocument, PDFName, PDFRef, type PDFObject } from 'pdf-lib';
import { signBytes } from '../../../src/signature/algorithms.ts';
import { signedAttributes, writeCms } from '../../../src/signature/cms.ts';
import { createSigner } from '../../../src/signature/signer.ts';
import { START } from './diaries.ts';

export const officeSigner = await createSigner('Ufficio protocollo', START);

const ROOM = 8000;
const RANGE = `[${' '.repeat(40)}]`;

export const stream = (data: string, dict = '') =>
  `<< ${dict} /Length ${data.length} >>\nstream\n${data}\nendstream`;

async function cmsOf(content: Uint8Array) {
  const certificates: [Uint8Array] = [officeSigner.certificate];
  const attributes = await signedAttributes(createHash('sha256').update(content).digest(), certificates);
  return writeCms(attributes, await signBytes(officeSigner.key, attributes), certificates);
}

export type SaveOptions = {
  /** Object streams and a cross-reference stream with a predictor, as Acrobat writes. */
  packed?: boolean;
  trailer?: string;
  /** Text among the objects that the xref does not list. */
  unlisted?: string;
  /** Changes the update's text once it is laid out, and before it is signed. */
  rewrite?: (text: string) => string;
  cms?: (content: Uint8Array) => Uint8Array | Promise<Uint8Array>;
};

/** An incremental update, written by hand so that it can be as honest or as crooked as a test needs. */
export async function beginUpdate(base: Uint8Array) {
  const pdf = await PDFDocument.load(base, { updateMetadata: false });
  const text = Buffer.from(base).toString('latin1');
  const last = (pattern: RegExp) => Number([...text.matchAll(pattern)].at(-1)![1]);
  const root = pdf.context.trailerInfo.Root as PDFRef;
  const objects = new Map<number, string>();
  /** Xref rows given outright: type, then the two fields. */
  const rows = new Map<number, number[]>();
  let size = last(/\/Size (\d+)/g);

  const put = (ref: PDFRef, body: string | PDFObject) => void objects.set(ref.objectNumber, String(body));
  const add = (body: string) => {
    objects.set(size, body);
    return PDFRef.of(size++);
  };
  /** Changes a dictionary of the base file, and writes it again. */
  const edit = (ref: PDFRef, change: Record<string, unknown>) => {
    const dict = pdf.context.lookup(ref, PDFDict);
    for (const [key, value] of Object.entries(change))
      dict.set(PDFName.of(key), pdf.context.obj(value as never));
    put(ref, dict);
  };
  const page = (index = 0) => pdf.getPage(index);
  const form = pdf.catalog.get(PDFName.of('AcroForm')) as PDFRef;
  const fields = () => pdf.catalog.getAcroForm()!.Fields()!.asArray();
  const annotate = (ref: PDFRef, index = 0) =>
    edit(page(index).ref, { Annots: [...(page(index).node.Annots()?.asArray() ?? []), ref] });

  /** A signature field with its widget. Unless `blank`, saving signs it. */
  function addSignature({
    rect = '0 0 0 0',
    extra = '',
    blank = false,
    on = 0,
    kind = 'ETSI.CAdES.detached',
    appearance = stream('1 g 0 0 1 1 re f', '/Type /XObject /Subtype /Form /BBox [0 0 1 1]'),
  } = {}) {
    const look = add(appearance);
    const value = `<< /Filter /Adobe.PPKLite /SubFilter /${kind} /M (D:20261106120000+01'00') /Contents <${'0'.repeat(ROOM)}> /ByteRange ${RANGE} >>`;
    const filled = blank ? '' : `/V ${add(value)} /AP << /N ${look} >>`;
    const field = add(
      `<< /Type /Annot /Subtype /Widget /FT /Sig /T (Firma ${size}) /P ${page(on).ref} /Rect [${rect}] ${filled} ${extra} >>`,
    );
    annotate(field, on);
    edit(form, { Fields: [...fields(), field] });
    return field;
  }

  function pack() {
    const members = [...objects].filter(([, body]) => !/endstream|ByteRange/.test(body));
    let [index, data] = ['', ''];
    members.forEach(([number, body], at) => {
      index += `${number} ${data.length} `;
      data += `${body}\n`;
      objects.delete(number);
      rows.set(number, [2, size, at]);
    });
    const dict = `/Type /ObjStm /N ${members.length} /First ${index.length} /Filter /FlateDecode`;
    add(stream(deflateSync(Buffer.from(index + data, 'latin1')).toString('latin1'), dict));
  }

  function xrefStream(at: number, trailer: string) {
    rows.set(size, [1, at, 0]);
    const sorted = [...rows].sort(([a], [b]) => a - b);
    const plain = sorted.map(([, [type, second, third]]) => [type, second >> 16, second >> 8, second, third]);
    const predicted = plain.flatMap((row, y) => [
      2,
      ...row.map((byte, x) => byte - (plain[y - 1]?.[x] ?? 0)),
    ]);
    const dict = `/Type /XRef /W [1 3 1] /Index [${sorted.map(([number]) => `${number} 1`).join(' ')}] /Size ${size + 1} ${trailer} /Filter /FlateDecode /DecodeParms << /Predictor 12 /Columns 5 >>`;
    return `${size} 0 obj\n${stream(deflateSync(Buffer.from(predicted)).toString('latin1'), dict)}\nendobj`;
  }

  function xrefTable(trailer: string) {
    const pad = (value: number, digits: number) => String(value).padStart(digits, '0');
    const lines = [...rows]
      .sort(([a], [b]) => a - b)
      .map(
        ([number, [type, at, generation]]) =>
          `${number} 1\n${pad(at, 10)} ${pad(generation, 5)} ${'fn'[type]} \n`,
      );
    return `xref\n${lines.join('')}trailer\n<< /Size ${size} ${trailer} >>`;
  }

  async function save({ packed, trailer, unlisted = '', cms = cmsOf, rewrite = String }: SaveOptions = {}) {
    if (packed) pack();
    let out = `${text}\n`;
    for (const [number, body] of objects) {
      rows.set(number, [1, out.length, 0]);
      out += `${number} 0 obj\n${body}\nendobj\n`;
    }
    out += unlisted;
    trailer ??= `/Root ${root} /Info ${pdf.context.trailerInfo.Info} /Prev ${last(/startxref\s+(\d+)/g)}`;
    out += `${packed ? xrefStream(out.length, trailer) : xrefTable(trailer)}\nstartxref\n${out.length}\n%%EOF\n`;
    out = text + rewrite(out.slice(text.length));
    const bytes = Buffer.from(out, 'latin1');
    const start = out.indexOf(`<${'0'.repeat(ROOM)}>`, base.length);
    if (start < 0 || !out.includes(RANGE, start)) return bytes;
    const end = start + ROOM + 2;
    bytes.write(`[0 ${start} ${end} ${bytes.length - end}]`.padEnd(RANGE.length), out.indexOf(RANGE, end));
    const signature = await cms(Buffer.concat([bytes.subarray(0, start), bytes.subarray(end)]));
    bytes.write(Buffer.from(signature).toString('hex'), start + 1);
    return bytes;
  }

  const find = (wanted: (object: PDFObject) => boolean) =>
    pdf.context.enumerateIndirectObjects().find(([, object]) => wanted(object))![0];
  return { pdf, root, form, rows, objects, put, add, edit, page, fields, find, annotate, addSignature, save };
}

export type Update = Awaited<ReturnType<typeof beginUpdate>>;
