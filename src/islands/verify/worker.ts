import { refusal } from '../../verify/verdict.ts';
import { verifyFile } from '../../verify/file.ts';

addEventListener('message', async ({ data: file }: MessageEvent<Blob>) => {
  // Reading fails if the file was moved, or its drive pulled out, after it was chosen.
  const buffer = await file.arrayBuffer().catch(() => undefined);
  postMessage(buffer ? await verifyFile(new Uint8Array(buffer)) : refusal('missing'));
});
