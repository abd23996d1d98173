import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { LIMITS } from '../base/limits.ts';
import { verifyContents } from '../verify/contents.ts';
import { refusal, type Problem, type VerifiedFile } from '../verify/verdict.ts';

/** Never reads much past the limit, even from a pipe. */
export async function readWithinLimit(path: string): Promise<Uint8Array | Problem> {
  try {
    if ((await stat(path)).size > LIMITS.fileBytes) return 'too-large';
    return await buffer(createReadStream(path, { end: LIMITS.fileBytes }));
  } catch {
    return 'missing';
  }
}

/** The verdict on a file, or on each diary inside it. It never throws. */
export async function* verifyPath(path: string): AsyncGenerator<VerifiedFile> {
  const file = await readWithinLimit(path);
  if (typeof file === 'string') yield { name: path, verification: refusal(file) };
  else yield* verifyContents(path, file);
}
