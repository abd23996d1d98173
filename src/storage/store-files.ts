// Files that arrive with a whole diary.
import { attachedFiles, distinctFiles, type AttachedFile, type ReadPacked } from '../diary/files.ts';
import type { Entry } from '../diary/types.ts';
import { inFilesTurn, keepFile } from './file-bytes.ts';
import { storedSizes } from './file-database.ts';
import { storeDiary, type Stored } from './store-diary.ts';

/** Stores a diary, then its files. A file that cannot be had or kept does not stop it: `absentFiles` tells of those. */
export const storeDiaryWithFiles = (
  entries: Entry[],
  readPacked: ReadPacked,
  exported = 0,
): Promise<Stored> =>
  inFilesTurn(async () => {
    // The entries go first, so that files cannot take the last of the room from them.
    const stored = await storeDiary(entries, exported);
    for (const { sha256 } of distinctFiles(attachedFiles(entries))) {
      const packed = await readPacked(sha256);
      if (packed) await keepFile(packed).catch(() => undefined);
    }
    return stored;
  });

/** Those of `files` whose bytes the database lacks. */
export async function absentFiles(files: AttachedFile[]): Promise<AttachedFile[]> {
  if (files.length === 0) return [];
  const stored = await storedSizes().catch(() => new Map());
  return distinctFiles(files).filter(({ sha256 }) => !stored.has(sha256));
}
