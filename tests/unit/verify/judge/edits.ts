// What an office does to a signed diary, and what a forger might.
import { PDFArray, PDFDict, PDFName, PDFRawStream, PDFRef, PDFString } from 'pdf-lib';
import { stream, type SaveOptions, type Update } from '../../support/updates.ts';

/** `box` is a free place in the space for countersigning, on the second page. */
export type Edit = (update: Update, box: string) => SaveOptions | void;

const FONT = '/Resources << /Font << /H << /Type /Font /Subtype /Type1 /BaseFont /Helvetica >> >> >>';
const STAMP = 'q 0.8 g 0 0 100 30 re f 0 g BT /H 9 Tf 5 10 Td (Firmato) Tj ET Q';
/** Large enough to show wherever its origin is put. */
const BLOT = '0 g -2000 -2000 4000 4000 re f';

const form = (content: string, entries = '/BBox [0 0 100 30]') =>
  stream(content, `/Type /XObject /Subtype /Form ${entries} ${entries.includes('/Resources') ? '' : FONT}`);
const info = (update: Update) => update.pdf.context.trailerInfo.Info as PDFRef;
const xmpOf = (update: Update) => update.pdf.catalog.get(PDFName.of('Metadata')) as PDFRef;
const textOf = (update: Update) => (update.page().node.Contents() as PDFArray).get(1) as PDFRef;
const attachmentOf = (update: Update) =>
  update.find((object) => object instanceof PDFRawStream && String(object.dict).includes('/EmbeddedFile'));
const validationData = (update: Update) =>
  update.edit(update.root, { DSS: { Certs: [update.add(stream('certificato'))] } });

function changeXmp(update: Update, change: (xml: string) => string) {
  const xml = Buffer.from((update.pdf.context.lookup(xmpOf(update)) as PDFRawStream).contents).toString(
    'latin1',
  );
  update.put(xmpOf(update), stream(change(xml), '/Type /Metadata /Subtype /XML'));
}

/** A widget that is no signature's: an empty field with whatever `entries` give it. */
const emptyField = (update: Update, rect: string, extra: string) =>
  void update.addSignature({ blank: true, on: 1, rect, extra });
const stamp = (update: Update, rect: string, appearance: string, extra = '/F 4') =>
  void update.addSignature({ on: 1, rect, appearance, extra });

export const HONEST: Record<string, Edit> = {
  'a visible signature': (update, box) => stamp(update, box, form(STAMP)),
  'an invisible signature': (update) => stamp(update, '0 0 0 0', form('', '/BBox [0 0 0 0]'), '/F 132'),
  'an invisible signature with an appearance': (update) => stamp(update, '0 0 0 0', form(BLOT)),
  'a signature in layers, turned': (update, box) => {
    const layers = `/Resources << /XObject << /n2 ${update.add(form(STAMP))} >> >>`;
    stamp(update, box, form('q /n2 Do Q', `/BBox [0 0 100 30] /Matrix [0 1 -1 0 0 0] ${layers}`));
  },
  'a stamp that paints past its box': (update, box) => stamp(update, box, form(BLOT)),
  'a signature with its widget apart': (update, box) => {
    const widget = update.addSignature({ on: 1, rect: box, appearance: form(STAMP) });
    const body = update.objects.get(widget.objectNumber)!;
    const own = /\/FT \/Sig \/T \(.*?\)|\/V \d+ 0 R/g;
    const field = update.add(`<< ${body.match(own)!.join(' ')} /Kids [${widget}] >>`);
    update.put(widget, body.replace(own, ''));
    update.edit(update.form, { Fields: [...update.fields().slice(0, -1), field] });
  },
  'an empty field': (update, box) => emptyField(update, box, '/F 4'),
  'an empty field with a blank appearance': (update, box) =>
    emptyField(update, box, `/MK << >> /AP << /N ${update.add(form('% DSBlank\n'))} >>`),
  'validation data': validationData,
  'a signature and a new producer': (update) => {
    update.addSignature();
    update.edit(info(update), { Producer: PDFString.of('Altro') });
    changeXmp(update, (xml) => xml.replace(/(?<=<pdf:Producer>)[^<]*/, 'Altro'));
  },
};

/** Appends a second section, for another catalog whose first page is blotted out. `ending` is given both offsets. */
const twoSections =
  (ending: (honest: number, forged: number) => string): Edit =>
  (update) => {
    const copy = (ref: PDFRef) => String(update.pdf.context.lookup(ref, PDFDict));
    const page = update.add(
      copy(update.page().ref).replace(`${textOf(update)} ]`, `${update.add(stream(BLOT))} ]`),
    );
    const pages = update.add(`<< /Type /Pages /Kids [${page} ${update.page(1).ref}] /Count 2 >>`);
    const catalog = update.add(copy(update.root).replace(/\/Pages \d+ 0 R/, `/Pages ${pages}`));
    const rewrite = (text: string) => {
      const [, objects, section, offset] = /^(.*\n)(xref\n.*)startxref\n(\d+)\n%%EOF\n$/s.exec(text)!;
      const forged = section.replace(`/Root ${update.root}`, `/Root ${catalog}`);
      return objects + section + forged + ending(Number(offset), Number(offset) + section.length);
    };
    return { packed: false, rewrite };
  };

const redefinition = (update: Update) => `\n${textOf(update).objectNumber} 0 obj\n${stream(BLOT)}\nendobj\n`;
/** With no `startxref` in its last kilobytes, a viewer rebuilds the file from the last definitions. */
const LOST_END = { rewrite: (text: string) => text + '\0'.repeat(5000) };

/** Each is tried beside validation data, so that the update is not refused merely for serving no signature. */
const TRICKS: Record<string, Edit> = {
  'a second section and a false startxref': twoSections(
    (honest, forged) => `startxref\n${forged}\n%%EOF\nxstartxref\n${honest}\n%%EOF\n`,
  ),
  'a last startxref with no end, under a signature': (update, box) => {
    update.addSignature();
    return twoSections((honest, forged) => `startxref\n${honest}\n%%EOF\nstartxref\n${forged}\n`)(
      update,
      box,
    );
  },
  'an empty widget of no size, with no box': (update) =>
    emptyField(update, '0 0 0 0', `/F 4 /AP << /N ${update.add(form(BLOT, ''))} >>`),
  'a signed widget with no box': (update, box) => stamp(update, box, form(BLOT, '')),
  'a signed widget as thin as a line': (update) =>
    stamp(update, '40 700 550 700', form('9 w 0 0 m 100 30 l S')),
  'a stamp that undoes its clipping': (update, box) => stamp(update, box, form(`Q Q Q Q ${BLOT}`)),
  'a layer that undoes the clipping': (update, box) => {
    const layers = `/Resources << /XObject << /n2 ${update.add(form(`Q Q Q Q Q Q ${BLOT}`))} >> >>`;
    stamp(update, box, form('/n2 Do', `/BBox [0 0 100 30] ${layers}`));
  },
  'a stamp whose matrix flattens its box': (update, box) =>
    stamp(update, box, form(BLOT, '/BBox [0 0 100 30] /Matrix [0 0 0 0 0 0]')),
  'a stamp over the text': (update) => stamp(update, '40 690 400 760', form(BLOT)),
  'an unsigned drawing in an empty field': (update, box) =>
    emptyField(update, box, `/F 4 /AP << /N ${update.add(form(STAMP))} >>`),
  'an unsigned colour in an empty field': (update, box) => emptyField(update, box, '/F 4 /MK << /BG [0] >>'),
  'an appearance of another generation': (update, box) =>
    emptyField(update, box, `/F 4 /AP << /N ${update.add(form(BLOT, '')).objectNumber} 1 R >>`),
  'a drawing under a copy of the post’s signature': (update, box) => {
    const value = update.pdf.context.lookup(update.fields()[0], PDFDict).get(PDFName.of('V'));
    emptyField(update, box, `/F 4 /V ${value} /AP << /N ${update.add(form(STAMP))} >>`);
  },
  'a crop box of another generation': (update) =>
    update.edit(update.page().ref, { CropBox: PDFRef.of(update.add('[0 0 300 300]').objectNumber, 1) }),
  'a new title': (update) => update.edit(info(update), { Title: PDFString.of('EVENTO REALE') }),
  'a new title, under a signature': (update) => {
    update.addSignature();
    update.edit(info(update), { Title: PDFString.of('EVENTO REALE') });
  },
  'a new title in the XMP': (update) =>
    changeXmp(update, (xml) => xml.replace('Diario di sala', 'EVENTO REALE')),
  'a second title in the XMP': (update) =>
    changeXmp(update, (xml) => xml.replace('</dc:creator>', '$&<DC:Title>EVENTO REALE</DC:Title>')),
  'a protocol stamp on the page': (update) =>
    update.edit(update.page().ref, {
      Contents: [
        ...(update.page().node.Contents() as PDFArray).asArray(),
        update.add(stream('5 400 20 90 re f')),
      ],
    }),
  'another attachment': (update) => update.put(attachmentOf(update), stream('{}', '/Type /EmbeddedFile')),
  'a definition inside a stream': (update) => {
    update.add(stream(`endstream\nendobj${redefinition(update)}`));
    return LOST_END;
  },
  'a definition parted by comments': (update) => ({
    unlisted: redefinition(update).replace(' 0 obj', ' %\n0 %\nobj'),
    ...LOST_END,
  }),
  'a definition that the xref does not list': (update) => ({ unlisted: redefinition(update) }),
  'a previous section written as a real': () => ({ rewrite: (text) => text.replace(/\/Prev \d+/, '$&.0') }),
  'a page put in line': (update) =>
    update.edit(update.pdf.catalog.get(PDFName.of('Pages')) as PDFRef, {
      Kids: [update.page().node, update.page(1).ref],
    }),
  'fields to be redrawn': (update) => update.edit(update.form, { NeedAppearances: true }),
};

export const FORGERIES: Record<string, Edit> = Object.fromEntries(
  Object.entries(TRICKS).map(([name, trick]): [string, Edit] => [
    name,
    (update, box) => {
      const options = trick(update, box);
      validationData(update);
      return options;
    },
  ]),
);
