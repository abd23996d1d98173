// A diary's attached files in its PDF: gathering their bytes, and listing them.
import { formatNumber } from '../../base/typed-values.ts';
import { distinctNames, withSafeNames, type NamedFile } from '../../diary/file-names.ts';
import {
  attachedFiles,
  distinctFiles,
  packFile,
  type PackedFile,
  type ReadFile,
  type ReadPacked,
} from '../../diary/files.ts';
import type { Entry } from '../../diary/types.ts';
import type { CarriedFile } from '../attachments.ts';
import { COLORS } from '../colors.ts';
import type { Layout } from '../layout.ts';
import { table, type Column, type Row } from '../table.ts';
import type { Paragraph } from '../text.ts';

/** A source that keeps its files deflated gives `readPacked`, which spares compressing them again. */
export type FileSource = { readFile?: ReadFile; readPacked?: ReadPacked };

/** `missing` are the hashes whose bytes could not be had. `omitted` counts the personal files that the copy lacks. */
export type Gathered = {
  files: NamedFile[];
  packed: Map<string, PackedFile>;
  missing: string[];
  omitted: number;
};

async function packedFrom(
  { readFile, readPacked }: FileSource,
  sha256: string,
): Promise<PackedFile | undefined> {
  if (readPacked) return readPacked(sha256);
  const bytes = await readFile?.(sha256);
  const packed = bytes && (await packFile(bytes));
  return packed?.sha256 === sha256 ? packed : undefined;
}

/** Only one file is unpacked at a time. One that cannot be read never stops the export. */
export async function gatherFiles(
  entries: Entry[],
  source: FileSource,
  onProgress: (fraction: number) => void,
): Promise<Gathered> {
  const files = withSafeNames(attachedFiles(entries));
  const omitted = entries.filter(({ kind }) => kind === 'file').length - files.length;
  const gathered: Gathered = { files, packed: new Map(), missing: [], omitted };
  const distinct = distinctFiles(files);
  for (const [index, { sha256 }] of distinct.entries()) {
    const packed = await packedFrom(source, sha256).catch(() => undefined);
    if (packed) gathered.packed.set(sha256, packed);
    else gathered.missing.push(sha256);
    if (index % Math.ceil(distinct.length / 50) === 0) onProgress(index / distinct.length);
  }
  return gathered;
}

export const carriedFiles = ({ files, packed }: Gathered): CarriedFile[] =>
  distinctNames(files).flatMap(({ safeName, seq, sha256 }) => {
    const bytes = packed.get(sha256);
    return bytes ? { name: safeName, description: `Allegato alla voce n. ${seq}`, packed: bytes } : [];
  });

/** For the first page. */
export function printMissingFiles(layout: Layout, { missing }: Gathered): void {
  if (missing.length === 0) return;
  layout.notice([
    { text: `File allegati che mancano da questo PDF: ${formatNumber(missing.length)}`, bold: true },
    "Il dispositivo non li aveva, o erano danneggiati, quando ha creato il PDF. Le voci sono complete. I file sono segnati in «File allegati», con l'impronta che permette di riconoscerli.",
  ]);
}

const COLUMNS: Column[] = [
  { title: 'Voce', width: 34, align: 'right', bold: true },
  { title: 'Nome nel PDF e impronta (SHA-256)' },
  { title: 'Byte', width: 70, align: 'right' },
];

function rowOf({ seq, name, safeName, size, sha256, personal }: NamedFile, isThere: boolean): Row {
  const small = (text: string): Paragraph => ({ text, size: 8, color: COLORS.muted });
  const about: Paragraph[] = [safeName, small(sha256)];
  if (name !== safeName) about.push(small(`Nome nella voce: ${name}`));
  if (personal) about.push(small('Contiene dati personali.'));
  if (!isThere) about.push({ text: 'MANCA: non è in questo PDF.', bold: true, color: COLORS.danger });
  return [String(seq), about, formatNumber(size)];
}

export function printFiles(layout: Layout, { files, packed, omitted }: Gathered): void {
  if (files.length + omitted === 0) return;
  layout.heading('File allegati');
  if (omitted > 0)
    layout.paragraph(`File con dati personali, omessi da questa copia: ${formatNumber(omitted)}.`);
  if (files.length === 0) return;
  layout.paragraph(
    'Sono dentro questo PDF, identici agli originali. Si salvano dal riquadro degli allegati di un lettore di PDF, o con «diario extract --files».',
    { size: 8, color: COLORS.muted },
  );
  table(
    layout,
    COLUMNS,
    files.map((file) => rowOf(file, packed.has(file.sha256))),
  );
}
