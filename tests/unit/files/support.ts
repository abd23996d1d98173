import { createHash } from 'node:crypto';
import { fileEntry } from '../../../src/diary/files.ts';
import { exportDiary, type ExportOptions } from '../../../src/pdf/diary/export.ts';
import { after, openDiary } from '../support/diaries.ts';
import { testFonts } from '../support/pdf.ts';
import { postSigner } from '../support/signed.ts';

export const sha256 = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex');
export const text = (words: string) => new TextEncoder().encode(words);

/** A diary in memory, with the bytes of what is attached to it. */
export function diaryWithFiles(options?: Parameters<typeof openDiary>[0]) {
  const diary = openDiary(options);
  const stored = new Map<string, Uint8Array<ArrayBuffer>>();
  const readFile = async (hash: string) => stored.get(hash);
  return {
    ...diary,
    stored,
    attach(name: string, bytes: Uint8Array<ArrayBuffer>, personal = false) {
      stored.set(sha256(bytes), bytes);
      diary.add(fileEntry({ name, size: bytes.length, sha256: sha256(bytes), personal }));
    },
    async pdf(more: Partial<ExportOptions> = {}) {
      const usual = { signer: postSigner, fonts: await testFonts(), tools: [], now: after(9000) };
      return exportDiary(diary.recorder.diary, { ...usual, personal: true, readFile, ...more });
    },
  };
}
