import type { Diary } from '../diary/types.ts';
import { createSigner } from '../signature/signer.ts';
import { exportDiary, type ExportOptions } from './diary/export.ts';
import { diaryFileName } from './diary/name.ts';

/** A made-up diary, signed by its post with a key that is then thrown away. The device's own key never signs one. */
export async function exportExample(
  diary: Diary,
  { fonts, tools, now }: Pick<ExportOptions, 'fonts' | 'tools' | 'now'>,
): Promise<{ bytes: Uint8Array<ArrayBuffer>; name: string }> {
  const signer = await createSigner(diary.entries[0]!.operator, now.at);
  return {
    bytes: await exportDiary(diary, { signer, fonts, tools, now, personal: true }),
    name: `esempio-${diaryFileName(diary)}`,
  };
}
