// Checks, stores and decodes the base map, away from the page's thread.
import { baseMapFile, keepBaseMap } from '../../../storage/base-map.ts';
import { StorageError } from '../../../storage/failure.ts';
import { openBaseMap } from './open.ts';
import { jpegOf, paint } from './paint.ts';
import { UnusableMap, type Problem } from './problem.ts';
import type { OpenedMap, View } from './raster.ts';

export type Job = { kind: 'keep'; file: File } | { kind: 'bitmap' | 'jpeg'; map: string; view: View };
export type Request = { id: number; job: Job | 'cancel' };
export type Reply = { id: number } & ({ progress: number } | { problem: Problem } | { result: unknown });

const UNREADABLE =
  'Questa parte della carta di base non si legge. Carica di nuovo il file, da «Carta di base».';

const running = new Map<number, AbortController>();
let current: { map: string; opened: Promise<OpenedMap> } | undefined;

const reply = (message: Reply, transfer: Transferable[] = []): void =>
  self.postMessage(message, { transfer });

async function run(id: number, job: Job, signal: AbortSignal): Promise<unknown> {
  if (job.kind === 'keep') {
    const { name, size } = job.file;
    const { kind, extent, attribution, advice } = await openBaseMap(job.file, name);
    const details = { name, size, kind, extent, attribution, advice };
    return keepBaseMap(job.file, details, (progress) => reply({ id, progress }));
  }
  if (current?.map !== job.map)
    current = { map: job.map, opened: baseMapFile(job.map).then((file) => openBaseMap(file, '')) };
  const { raster } = await current.opened.catch((error: unknown) => {
    current = undefined;
    throw error;
  });
  const picture = await paint(raster, job.view, signal);
  return picture && (job.kind === 'jpeg' ? jpegOf(picture) : picture.transferToImageBitmap());
}

self.onmessage = async ({ data: { id, job } }: MessageEvent<Request>) => {
  if (job === 'cancel') return running.get(id)?.abort();
  const controller = new AbortController();
  running.set(id, controller);
  try {
    const result = await run(id, job, controller.signal);
    reply({ id, result }, result instanceof ImageBitmap ? [result] : []);
  } catch (error) {
    if (error instanceof UnusableMap) reply({ id, problem: { text: error.message, command: error.command } });
    else reply({ id, problem: { text: error instanceof StorageError ? error.message : UNREADABLE } });
  }
  running.delete(id);
};
