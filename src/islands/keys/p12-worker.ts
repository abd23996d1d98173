// Deriving a key from a password can take seconds, and needs hashes that no page should have to load.
import { MAX_P12_BYTES, openP12 } from '../../signature/p12/open.ts';

self.onmessage = async ({ data: { file, password } }: MessageEvent<{ file: File; password: string }>) => {
  try {
    const bytes = new Uint8Array(await file.slice(0, MAX_P12_BYTES + 1).arrayBuffer());
    self.postMessage(await openP12(bytes, password));
  } catch (error) {
    self.postMessage((error as Error).message);
  }
};
