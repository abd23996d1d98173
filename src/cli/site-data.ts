import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { DIST } from './paths.ts';

/** A JSON file of the built site. */
export async function fromSite<T>(path: string): Promise<T> {
  try {
    return JSON.parse(await readFile(join(DIST, path), 'utf8'));
  } catch {
    throw new Error(`Nel sito manca ${join(DIST, path)}. Costruiscilo con «npm run build».`);
  }
}
