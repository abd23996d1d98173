import type { Bytes } from '../../base/bytes.ts';
import { analyse } from '../../debrief/analyse.ts';
import type { Finding } from '../../debrief/findings.ts';
import type { Choices, Source } from '../../debrief/types.ts';
import { fileStem } from '../../debrief/wording/event.ts';
import { diaryOf } from '../../diary/chain.ts';
import { attachedFiles } from '../../diary/files.ts';
import type { Diary, Entry, Stamp } from '../../diary/types.ts';
import { exportDiary } from '../../pdf/diary/export.ts';
import { diaryFileName } from '../../pdf/diary/name.ts';
import { exportExample } from '../../pdf/example.ts';
import type { Fonts } from '../../pdf/font.ts';
import { exportReport } from '../../pdf/report/export.ts';
import type { Signer } from '../../signature/signer.ts';
import { href } from '../../site/href.ts';
import { readFile, readPacked } from '../../storage/files.ts';
import { currentSigner, TEMPORARY_KEY } from '../../storage/keys.ts';
import { filesIn } from '../../verify/attached-files.ts';
import type { Reprint } from '../../verify/signed-copy.ts';
import { TOOLS } from '../../tools/list.ts';
import type { RecordOrder } from '../tools/search-register/record/job.ts';

// The one worker that writes PDFs, so that the site holds their code once. Add a job for each kind.

type Tools = {
  fonts: Fonts;
  tools: typeof TOOLS;
  now: Stamp;
  onProgress: (fraction: number) => void;
  /** The key of a post, made on first use. Undefined on an insecure origin. */
  signerFor: (post: string) => Promise<Signer | undefined>;
};

type Output = {
  /** A PDF's bytes, or a file of another type. */
  bytes: Uint8Array<ArrayBuffer> | Blob;
  name: string;
  /** The attached files that the PDF had to do without. */
  missingFiles?: { name: string }[];
  /** What a search's archive lacks, in words. */
  notes?: string[];
};

const unpackDiary = (batches: ArrayBuffer[]): Diary =>
  diaryOf(batches.splice(0).flatMap((batch): Entry[] => JSON.parse(new TextDecoder().decode(batch))));

const JOBS = {
  async diary(
    { batches, post, personal }: { batches: ArrayBuffer[]; post: string; personal: boolean },
    { signerFor, ...tools }: Tools,
  ): Promise<Output> {
    const diary = unpackDiary(batches);
    const signer = await signerFor(post);
    let missing: string[] = [];
    const files = { readFile, readPacked, onMissingFiles: (hashes: string[]) => (missing = hashes) };
    return {
      bytes: await exportDiary(diary, { ...tools, ...files, signer, personal }),
      name: diaryFileName(diary, { personal, signed: !!signer }),
      missingFiles: attachedFiles(diary.entries).filter(({ sha256 }) => missing.includes(sha256)),
    };
  },

  async report(
    { sources, choices, findings }: { sources: Source[]; choices: Choices; findings: Finding[] },
    { signerFor, ...tools }: Tools,
  ): Promise<Output> {
    const debrief = analyse(sources, choices);
    const signer = await signerFor('Direzione del debriefing');
    return {
      bytes: await exportReport(debrief, { ...tools, signer, findings }),
      name: `${fileStem(debrief)}.pdf`,
    };
  },

  async reprint({ diary, signedPdf, reprinted, name }: Reprint, tools: Tools): Promise<Output> {
    const files = filesIn(signedPdf, diary);
    return {
      bytes: await exportDiary(diary, { ...tools, ...files, signer: undefined, personal: true, reprinted }),
      name,
    };
  },

  async search(
    { batches, ...order }: RecordOrder & { batches: ArrayBuffer[] },
    tools: Tools,
  ): Promise<Output> {
    const { makeRecord } = await import('../tools/search-register/record/job.ts');
    return makeRecord(unpackDiary(batches), order, tools);
  },

  example: ({ diary, files }: { diary: Diary; files?: Map<string, Bytes> }, tools: Tools): Promise<Output> =>
    exportExample(diary, { ...tools, readFile: async (sha256) => files?.get(sha256) }),
};

export type JobKind = keyof typeof JOBS;
export type JobInput<K extends JobKind> = Parameters<(typeof JOBS)[K]>[0];
export type Request = { kind: JobKind; input: unknown; now: Stamp; acceptTemporaryKey: boolean };
/** `keyWarning` is set when the key lives only in this worker. */
export type Made = Output & { fingerprint?: string; keyWarning?: string };
export type Reply = { progress: number } | { error: string } | { keyUnavailable: true } | Made;

class KeyNotChosen extends Error {}

const reply = (message: Reply, transfer: Transferable[] = []): void =>
  self.postMessage(message, { transfer });

async function loadFonts(): Promise<Fonts> {
  try {
    return await (await fetch(href('/font/pdf.json'))).json();
  } catch {
    throw new Error('mancano i caratteri di stampa. Controlla la connessione');
  }
}

self.onmessage = async ({ data: { kind, input, now, acceptTemporaryKey } }: MessageEvent<Request>) => {
  let key: Omit<Made, keyof Output> = {};
  const signerFor: Tools['signerFor'] = async (post) => {
    if (!crypto.subtle) return undefined;
    const { signer, temporary } = await currentSigner(post);
    if (temporary && !acceptTemporaryKey) throw new KeyNotChosen();
    key = { fingerprint: signer.fingerprint, keyWarning: temporary ? TEMPORARY_KEY : undefined };
    return signer;
  };
  try {
    const onProgress = (progress: number): void => reply({ progress });
    const output = await JOBS[kind](input as never, {
      fonts: await loadFonts(),
      tools: TOOLS,
      now,
      onProgress,
      signerFor,
    });
    reply({ ...output, ...key }, output.bytes instanceof Blob ? [] : [output.bytes.buffer]);
  } catch (error) {
    if (error instanceof KeyNotChosen) return reply({ keyUnavailable: true });
    const cause = (error as Error).message.replace(/\.$/, '');
    reply({
      error: `Il ${kind === 'search' ? 'file' : 'PDF'} non è stato creato: ${cause}. Nessun dato è andato perso: riprova.`,
    });
  }
};
