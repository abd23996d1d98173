// Hashing and compressing whole files, with the platform's own code, which is several times as fast.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';

export type Bytes = Uint8Array<ArrayBuffer>;

/** SHA-256 in hex. An insecure origin has no WebCrypto. */
export async function hashOfBytes(bytes: Bytes): Promise<string> {
  const subtle = globalThis.crypto?.subtle;
  return bytesToHex(subtle ? new Uint8Array(await subtle.digest('SHA-256', bytes)) : sha256(bytes));
}

/** In zlib's format, which is also that of a PDF's FlateDecode. */
export async function deflate(bytes: Bytes): Promise<Bytes> {
  const stream = new Response(bytes).body!.pipeThrough(new CompressionStream('deflate'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** Deflate expands a thousandfold at most, so one step never makes more than about 64 MB. */
const STEP = 64 * 1024;

/** Undefined unless `deflated` unpacks to exactly `size` bytes. It stops as soon as there are more. */
export async function inflateExactly(deflated: Uint8Array, size: number): Promise<Bytes | undefined> {
  const inflater = new DecompressionStream('deflate');
  const [writer, reader] = [inflater.writable.getWriter(), inflater.readable.getReader()];
  const feed = async (): Promise<void> => {
    for (let at = 0; at < deflated.length; at += STEP) await writer.write(deflated.slice(at, at + STEP));
    await writer.close();
  };
  // The reader meets the same failure.
  feed().catch(() => undefined);
  try {
    const bytes = new Uint8Array(size);
    let at = 0;
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      // It throws past the end.
      bytes.set(chunk.value, at);
      at += chunk.value.length;
    }
    return at === size ? bytes : undefined;
  } catch {
    reader.cancel().catch(() => undefined);
    return undefined;
  }
}
