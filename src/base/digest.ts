import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import canonicalize from 'canonicalize';

const encoder = new TextEncoder();
const scratch = new Uint8Array(4096);

/** Allocating the bytes of each short entry cost as much as hashing them. They last until the next call. */
function utf8Of(text: string): Uint8Array {
  const { read, written } = encoder.encodeInto(text, scratch);
  return read === text.length ? scratch.subarray(0, written) : encoder.encode(text);
}

/**
 * SHA-256, in hex, of a value's canonical JSON (RFC 8785). It is synchronous, unlike WebCrypto, so
 * an entry can be chained inside the IndexedDB transaction that stores it.
 */
export function digestOf(value: unknown): string {
  return bytesToHex(sha256(utf8Of(canonicalize(value) ?? 'null')));
}
