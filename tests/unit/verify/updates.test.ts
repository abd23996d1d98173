import { PDFArray, PDFDict, PDFDocument, PDFName, PDFRawStream, type PDFRef } from 'pdf-lib';
import { describe, expect, test } from 'vitest';
import { verifyFile } from '../../../src/verify/file.ts';
import { flipped, json, sampleDiary, sign, signedPdf } from '../support/signed.ts';
import { beginUpdate, officeSigner, stream, type Update } from '../support/updates.ts';

const pdf = await signedPdf();
const BLANK = '300 300 500 360';

const contentOf = (update: Update) => (update.page().node.Contents() as PDFArray).get(0) as PDFRef;
const attachmentOf = (update: Update) =>
  update.find((object) => object instanceof PDFRawStream && String(object.dict).includes('/EmbeddedFile'));
const forgedDiary = stream(Buffer.from(json(sampleDiary(1))).toString('latin1'), '/Type /EmbeddedFile');

async function countersigned(base: Uint8Array, options = {}) {
  const update = await beginUpdate(base);
  update.addSignature(options);
  return update.save();
}

describe.each([false, true])('an update (packed: %s)', (packed) => {
  test('may add a visible signature, validation data and metadata', async () => {
    const update = await beginUpdate(pdf);
    update.addSignature({ rect: BLANK });
    update.edit(update.pdf.context.trailerInfo.Info as PDFRef, { Producer: 'Altro' });
    update.edit(update.form, { DR: { Font: {} }, SigFlags: 3 });
    update.edit(update.root, {
      DSS: { Certs: [update.add(stream('certificato'))] },
      Metadata: update.add(stream('<x:xmpmeta/>', '/Type /Metadata /Subtype /XML')),
      Extensions: { ADBE: { BaseVersion: '1.7', ExtensionLevel: 8 } },
    });
    expect(await verifyFile(await update.save({ packed }))).toMatchObject({
      status: 'intact',
      signatures: [
        { valid: true, original: true, coverage: 'revision' },
        {
          valid: true,
          signer: 'Ufficio protocollo',
          claimedTime: { at: Date.UTC(2026, 10, 6, 11), offset: 60 },
        },
      ],
    });
  });

  test('may add validation data without signing it', async () => {
    const update = await beginUpdate(await countersigned(pdf));
    update.edit(update.root, { DSS: update.add('<< /Certs [] >>') });
    const bytes = await update.save({ packed });
    expect((await verifyFile(bytes)).status).toBe('intact');
    expect((await verifyFile(Buffer.concat([bytes, Buffer.from('x')]))).problem).toBe('trailing-data');
  });

  const changes: [string, string, (update: Update) => unknown][] = [
    ['redefines a page’s text', 'pages-changed', (u) => u.put(contentOf(u), stream('BT ET'))],
    [
      'draws over a page',
      'pages-changed',
      (u) => u.edit(u.page().ref, { Contents: [contentOf(u), u.add(stream('0 0 999 999 re f'))] }),
    ],
    ['crops a page', 'pages-changed', (u) => u.edit(u.page(1).ref, { CropBox: [0, 0, 9, 9] })],
    [
      'swaps a font',
      'pages-changed',
      (u) =>
        u.edit(
          u.find((o) => o instanceof PDFDict && o.has(PDFName.of('BaseFont'))),
          { BaseFont: 'Symbol' },
        ),
    ],
    [
      'drops a page',
      'pages-changed',
      (u) => u.edit(u.pdf.catalog.get(PDFName.of('Pages')) as PDFRef, { Kids: [u.page().ref], Count: 1 }),
    ],
    [
      'reorders the pages',
      'pages-changed',
      (u) =>
        u.edit(u.pdf.catalog.get(PDFName.of('Pages')) as PDFRef, { Kids: [u.page(1).ref, u.page().ref] }),
    ],
    ['frees a page’s text', 'pages-changed', (u) => u.rows.set(contentOf(u).objectNumber, [0, 0, 1])],
    [
      'gives a page’s text another generation',
      'pages-changed',
      (u) => u.rows.set(contentOf(u).objectNumber, [1, 20, 1]),
    ],
    [
      'points a page’s text elsewhere',
      'structure-changed',
      (u) => u.rows.set(contentOf(u).objectNumber, [1, 16, 0]),
    ],
    [
      'breaks the xref, for a viewer to rebuild',
      'structure-changed',
      (u) => u.rows.set(u.add('null').objectNumber + 99, [1, 16, 0]),
    ],
    ['replaces the attachment', 'attachment-changed', (u) => u.put(attachmentOf(u), forgedDiary)],
    [
      'frees the attachment',
      'attachment-changed',
      (u) => u.rows.set(attachmentOf(u).objectNumber, [0, 0, 1]),
    ],
    [
      'adds a comment',
      'annotations-changed',
      (u) => u.annotate(u.add(`<< /Subtype /FreeText /Rect [${BLANK}] >>`)),
    ],
    [
      'moves the signature block',
      'annotations-changed',
      (u) => u.edit(u.fields()[0] as PDFRef, { Rect: [0, 0, 600, 800] }),
    ],
    ['drops the first signature', 'annotations-changed', (u) => u.edit(u.form, { Fields: [] })],
    [
      'adds a text field',
      'annotations-changed',
      (u) => u.edit(u.form, { Fields: [...u.fields(), u.add('<< /FT /Tx >>')] }),
    ],
    ['adds an XFA form', 'annotations-changed', (u) => u.edit(u.form, { XFA: u.add(stream('<xdp/>')) })],
    ['adds a script', 'structure-changed', (u) => u.edit(u.root, { OpenAction: { S: 'JavaScript' } })],
    ['adds layers', 'structure-changed', (u) => u.edit(u.root, { OCProperties: { OCGs: [] } })],
  ];

  test.each(changes)('that %s is %s, signed or not', async (_, problem, change) => {
    for (const signed of [false, true]) {
      const update = await beginUpdate(pdf);
      change(update);
      if (signed) update.addSignature();
      const result = await verifyFile(await update.save({ packed }));
      expect(result).toMatchObject({ status: 'altered', problem, untrusted: { diary: { count: 5 } } });
      expect(result.diary).toBeUndefined();
      expect(result.signatures[0]).toMatchObject({ valid: true, original: true, coverage: 'revision' });
    }
  });
});

describe('a signature widget', () => {
  test.each([
    ['over the whole page', { rect: '0 0 595 842' }],
    ['over one word', { rect: '80 778 95 790', on: 1 }],
    ['given by its other corners', { rect: '95 790 80 778' }],
    ['over the post’s own block', { rect: '60 60 100 100' }],
    ['as large as a page of entries', { rect: '20 150 580 700' }],
    ['that grows as the page is zoomed out', { rect: BLANK, extra: '/F 12' }],
  ])('%s is refused', async (_, options) => {
    expect((await verifyFile(await countersigned(pdf, options))).problem).toBe('content-covered');
  });

  test('over an earlier countersignature is refused, and beside it accepted', async () => {
    const once = await countersigned(pdf, { rect: BLANK });
    expect((await verifyFile(await countersigned(once, { rect: BLANK }))).problem).toBe('content-covered');
    expect((await verifyFile(await countersigned(once, { rect: '300 200 500 260' }))).status).toBe('intact');
  });

  test('with an action is refused', async () => {
    const file = await countersigned(pdf, { extra: '/AA << /PO << /S /JavaScript >> >>' });
    expect((await verifyFile(file)).problem).toBe('annotations-changed');
  });

  test('that draws something, with nobody signing it, is refused', async () => {
    const file = await countersigned(pdf, { rect: BLANK, blank: true, extra: '/AP << >>' });
    expect((await verifyFile(file)).problem).toBe('annotations-changed');
  });
});

describe('the history', () => {
  test.each(['\nx', 'altro', '%'.repeat(5000), pdf.toString('latin1').slice(-40)])(
    'does not end in loose bytes (%#)',
    async (tail) => {
      for (const file of [pdf, await countersigned(pdf)]) {
        expect((await verifyFile(Buffer.concat([file, Buffer.from(tail)]))).problem).toBe('trailing-data');
      }
    },
  );

  test('has no definition that the xref hides', async () => {
    const update = await beginUpdate(pdf);
    update.addSignature();
    const unlisted = `${contentOf(update).objectNumber} 0 obj\n${stream('BT ET')}\nendobj\n`;
    expect((await verifyFile(await update.save({ unlisted }))).problem).toBe('structure-changed');
  });

  test('has no reference to an object that a later update freed', async () => {
    const first = await beginUpdate(pdf);
    const drawing = first.add(stream('0 0 1 1 re f', '/Subtype /Form /BBox [0 0 1 1]'));
    const look = first.add(
      stream('/X Do', `/Subtype /Form /BBox [0 0 1 1] /Resources << /XObject << /X ${drawing} >> >>`),
    );
    first.addSignature();
    const second = await beginUpdate(await first.save());
    second.rows.set(drawing.objectNumber, [0, 0, 0]);
    second.addSignature({ blank: true, rect: BLANK, extra: `/AP << /N ${look} >>` });
    expect((await verifyFile(await second.save())).problem).toBe('structure-changed');
  });

  test('is not cut off by an xref that starts afresh', async () => {
    const update = await beginUpdate(pdf);
    update.addSignature();
    update.put(update.root, update.pdf.catalog);
    const result = await verifyFile(await update.save({ trailer: `/Root ${update.root}` }));
    expect(result).toMatchObject({ status: 'altered', signatures: [{ signer: 'Torre di controllo' }, {}] });
  });

  test('is not wiped by editing the file and signing it afresh', async () => {
    const document = await PDFDocument.load(pdf);
    document.getPage(0).drawText('Aggiunta');
    expect(await verifyFile(await sign(document, officeSigner))).toMatchObject({
      status: 'altered',
      signatures: [{ signer: 'Torre di controllo', valid: false }, { valid: true }],
    });
  });

  test('is not mended by undoing a change', async () => {
    const first = await beginUpdate(pdf);
    first.edit(first.page().ref, { Rotate: 90 });
    first.addSignature();
    const second = await beginUpdate(await first.save());
    second.edit(second.page().ref, { Rotate: null });
    second.addSignature();
    expect((await verifyFile(await second.save())).problem).toBe('pages-changed');
  });

  test('has no unsigned update that serves no signature', async () => {
    const update = await beginUpdate(pdf);
    update.edit(update.pdf.context.trailerInfo.Info as PDFRef, { Producer: 'Altro' });
    expect((await verifyFile(await update.save())).problem).toBe('structure-changed');
  });

  test('has no broken countersignature', async () => {
    const file = await countersigned(pdf);
    expect(await verifyFile(flipped(file, file.lastIndexOf('D:2026') + 5))).toMatchObject({
      problem: 'countersignature-invalid',
      signatures: [{ valid: true }, { valid: false, coverage: 'none' }],
    });
  });

  test('does not turn another signed document into a diary', async () => {
    const update = await beginUpdate(await signedPdf({ attachments: {}, text: 'Fattura' }));
    const file = update.add(`<< /EF << /F ${update.add(forgedDiary)} >> >>`);
    update.edit(update.root, {
      Names: { EmbeddedFiles: update.add(`<< /Names [(diario.json) ${file}] >>`) },
    });
    update.addSignature();
    expect(await verifyFile(await update.save())).toMatchObject({
      problem: 'attachment-changed',
      entries: 0,
    });
  });
});
