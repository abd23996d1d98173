import { formatStamp } from '../diary/time.ts';
import type { Stamp } from '../diary/types.ts';
import { formatFingerprint } from '../signature/fingerprint.ts';
import type { Signer } from '../signature/signer.ts';
import type { Box } from './canvas.ts';
import { COLORS } from './colors.ts';
import type { Layout } from './layout.ts';
import { heightOf, type Paragraph } from './text.ts';

const PADDING = 10;

const small = (text: string): Paragraph => ({ text, size: 8, color: COLORS.muted });
const blank: Paragraph = { text: '', size: 3 };

function signed({ name, fingerprint }: Signer, now: Stamp, attachment: string): Paragraph[] {
  return [
    { text: 'Firma elettronica semplice', size: 11, bold: true, color: COLORS.navy },
    `Firmato da: ${name.slice(0, 200)}`,
    `Data e ora: ${formatStamp(now)}, dall'orologio del dispositivo`,
    blank,
    small('Impronta della chiave (SHA-256)'),
    { text: formatFingerprint(fingerprint), bold: true },
    blank,
    small(
      `La firma (PAdES B-B) prova che il file, con l'allegato ${attachment}, non è cambiato dopo la firma, e dice quale chiave lo ha firmato. Non prova chi usava la chiave, né che l'ora sia esatta, né che i fatti siano andati come scritto.`,
    ),
    blank,
    small(
      "Si verifica sul file, non su una stampa: aprilo nella pagina Debriefing di Diario di Sala, o con «diario verify», e confronta l'impronta con quella della postazione.",
    ),
  ];
}

const unsigned = (now: Stamp, attachment: string): Paragraph[] => [
  { text: 'Documento non firmato', size: 11, bold: true, color: COLORS.danger },
  `Creato il ${formatStamp(now)}, dall'orologio del dispositivo`,
  blank,
  small(
    `Su questo dispositivo non era possibile firmare. Nulla prova che le pagine e l'allegato ${attachment} siano rimasti com'erano.`,
  ),
];

/** Ends the document with who signed it and what that proves. Returns the block's place on the last page. */
export function printSignatureBlock(
  layout: Layout,
  signer: Signer | undefined,
  now: Stamp,
  attachment: string,
): Box {
  const text = signer ? signed(signer, now, attachment) : unsigned(now, attachment);
  const lines = layout.type.wrap(text, layout.width - 2 * PADDING);
  const height = heightOf(lines) + 2 * PADDING;
  layout.heading('Firma', 1, height + 4);
  const box = layout.reserve(height);
  // On the page and not in the signature's appearance, which some phones do not draw.
  layout.canvas.rectangle(box, {
    stroke: signer ? COLORS.navy : COLORS.danger,
    thickness: 1,
    dashed: !signer,
  });
  layout.canvas.text(lines, box.x + PADDING, box.y + PADDING);
  return box;
}
