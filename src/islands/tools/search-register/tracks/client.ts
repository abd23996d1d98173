import type { Jobs, Reply } from './jobs.ts';

const FAILED =
  'La lettura non è riuscita. Se il file è ancora sul GPS, copialo prima su questo dispositivo e riprova.';

/** Does one job off the page's thread. `signal` stops the worker, and the promise then never settles. */
export function askWorker<Name extends keyof Jobs>(
  name: Name,
  question: Jobs[Name]['question'],
  signal: AbortSignal,
): Promise<Jobs[Name]['answer']> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  signal.addEventListener('abort', () => worker.terminate());
  return new Promise<Jobs[Name]['answer']>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Reply<Jobs[Name]['answer']>>) =>
      'answer' in data ? resolve(data.answer) : reject(new Error(FAILED, { cause: data.error }));
    worker.onerror = () => reject(new Error(FAILED));
    worker.postMessage({ name, question });
  }).finally(() => worker.terminate());
}
