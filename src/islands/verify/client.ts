import { LIMITS } from '../../base/limits.ts';
import { refusal, type Problem, type VerifiedFile } from '../../verify/verdict.ts';

export type Progress = { done: number; total: number };

/** Far beyond what the largest file takes on a slow phone. */
const PATIENCE = 120_000;
const MAX_WORKERS = 4;
/** A file this large waits for the first worker, so that only one is in memory at a time. */
const LARGE = LIMITS.fileBytes / 10;

const refused = ({ name }: File, problem: Problem): VerifiedFile[] => [
  { name, verification: refusal(problem) },
];

const workerCount = (): number => Math.min(MAX_WORKERS, navigator.hardwareConcurrency || 1);
const startWorker = (): Worker => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });

let spares: Worker[] = [];

/** Starts the workers while the reader is still choosing files. Loading their code is a sixth of their work. */
export function prepareToVerify(): void {
  while (spares.length < workerCount()) {
    const worker = startWorker();
    worker.onerror = () => (spares = spares.filter((each) => each !== worker));
    spares.push(worker);
  }
}

/** Undefined if the worker died or hung. */
function ask(worker: Worker, file: File): Promise<VerifiedFile[] | undefined> {
  return new Promise((resolve) => {
    const finish = (results?: VerifiedFile[]): void => {
      clearTimeout(timer);
      resolve(results);
    };
    const timer = setTimeout(finish, PATIENCE);
    worker.onmessage = ({ data }: MessageEvent<VerifiedFile[]>) => finish(data);
    worker.onerror = worker.onmessageerror = () => finish();
    worker.postMessage(file);
  });
}

/** Verifies files off the page's thread, and gives one result for each, or for each diary inside, in order. It never rejects. */
export async function verifyFiles(
  files: File[],
  onProgress?: (progress: Progress) => void,
): Promise<VerifiedFile[]> {
  const results: VerifiedFile[][] = [];
  const waiting = [...files.entries()];
  const small = waiting.filter(([, file]) => file.size < LARGE);
  const large = waiting.filter(([, file]) => file.size >= LARGE);
  let done = 0;

  async function work(next: () => [number, File] | undefined): Promise<void> {
    let worker: Worker | undefined;
    const check = async (file: File): Promise<VerifiedFile[] | undefined> => {
      if (file.size > LIMITS.fileBytes) return refused(file, 'too-large');
      worker ??= spares.pop() ?? startWorker();
      return ask(worker, file);
    };
    for (let job = next(); job; job = next()) {
      const [index, file] = job;
      const found = await check(file).catch(() => undefined);
      if (!found) {
        worker?.terminate();
        worker = undefined;
      }
      results[index] = found ?? refused(file, 'interrupted');
      onProgress?.({ done: ++done, total: files.length });
    }
    worker?.terminate();
  }

  onProgress?.({ done, total: files.length });
  const helpers = workerCount() - 1;
  await Promise.all([
    work(() => large.shift() ?? small.shift()),
    ...Array.from({ length: helpers }, () => work(() => small.shift())),
  ]);
  return results.flat();
}
