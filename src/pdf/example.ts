import type { Diary } from '../diary/types.ts';
import { createSigner } from '../signature/signer.ts';
import { exportDiary, type ExportOptions } from './diary/export.ts';
import { diaryFileName } from './diary/name.ts';

/** A made-up diary, signed by its post with a key that is then thrown away. The device's own key never signs one. */
export async function exportExample(
  diary: Diary,
  { fonts, tools, now, readFile }: Pick<ExportOptions, 'fonts' | 'tools' | 'now' | 'readFile'>,
): Promise<{ bytes: Uint8Array<ArrayBuffer>; name: string }> {
  const signer = await createSigner(diary.entries[0]!.operator, now.at);
  return {
    bytes: await exportDiary(diary, { signer, fonts, tools, now, readFile, personal: true }),
    name: `esempio-${diaryFileName(diary)}`,
  };
}
