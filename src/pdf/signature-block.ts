import { formatStamp } from '../base/time.ts';
import type { Stamp } from '../diary/types.ts';
import { formatFingerprint } from '../signature/fingerprint.ts';
import type { Signer } from '../signature/signer.ts';
import type { Box } from './canvas.ts';
import { COLORS } from './colors.ts';
import type { Layout } from './layout.ts';
import { CELL, fields } from './table.ts';
import { heightOf, type Line, type Paragraph, type Text } from './text.ts';

/** The verified file from whose data a diary is printed afresh, and the key that had signed it. */
export type Reprinted = { sha256: string; signer: string; fingerprint: string };

export type Closing = {
  /** Without one, every page says that the document is not signed. */
  signer: Signer | undefined;
  now: Stamp;
  /** Codes by which the content can be checked, printed above the signature. */
  references?: [label: string, code: string][];
  reprinted?: Reprinted;
};

const PADDING = 10;
/** The room that a heading of level 1 takes, with the gaps around it. */
const HEADING = 35;
const REFERENCE = { labelWidth: 140, size: 8 };
/** Signing programs make their stamp about 60 points tall. */
const COUNTERSIGNING = { height: 72, gap: 8 };
const COUNTERSIGNING_NOTE =
  'Spazio per la controfirma. Se il programma di firma mostra un riquadro, mettilo qui: sopra il testo, il file risulterebbe alterato.';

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

const reprint = ({ sha256, signer, fingerprint }: Reprinted, now: Stamp): Paragraph[] => [
  { text: 'Ristampa dai dati verificati, non firmata', size: 11, bold: true, color: COLORS.danger },
  `Stampata il ${formatStamp(now)}, dall'orologio del dispositivo`,
  `I dati erano firmati da: ${signer.slice(0, 200)}`,
  blank,
  small('Impronta della chiave che li ha firmati (SHA-256)'),
  formatFingerprint(fingerprint),
  small('Impronta del file da cui sono stati letti (SHA-256)'),
  formatFingerprint(sha256),
  blank,
  small(
    'Queste pagine vengono dai soli dati firmati, gli stessi che usa il debriefing. Se i fatti non coincidono con quelli sulle pagine del PDF firmato, chiedine conto a chi lo ha firmato. La ristampa non sostituisce il file firmato.',
  ),
];

function heightOfReferences(layout: Layout, references: [string, string][]): number {
  const { labelWidth, size } = REFERENCE;
  const cell = (text: Text, width: number): number => heightOf(layout.type.wrap(text, width - 2 * CELL.padX));
  const rows = references.map(([label, text]) =>
    Math.max(cell({ text: label, size: 9 }, labelWidth), cell({ text, size }, layout.width - labelWidth)),
  );
  return rows.reduce((sum, height) => sum + height + 2 * CELL.padY, rows.length > 0 ? HEADING + 8 : 0);
}

/** Only an outline, with the note above it: a stamp over any text or fill would make the file altered. */
function printCountersigningBox(layout: Layout, note: Line[]): void {
  layout.gap(COUNTERSIGNING.gap);
  const { x, y } = layout.reserve(heightOf(note) + 3);
  layout.canvas.text(note, x, y);
  layout.canvas.rectangle(layout.reserve(COUNTERSIGNING.height), { stroke: COLORS.muted, dashed: true });
}

/**
 * Ends the document with who signed it, what that proves, and room to countersign. They stay on one
 * page, with some of what is signed. Returns the signature's place on that page.
 */
export function printSignatureBlock(
  layout: Layout,
  { signer, now, references = [], reprinted }: Closing,
  attachment: string,
): Box {
  const text = signer
    ? signed(signer, now, attachment)
    : reprinted
      ? reprint(reprinted, now)
      : unsigned(now, attachment);
  const lines = layout.type.wrap(text, layout.width - 2 * PADDING);
  const height = heightOf(lines) + 2 * PADDING;
  const note = layout.type.wrap(small(COUNTERSIGNING_NOTE), layout.width);
  const below = signer ? COUNTERSIGNING.gap + heightOf(note) + 3 + COUNTERSIGNING.height : 0;
  layout.needWithCompany(heightOfReferences(layout, references) + HEADING + height + below);

  if (references.length > 0) {
    layout.heading('Riferimenti per la verifica');
    const rows = references.map(([label, text]): [string, Text] => [label, { text, size: REFERENCE.size }]);
    fields(layout, rows, REFERENCE.labelWidth);
  }
  layout.heading('Firma', 1, height + 4);
  const box = layout.reserve(height);
  // On the page and not in the signature's appearance, which some phones do not draw.
  layout.canvas.rectangle(box, {
    stroke: signer ? COLORS.navy : COLORS.danger,
    thickness: 1,
    dashed: !signer,
  });
  layout.canvas.text(lines, box.x + PADDING, box.y + PADDING);
  if (signer) printCountersigningBox(layout, note);
  return box;
}
