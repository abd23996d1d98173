import { HASH_LENGTH, type Failure, type Pack, type SiteFile } from './edition.ts';

export class DownloadError extends Error {
  readonly failure: Failure;

  constructor(failure: Failure, path: string) {
    super(`The offline copy lacks ${path} (${failure}).`);
    this.failure = failure;
  }
}

export type Downloaded = { file: SiteFile; bytes: ArrayBuffer };

/** A slow line may take as long as it needs. Only one that brings nothing for this long is given up. */
export const SILENCE_MS = 30_000;

async function fetchBytes(root: string, path: string, onBytes: (count: number) => void): Promise<Blob> {
  const abort = new AbortController();
  let timer = setTimeout(() => abort.abort(), SILENCE_MS);
  try {
    const url = root + path.split('/').map(encodeURIComponent).join('/');
    const response = await fetch(url, { cache: 'no-store', priority: 'low', signal: abort.signal });
    if (!response.ok || !response.body) throw new DownloadError('host', path);
    const reader = response.body.getReader();
    const parts = [];
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      clearTimeout(timer);
      timer = setTimeout(() => abort.abort(), SILENCE_MS);
      parts.push(part.value);
      onBytes(part.value.length);
    }
    return new Blob(parts);
  } catch (error) {
    throw error instanceof DownloadError ? error : new DownloadError('network', path);
  } finally {
    clearTimeout(timer);
  }
}

/** Refuses a file of another edition, one cut short, and a login page sent in its place. */
async function checked(file: SiteFile, bytes: ArrayBuffer): Promise<Downloaded> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes), 0, HASH_LENGTH / 2);
  const hash = Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
  if (hash !== file.hash) throw new DownloadError('host', file.path);
  return { file, bytes };
}

export async function fetchFile(root: string, file: SiteFile): Promise<Downloaded> {
  return checked(file, await (await fetchBytes(root, file.path, () => undefined)).arrayBuffer());
}

export async function fetchPack(
  root: string,
  pack: Pack,
  onBytes: (count: number) => void,
): Promise<Downloaded[]> {
  const packed = await fetchBytes(root, pack.path, onBytes);
  const joined = await new Response(packed.stream().pipeThrough(new DecompressionStream('gzip')))
    .arrayBuffer()
    .catch(() => Promise.reject(new DownloadError('host', pack.path)));
  let end = 0;
  return Promise.all(pack.files.map((file) => checked(file, joined.slice(end, (end += file.size)))));
}
