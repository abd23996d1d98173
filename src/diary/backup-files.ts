// Attached files as a backup holds them: deflated, in base64.
import { LIMITS } from '../base/limits.ts';
import type { PackedFile } from './files.ts';

/** A multiple of three, so that the pieces join with no padding between them. */
const PIECE = 3 * 4096;

export function writeBackupFile({ sha256, size, deflated }: PackedFile): string {
  const pieces: string[] = [];
  for (let at = 0; at < deflated.length; at += PIECE)
    pieces.push(btoa(Reflect.apply(String.fromCharCode, null, deflated.subarray(at, at + PIECE))));
  return `{"sha256":"${sha256}","size":${size},"deflated":"${pieces.join('')}"}`;
}

function readBackupFile(item: unknown): PackedFile[] {
  const { sha256, size, deflated } = (item ?? {}) as Record<string, unknown>;
  if (typeof sha256 !== 'string' || typeof size !== 'number' || typeof deflated !== 'string') return [];
  if (!Number.isInteger(size) || size < 0) return [];
  try {
    const text = atob(deflated);
    const bytes = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
    return [{ sha256, size, deflated: bytes }];
  } catch {
    return [];
  }
}

/** Those that are well formed, as far as the limit on unpacked bytes. Their hashes are still to be checked. */
export function readBackupFiles(items: unknown): PackedFile[] {
  let room = LIMITS.attachmentBytes;
  return (Array.isArray(items) ? items : []).flatMap(readBackupFile).filter(({ size }) => {
    if (size > room) return false;
    room -= size;
    return true;
  });
}
