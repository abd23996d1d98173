import { PDFDocument, PDFHexString } from 'pdf-lib';
import { signPdf } from '../../../src/signature/sign.ts';
import { createSigner, type Signer } from '../../../src/signature/signer.ts';
import { after, openDiary, START } from './diaries.ts';

export const postSigner = await createSigner('Torre di controllo', START);

export function sampleDiary(messages = 3) {
  const { recorder, add } = openDiary();
  for (let count = 1; count <= messages; count++) {
    add({ kind: 'message', from: 'TWR', to: 'VV.F.', channel: 'Radio', text: `Messaggio n. ${count}` });
  }
  return recorder.diary;
}

export const json = (value: unknown) => new TextEncoder().encode(JSON.stringify(value));

type Options = { attachments?: Record<string, Uint8Array>; text?: string };

/** Two A4 pages with a line of text near the top, and nothing in the middle. */
export async function plainPdf({
  attachments = { 'diario.json': json(sampleDiary()) },
  text = 'Diario di Sala',
}: Options = {}) {
  const pdf = await PDFDocument.create({ updateMetadata: false });
  for (const line of [text, 'Seconda pagina']) pdf.addPage().drawText(line, { x: 50, y: 780, size: 12 });
  for (const [name, bytes] of Object.entries(attachments)) await pdf.attach(bytes, name);
  const info = pdf.context.obj({ Subject: PDFHexString.fromText('Prova') });
  pdf.context.trailerInfo.Info = pdf.context.register(info);
  return pdf;
}

export const sign = (pdf: PDFDocument, signer: Signer = postSigner) =>
  signPdf(pdf, signer, { time: after(600), page: pdf.getPage(0), rect: [50, 50, 250, 110] });

export const signedPdf = async (options: Options & { signer?: Signer } = {}) =>
  Buffer.from(await sign(await plainPdf(options), options.signer));

export function flipped(bytes: Uint8Array, at: number, mask = 1) {
  const copy = Buffer.from(bytes);
  copy[at] ^= mask;
  return copy;
}
