import { POLICY } from '../policy.ts';
import { extensionOf, type Edition, type Pack, type SiteFile } from './edition.ts';
import { keyOf, openFiles, ROOT, storedKeys } from './store.ts';
import { DownloadError, fetchFile, fetchPack, SILENCE_MS, type Downloaded } from './transfer.ts';

/** As many as a browser runs over HTTP/1.1, less one for the page. More would wait, and time out waiting. */
const PARALLEL = 5;

const PROTECTIVE_HEADER = /-policy$|^x-(frame|content-type)-options$/;

/** A file out of a pack has no headers of its own, so it gets the protection that the host gives its pages. */
async function hostHeaders(): Promise<Record<string, string>> {
  const { headers } = await fetch(ROOT, {
    method: 'HEAD',
    cache: 'no-store',
    signal: AbortSignal.timeout(SILENCE_MS),
  }).catch(() => Promise.reject(new DownloadError('network', ROOT)));
  const kept = [...headers].filter(([name]) => PROTECTIVE_HEADER.test(name));
  return { 'content-security-policy': POLICY, ...Object.fromEntries(kept) };
}

/** One request: a whole pack, or a single file of it. */
type Job = { pack: Pack; file?: SiteFile };

const costOf = (files: SiteFile[]): number => files.reduce((sum, { cost }) => sum + cost, 0);

/** A pack is taken only if it is a smaller download than the files that are missing from it. */
function jobsFor(pack: Pack, missing: SiteFile[]): Job[] {
  const whole = missing.length === pack.files.length || costOf(missing) >= pack.size;
  return whole ? [{ pack }] : missing.map((file) => ({ pack, file }));
}

/** A few at a time. After a failure the others go on, so that the next attempt has less to do. */
async function runAll<T>(items: T[], run: (item: T) => Promise<void>): Promise<void> {
  const queue = items.values();
  const work = async (): Promise<void> => {
    for (const item of queue) await run(item);
  };
  const results = await Promise.allSettled(Array.from({ length: PARALLEL }, work));
  for (const result of results) if (result.status === 'rejected') throw result.reason;
}

/** Stores whatever the device lacks of an edition. It resolves only once every file is there. */
export async function download(edition: Edition, onProgress: (percent: number) => void): Promise<void> {
  const stored = await storedKeys();
  const lacks = (file: SiteFile): boolean => !stored.has(keyOf(file));
  const jobs = edition.packs.flatMap((pack) => jobsFor(pack, pack.files.filter(lacks)));
  if (jobs.length === 0) return;

  // Progress is of the whole edition, so a download that resumes goes on from where it was.
  const total = edition.packs.reduce((sum, { size }) => sum + size, 0);
  let left = jobs.reduce((sum, { pack, file }) => sum + (file?.cost ?? pack.size), 0);
  let shown: number | undefined;
  const advance = (bytes: number): void => {
    left -= bytes;
    const percent = Math.min(99, Math.floor(100 * (1 - left / total)));
    if (percent !== shown) onProgress((shown = percent));
  };
  advance(0);

  const [cache, headers] = await Promise.all([openFiles(), hostHeaders()]);
  const keep = async ({ file, bytes }: Downloaded): Promise<void> => {
    const type = edition.types[extensionOf(file.path)]!;
    await cache.put(keyOf(file), new Response(bytes, { headers: { ...headers, 'content-type': type } }));
    stored.add(keyOf(file));
  };
  const takePack = async (pack: Pack): Promise<void> => {
    // Storing takes about as long as fetching, so each counts for half.
    const files = await fetchPack(ROOT, pack, (bytes) => advance(bytes / 2));
    await Promise.all(files.filter(({ file }) => lacks(file)).map(keep));
    advance(pack.size / 2);
  };

  // Some hosts rewrite pages, or refuse a file type. The pack still has the file as it was built.
  const fallbacks = new Set<Pack>();
  await runAll(jobs, async ({ pack, file }) => {
    if (!file) return takePack(pack);
    if (fallbacks.has(pack)) return;
    try {
      await keep(await fetchFile(ROOT, file));
      advance(file.cost);
    } catch (error) {
      if (!(error instanceof DownloadError && error.failure === 'host')) throw error;
      fallbacks.add(pack);
    }
  });
  await runAll([...fallbacks], takePack);
}
