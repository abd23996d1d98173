import { lacksPersonalData, withoutPersonalData } from '../../diary/chain.ts';
import { formPrintouts } from '../../forms/print.ts';
import { fold } from '../../diary/state.ts';
import { formatDate, formatStamp } from '../../base/time.ts';
import type { Diary, Stamp } from '../../diary/types.ts';
import { formatFingerprint } from '../../signature/fingerprint.ts';
import type { Signer } from '../../signature/signer.ts';
import { finishPdf } from '../finish.ts';
import type { Fonts } from '../font.ts';
import { Layout } from '../layout.ts';
import type { Reprinted } from '../signature-block.ts';
import { carriedFiles, gatherFiles, printFiles, type FileSource } from './files.ts';
import { printForms } from './forms.ts';
import { printCorrections, printHandovers, printLog } from './log.ts';
import { loadPhotos } from './photos.ts';
import { printScript } from './script.ts';
import { printSummary } from './summary.ts';
import { printUndone } from './undone.ts';
import { toolOf, type FormTool } from '../../forms/tool.ts';

export type ExportOptions = FileSource & {
  /** Without one the PDF is marked as unsigned. */
  signer: Signer | undefined;
  fonts: Fonts;
  /** They print the forms that name them. */
  tools: FormTool<Layout>[];
  now: Stamp;
  /** False leaves the personal fields out of the pages and the attachment. */
  personal: boolean;
  /** For a diary printed afresh from a verified file. Such a copy has no signer. */
  reprinted?: Reprinted;
  /** Told the hashes of the attached files that could not be read. The PDF is made without them, and says so. */
  onMissingFiles?: (hashes: string[]) => void;
  /** Told how much is done, from 0 to 1, about a hundred times at most. */
  onProgress?: (fraction: number) => void;
};

/** The share of the time that the log takes. Compressing the attachment takes most of the rest. */
const LOG_SHARE = 0.8;
/** The part of that which goes to reading attached files, if there are any. */
const FILES_SHARE = 0.5;

/** A diary as a signed PDF/A-3b, with `diario.json` and its files attached. */
export async function exportDiary(
  whole: Diary,
  { signer, fonts, tools, now, personal, onProgress, onMissingFiles, reprinted, ...source }: ExportOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  // The pages are made from what is attached, so a field that the copy lacks cannot reach them.
  const diary = personal ? whole : withoutPersonalData(whole);
  const state = fold(diary.entries);
  const filesShare = diary.entries.some(({ kind }) => kind === 'file') ? FILES_SHARE : 0;
  const gathered = await gatherFiles(diary.entries, source, (done) => onProgress?.(filesShare * done));
  const missingFiles = gathered.missing.length > 0 ? gathered.missing : undefined;
  if (missingFiles) onMissingFiles?.(missingFiles);
  const redacted = !personal || lacksPersonalData(diary.entries);
  const { id, mode, role, event, plan } = state.header;
  const layout = new Layout(fonts, {
    title: `Diario di sala · ${role.name} · ${formatDate(diary.entries[0]!)}`,
    subject: event.name,
    mode,
    flags: [
      ...(state.closed ? [] : ['Diario parziale']),
      ...(redacted ? ['Copia senza dati personali'] : []),
    ],
    footer: `Diario ${id} · esportato il ${formatStamp(now)}`,
  });

  const every = Math.ceil(diary.count / 100);
  printSummary(layout, state, redacted, gathered);
  printLog(layout, state, (done) => {
    if (done % every === 0) onProgress?.(filesShare + ((LOG_SHARE - filesShare) * done) / diary.count);
  });
  printCorrections(layout, state);
  printHandovers(layout, state);
  if (state.header.staff) printScript(layout, state);
  else printUndone(layout, state);
  // Before the forms, whose pages may be handed on alone.
  printFiles(layout, gathered);
  const printouts = formPrintouts(state, tools);
  await loadPhotos(layout, printouts, gathered);
  printForms(layout, printouts);
  for (const { definition } of state.forms.values())
    await toolOf(definition, tools)?.drawPages?.(layout, state, definition);

  const references: [string, string][] = [
    ['Codice del diario', id],
    [`Impronta della voce n. ${diary.count}`, formatFingerprint(diary.head)],
    ['Impronta del piano', formatFingerprint(plan.hash)],
  ];
  const json: Diary = { ...diary, missingFiles };
  const attachment = { name: 'diario.json', description: 'Le voci del diario, concatenate', json };
  const files = carriedFiles(gathered);
  const bytes = await finishPdf(layout, { attachment, files, signer, now, references, reprinted });
  onProgress?.(1);
  return bytes;
}
