// A long roster takes seconds to read, and the page must go on answering meanwhile.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import type { DispatchData } from '../../../tools/dispatch/data.ts';
import { readRoster } from '../../../tools/dispatch/roster/read.ts';

self.onmessage = async ({
  data: { bytes, data },
}: MessageEvent<{ bytes: Uint8Array; data: DispatchData }>) => {
  try {
    self.postMessage({ roster: await readRoster(bytes, data), digest: bytesToHex(sha256(bytes)) });
  } catch (error) {
    self.postMessage((error as Error).message);
  }
};
