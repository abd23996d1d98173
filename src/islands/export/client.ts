import { stampAt } from '../../base/time.ts';
import type { Entry } from '../../diary/types.ts';
import type { JobInput, JobKind, Made, Reply, Request } from './worker.ts';

/** `fingerprint` is undefined if the file could not be signed. */
export type MadePdf = Omit<Made, 'bytes' | 'name'> & { file: File };

export type Watch = {
  onProgress?: (fraction: number) => void;
  signal?: AbortSignal;
  /** Buffers and ports in the input, which move to the worker and are not copied. */
  transfer?: Transferable[];
  /** The operator has chosen to sign with a temporary key if the stored one cannot be had. */
  acceptTemporaryKey?: boolean;
};

/** Nothing was signed, because only a temporary key was at hand and the operator has not chosen it. */
export class KeyUnavailable extends Error {
  constructor() {
    super(
      'La chiave di firma di questo dispositivo non si riesce a leggere o a conservare. Ricarica la pagina e riprova.',
    );
  }
}

/** Plain `http://` on a network has no WebCrypto. */
export const canSign = (): boolean => !!globalThis.crypto?.subtle;

const NOT_STARTED =
  'Il programma che crea il PDF non si è avviato. Controlla la connessione e riprova: i dati restano qui.';

/** A worker started ahead of need, or one kept because it holds a key that could not be stored. */
let spare: Worker | undefined;
let holdsKey: Worker | undefined;

const start = (): Worker => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });

/** Loads the worker while the user is still reading. If that fails, `makePdf` tries again. */
export function preparePdf(): void {
  spare ??= Object.assign(start(), { onerror: () => (spare = undefined) });
}

/** Makes a PDF in a worker that then ends, and so gives all its memory back. */
export function makePdf<K extends JobKind>(
  kind: K,
  input: JobInput<K>,
  { onProgress, signal, transfer = [], acceptTemporaryKey = false }: Watch = {},
): Promise<MadePdf> {
  const worker = spare ?? start();
  spare = undefined;
  let keep = false;
  return new Promise<MadePdf>((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener('abort', () => reject(signal.reason));
    worker.onerror = () => reject(new Error(NOT_STARTED));
    worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ('progress' in data) return onProgress?.(data.progress);
      if ('error' in data) return reject(new Error(data.error));
      if ('keyUnavailable' in data) {
        // Any temporary key that the operator chose earlier is in this worker.
        keep = holdsKey === worker;
        return reject(new KeyUnavailable());
      }
      const { bytes, name, ...key } = data;
      const type = bytes instanceof Blob ? bytes.type : 'application/pdf';
      keep = !!key.keyWarning;
      resolve({ ...key, file: new File([bytes], name, { type }) });
    };
    worker.postMessage(
      { kind, input, now: stampAt(Date.now()), acceptTemporaryKey } satisfies Request,
      transfer,
    );
  }).finally(() => {
    if (keep) spare = holdsKey = worker;
    else worker.terminate();
  });
}

const BATCH = 100;
const BUSY_MILLISECONDS = 10;

/** Entries as pieces of JSON, written in short turns. Posting a long diary as objects would freeze the page. */
export async function packEntries(entries: Entry[]): Promise<ArrayBuffer[]> {
  const batches: ArrayBuffer[] = [];
  let turn = performance.now();
  for (let start = 0; start < entries.length; start += BATCH) {
    batches.push(new TextEncoder().encode(JSON.stringify(entries.slice(start, start + BATCH))).buffer);
    if (performance.now() - turn < BUSY_MILLISECONDS) continue;
    await new Promise((resolve) => setTimeout(resolve));
    turn = performance.now();
  }
  return batches;
}
