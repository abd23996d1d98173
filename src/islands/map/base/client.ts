import { UnusableMap } from './problem.ts';
import type { View } from './raster.ts';
import type { Job, Reply, Request } from './worker.ts';

const STOPPED = 'Il lettore della carta di base si è fermato. Ricarica la pagina.';

let worker: Worker | undefined;
let lastId = 0;
const listeners = new Map<number, (reply: Reply) => void>();

function start(): Worker {
  const started = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  started.onmessage = ({ data }: MessageEvent<Reply>) => listeners.get(data.id)?.(data);
  started.onerror = () => {
    started.terminate();
    worker = undefined;
    for (const [id, listener] of listeners) listener({ id, problem: { text: STOPPED } });
  };
  return started;
}

function ask<T>(job: Job, signal?: AbortSignal, onProgress?: (fraction: number) => void): Promise<T> {
  const id = ++lastId;
  return new Promise((resolve, reject) => {
    listeners.set(id, (reply) => {
      if ('progress' in reply) return onProgress?.(reply.progress);
      listeners.delete(id);
      if ('problem' in reply) reject(new UnusableMap(reply.problem.text, reply.problem.command));
      else resolve(reply.result as T);
    });
    signal?.addEventListener('abort', () => worker?.postMessage({ id, job: 'cancel' } satisfies Request));
    (worker ??= start()).postMessage({ id, job } satisfies Request);
  });
}

export const checkAndKeep = (file: File, onProgress: (fraction: number) => void): Promise<void> =>
  ask({ kind: 'keep', file }, undefined, onProgress);

export const paintBitmap = (map: string, view: View, signal: AbortSignal): Promise<ImageBitmap | undefined> =>
  ask({ kind: 'bitmap', map, view }, signal);

export const paintJpeg = (map: string, view: View): Promise<Uint8Array | undefined> =>
  ask({ kind: 'jpeg', map, view });
