import { verifyContents } from '../../verify/contents.ts';
import { refusal, type VerifiedFile } from '../../verify/verdict.ts';

export async function verifyBlob(file: File): Promise<VerifiedFile[]> {
  // Reading fails if the file was moved, or its drive pulled out, after it was chosen.
  const buffer = await file.arrayBuffer().catch(() => undefined);
  if (!buffer) return [{ name: file.name, verification: refusal('missing') }];
  const results: VerifiedFile[] = [];
  for await (const result of verifyContents(file.name, new Uint8Array(buffer))) results.push(result);
  return results;
}
