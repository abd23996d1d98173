// Archives (.zip). Loaded only when one is met.
import {
  ERR_AMBIGUOUS_ARCHIVE,
  ERR_OVERLAPPING_ENTRY,
  ERR_UNSUPPORTED_COMPRESSION,
  Uint8ArrayReader,
  ZipReader,
  type FileEntry,
} from '@zip.js/zip.js/lib/zip-core-custom.js';
import { LIMITS } from '../../base/limits.ts';
import { isPadding } from '../padding.ts';
import { Rejection, type Problem } from '../problems.ts';
import type { Allowance, Member } from './kinds.ts';

/** `strict` refuses what unpackers read differently, such as two directories or two files of one name. */
const OPTIONS = {
  strictness: 'strict',
  // Names are only ever shown, never used as paths.
  filenameValidation: 'tolerant',
  checkCrc32: true,
  checkOverlappingEntry: true,
  useWebWorkers: false,
} as const;

const PROBLEMS_BY_MESSAGE: Record<string, Problem> = {
  [ERR_AMBIGUOUS_ARCHIVE]: 'ambiguous',
  [ERR_OVERLAPPING_ENTRY]: 'ambiguous',
  [ERR_UNSUPPORTED_COMPRESSION]: 'unsupported-archive',
};

const problemOf = (error: unknown): Problem =>
  error instanceof Rejection
    ? error.problem
    : (PROBLEMS_BY_MESSAGE[(error as Error).message] ?? 'archive-damaged');

async function unpack(entry: FileEntry): Promise<Member> {
  const name = entry.filename;
  if (entry.encrypted) return { name, problem: 'encrypted' };
  if (entry.uncompressedSize > LIMITS.fileBytes) return { name, problem: 'too-large' };
  const bytes = new Uint8Array(entry.uncompressedSize);
  let at = 0;
  // `set` throws at the first byte past the declared size, so an archive that lies is not unpacked further.
  const write = (chunk: Uint8Array): void => {
    bytes.set(chunk, at);
    at += chunk.length;
  };
  try {
    await entry.getData(new WritableStream({ write }));
    return { name, bytes };
  } catch (error) {
    return { name, problem: problemOf(error) };
  }
}

/** Drops the line ends and NULs that follow the archive's last record (APPNOTE 4.3.16) and its comment. */
function trimmed(bytes: Uint8Array): Uint8Array {
  const record = bytes.findLastIndex(
    (byte, at) => byte === 0x50 && bytes[at + 1] === 0x4b && bytes[at + 2] === 5 && bytes[at + 3] === 6,
  );
  const end = record + 22 + bytes[record + 20]! + 256 * bytes[record + 21]!;
  return record >= 0 && end < bytes.length && isPadding(bytes.subarray(end)) ? bytes.subarray(0, end) : bytes;
}

/** One member at a time. An archive past the allowance is refused before any is unpacked. */
export async function* readZip(bytes: Uint8Array, allowance: Allowance): AsyncGenerator<Member> {
  const files: FileEntry[] = [];
  try {
    for await (const entry of new ZipReader(
      new Uint8ArrayReader(trimmed(bytes)),
      OPTIONS,
    ).getEntriesGenerator()) {
      if (--allowance.members < 0) throw new Rejection('too-many-files');
      if ((allowance.bytes -= entry.uncompressedSize) < 0) throw new Rejection('archive-too-large');
      if (!entry.directory) files.push(entry);
    }
  } catch (error) {
    throw new Rejection(problemOf(error));
  }
  for (const entry of files) yield await unpack(entry);
}
