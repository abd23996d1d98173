import { PDFDocument, PDFHexString, PDFName, type PDFPage, type PDFRef } from 'pdf-lib';
import { signPdf } from '../signature/sign.ts';
import type { Signer } from '../signature/signer.ts';
import { attach, type Attachment, type CarriedFile } from './attachments.ts';
import { frame } from './frame.ts';
import { embedJpeg } from './images.ts';
import type { Bookmark, Layout } from './layout.ts';
import { printSignatureBlock, type Closing } from './signature-block.ts';

export type Finishing = Closing & { attachment: Attachment; files?: CarriedFile[] };

const PRODUCT = 'Diario di Sala';

export function addPages(pdf: PDFDocument, layout: Layout, flags: string[]): PDFPage[] {
  const { context } = pdf;
  const resources = context.nextRef();
  const pages = layout.pages.map(({ width, height, deflated }, index) => {
    const page = pdf.addPage([width, height]);
    const streams = [
      context.stream(frame(layout, index, flags)),
      context.stream(deflated, { Filter: 'FlateDecode' }),
    ];
    page.node.set(PDFName.Resources, resources);
    page.node.set(PDFName.Contents, context.obj(streams.map((stream) => context.register(stream))));
    return page;
  });
  const { regular, bold, signs } = layout.type;
  const Font = {
    R: regular.embed(context),
    B: bold.embed(context),
    S: signs.isUsed ? signs.embed(context) : undefined,
  };
  const images = [...layout.images].map(([name, jpeg]) => [name, embedJpeg(context, jpeg)] as const);
  const XObject = images.length > 0 ? Object.fromEntries(images) : undefined;
  context.assign(resources, context.obj({ Font, XObject }));
  return pages;
}

/** ISO 32000-1, 12.3.3. */
function addOutline({ context, catalog }: PDFDocument, pages: PDFPage[], bookmarks: Bookmark[]): void {
  const Parent = context.nextRef();
  const refs: PDFRef[] = bookmarks.map(() => context.nextRef());
  for (const [index, { title, page, y }] of bookmarks.entries()) {
    const item = context.obj({
      Title: PDFHexString.fromText(title.slice(0, 200)),
      Parent,
      Prev: refs[index - 1],
      Next: refs[index + 1],
      Dest: [pages[page]!.ref, 'XYZ', null, Math.round(pages[page]!.getHeight() - y), null],
    });
    context.assign(refs[index]!, item);
  }
  context.assign(
    Parent,
    context.obj({ Type: 'Outlines', First: refs[0], Last: refs.at(-1), Count: refs.length }),
  );
  catalog.set(PDFName.of('Outlines'), Parent);
}

export function setMetadata(pdf: PDFDocument, title: string, signer: Signer | undefined, date: Date): void {
  // XML cannot hold control characters, and the XMP must equal the information dictionary.
  const clean = (text: string): string => text.slice(0, 500).replace(/[\p{C}\s]+/gu, ' ');
  pdf.setTitle(clean(title), { showInWindowTitleBar: true });
  if (signer) pdf.setAuthor(clean(signer.name));
  pdf.setCreator(PRODUCT);
  pdf.setProducer(PRODUCT);
  pdf.setLanguage('it-IT');
  pdf.setCreationDate(date);
  pdf.setModificationDate(date);
}

/** Adds the signature block, attaches the JSON and signs. The result is a PDF/A-3b. */
export async function finishPdf(
  layout: Layout,
  { attachment, files = [], ...closing }: Finishing,
): Promise<Uint8Array<ArrayBuffer>> {
  const { signer, now, reprinted } = closing;
  const { x, y, width, height } = printSignatureBlock(layout, closing, attachment.name);
  layout.newPage();

  const pdf = await PDFDocument.create({ updateMetadata: false });
  const unsigned = signer ? [] : [reprinted ? 'Ristampa non firmata' : 'Non firmato'];
  const pages = addPages(pdf, layout, [...(layout.running.flags ?? []), ...unsigned]);
  addOutline(pdf, pages, layout.bookmarks);
  await attach(pdf, attachment, files, new Date(now.at));
  setMetadata(pdf, layout.running.title, signer, new Date(now.at));
  pdf.convertToPDFA({ conformance: '3B' });

  if (!signer) {
    return (await pdf.save({ useObjectStreams: false, objectsPerTick: Infinity })) as Uint8Array<ArrayBuffer>;
  }
  const page = pages.at(-1)!;
  const top = page.getHeight() - y;
  return signPdf(pdf, signer, { time: now, page, rect: [x, top - height, x + width, top] });
}
