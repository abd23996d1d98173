import { bytesToHex } from '@noble/hashes/utils.js';

/** WebCrypto refuses views of shared memory, which nothing here makes. */
export const source = (bytes: Uint8Array): Uint8Array<ArrayBuffer> => bytes as Uint8Array<ArrayBuffer>;

export const digest = async (hash: string, bytes: Uint8Array): Promise<Uint8Array> =>
  new Uint8Array(await crypto.subtle.digest(hash, source(bytes)));

export const sha256Hex = async (bytes: Uint8Array): Promise<string> =>
  bytesToHex(await digest('SHA-256', bytes));

export const ascii = (text: string): Uint8Array => new TextEncoder().encode(text);

const LATIN1 = new TextDecoder('latin1');

/** One character for each byte, so that offsets in the text are offsets in the bytes. */
export const latin1 = (bytes: Uint8Array): string => LATIN1.decode(bytes);

export const sameBytes = (a: Uint8Array, b: Uint8Array): boolean =>
  a.length === b.length && a.every((byte, index) => byte === b[index]);

/** Unlike a spread into a function, it takes any number of parts. */
export function join(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** The offset of ASCII `text` in `bytes`, or -1. */
export function find(bytes: Uint8Array, text: string, from = 0): number {
  const first = text.charCodeAt(0);
  for (let at = bytes.indexOf(first, from); at >= 0; at = bytes.indexOf(first, at + 1)) {
    let matched = 1;
    while (matched < text.length && bytes[at + matched] === text.charCodeAt(matched)) matched++;
    if (matched === text.length) return at;
  }
  return -1;
}
