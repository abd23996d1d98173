// A long roster takes seconds to read, and the page must go on answering meanwhile.
import { hashOfBytes, type Bytes } from '../../../base/bytes.ts';
import type { DispatchData } from '../../../tools/dispatch/data.ts';
import { readRoster } from '../../../tools/dispatch/roster/read.ts';

self.onmessage = async ({ data: { bytes, data } }: MessageEvent<{ bytes: Bytes; data: DispatchData }>) => {
  try {
    self.postMessage({ roster: await readRoster(bytes, data), digest: await hashOfBytes(bytes) });
  } catch (error) {
    self.postMessage((error as Error).message);
  }
};
