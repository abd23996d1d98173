// Attached files as the entries name them. Their bytes are kept apart, and found by their hash.
import { deflate, hashOfBytes, inflateExactly, type Bytes } from '../base/bytes.ts';
import { LIMITS } from '../base/limits.ts';
import type { Input } from './recorder.ts';
import type { Entry, EntryOf } from './types.ts';

export type AttachedFile = {
  seq: number;
  name: string;
  size: number;
  sha256: string;
  personal: boolean;
  form?: string;
  record?: string;
};

/** A file's bytes, or undefined if they are missing or damaged. Read one at a time: together they may not fit in memory. */
export type ReadFile = (sha256: string) => Promise<Bytes | undefined>;

/** A file's bytes as they are stored and carried: deflated, with their size once unpacked. */
export type PackedFile = { sha256: string; size: number; deflated: Bytes };

/** Like `ReadFile`, for whoever carries a file on without opening it. The bytes have been checked. */
export type ReadPacked = (sha256: string) => Promise<PackedFile | undefined>;

/** The entry that attaches a file. */
export function fileEntry({ name, size, sha256, personal, form, record }: Omit<AttachedFile, 'seq'>): Input {
  const entry = { kind: 'file', name, size, sha256, form, record } as const;
  if (!personal) return entry;
  return { ...entry, name: '', size: 0, sha256: '', personal: { name, size: String(size), sha256 } };
}

function fileOf({ seq, name, size, sha256, personal, form, record }: EntryOf<'file'>): AttachedFile[] {
  if (!personal) return [{ seq, name, size, sha256, personal: false, form, record }];
  if (personal.sha256?.value === undefined) return [];
  const sealed = { name: personal.name?.value ?? '', size: Number(personal.size?.value) };
  return [{ seq, ...sealed, sha256: personal.sha256.value, personal: true, form, record }];
}

/** In the order of their entries. A copy without personal data knows nothing of the personal ones. */
export const attachedFiles = (entries: Entry[]): AttachedFile[] =>
  entries.flatMap((entry) => (entry.kind === 'file' ? fileOf(entry) : []));

/** One for each content, however many entries name it. */
export const distinctFiles = <T extends { sha256: string }>(files: T[]): T[] => [
  ...new Map(files.map((file) => [file.sha256, file])).values(),
];

/** The first few by name, for a message. */
export function listFiles(files: { name: string }[]): string {
  const names = files.slice(0, 5).map(({ name }) => `«${name}»`);
  return names.join(', ') + (files.length > names.length ? ` e altri ${files.length - names.length}` : '');
}

export async function packFile(bytes: Bytes): Promise<PackedFile> {
  const [sha256, deflated] = await Promise.all([hashOfBytes(bytes), deflate(bytes)]);
  return { sha256, size: bytes.length, deflated };
}

/** The bytes, if they have the size and the hash that they claim. */
export async function unpackFile({ sha256, size, deflated }: PackedFile): Promise<Bytes | undefined> {
  const bytes = size <= LIMITS.fileBytes ? await inflateExactly(deflated, size) : undefined;
  return bytes && (await hashOfBytes(bytes)) === sha256 ? bytes : undefined;
}
