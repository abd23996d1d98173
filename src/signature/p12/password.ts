// From a password to the keys of a .p12: RFC 7292, appendix B, and PBES2 (RFC 8018, 6.2).
import { hmac } from '@noble/hashes/hmac.js';
import { sha1 } from '@noble/hashes/legacy.js';
import { sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import { hashOf, supported, UnsupportedAlgorithm } from '../algorithms.ts';
import * as asn1 from '../asn1/read.ts';
import { TAG } from '../asn1/write.ts';
import { join, sameBytes, source } from '../bytes.ts';

/** The old scheme takes the password as UTF-16 and PBES2 as UTF-8, and one file may use both. */
export type Password = { utf16: Uint8Array; utf8: Uint8Array };

type Cipher = { name: 'AES' | '3DES' | 'RC2'; keyBytes: number };
type Secret = { cipher: Cipher; key: Uint8Array; iv: Uint8Array };

const MAX_ITERATIONS = 1_000_000;
const HASHES = { 'SHA-1': sha1, 'SHA-256': sha256, 'SHA-384': sha384, 'SHA-512': sha512 };
const PURPOSE = { key: 1, iv: 2, mac: 3 };
const [PBES2, PBKDF2] = ['1.2.840.113549.1.5.13', '1.2.840.113549.1.5.12'];
const OLD_SCHEMES: Record<string, Cipher> = {
  '1.2.840.113549.1.12.1.3': { name: '3DES', keyBytes: 24 },
  '1.2.840.113549.1.12.1.5': { name: 'RC2', keyBytes: 16 },
  '1.2.840.113549.1.12.1.6': { name: 'RC2', keyBytes: 5 },
};
const CIPHERS: Record<string, Cipher> = {
  '2.16.840.1.101.3.4.1.2': { name: 'AES', keyBytes: 16 },
  '2.16.840.1.101.3.4.1.22': { name: 'AES', keyBytes: 24 },
  '2.16.840.1.101.3.4.1.42': { name: 'AES', keyBytes: 32 },
  '1.2.840.113549.3.7': { name: '3DES', keyBytes: 24 },
};
const HMACS: Record<string, string> = {
  '1.2.840.113549.2.7': 'SHA-1',
  '1.2.840.113549.2.9': 'SHA-256',
  '1.2.840.113549.2.10': 'SHA-384',
  '1.2.840.113549.2.11': 'SHA-512',
};

/** The ways in which the exporting program may have encoded what was typed. */
export function spellings(typed: string): Password[] {
  const texts = new Set([typed, typed.normalize('NFC'), typed.normalize('NFD')]);
  const wide = (units: number[]): Uint8Array =>
    Uint8Array.from([...units, 0].flatMap((unit) => [unit >> 8, unit]));
  const found = [...texts].map((text) => ({
    utf16: wide(text.split('').map((unit) => unit.charCodeAt(0))),
    utf8: new TextEncoder().encode(text),
  }));
  const { utf8 } = found[0]!;
  // OpenSSL 1.0 widened each UTF-8 byte, and some programs leave the terminator off an empty password.
  if (utf8.length > typed.length) found.push({ utf16: wide([...utf8]), utf8 });
  if (!typed) found.push({ utf16: utf8, utf8 });
  return found;
}

function readIterations(element: asn1.Element | undefined): number {
  const count = element ? asn1.readInteger(element) : 1;
  if (count < 1 || count > MAX_ITERATIONS) throw new UnsupportedAlgorithm(`${count} iterations`);
  return count;
}

type Derivation = { hash: (typeof HASHES)[keyof typeof HASHES]; salt: Uint8Array; iterations: number };

/** RFC 7292, B.2. */
function derive(
  { utf16 }: Password,
  { hash, salt, iterations }: Derivation,
  purpose: number,
  size: number,
): Uint8Array {
  const block = hash.blockLen;
  const fill = (bytes: Uint8Array): Uint8Array =>
    Uint8Array.from(
      { length: Math.ceil(bytes.length / block) * block },
      (_, at) => bytes[at % bytes.length]!,
    );
  const input = join([fill(salt), fill(utf16)]);
  const parts: Uint8Array[] = [];
  while (parts.length * hash.outputLen < size) {
    let part = join([new Uint8Array(block).fill(purpose), input]);
    for (let round = 0; round < iterations; round++) part = hash(part);
    parts.push(part);
    const addend = fill(part);
    for (let at = input.length - 1, carry = 0; at >= 0; at--) {
      carry = input[at]! + addend[at % block]! + ((at + 1) % block === 0 ? 1 : carry >> 8);
      input[at] = carry;
    }
  }
  return join(parts).subarray(0, size);
}

export function macMatches(macData: asn1.Element, content: Uint8Array, password: Password): boolean {
  const [digestInfo, salt, iterations] = asn1.children(macData);
  const [algorithm, expected] = asn1.children(digestInfo);
  const hash = supported<Derivation['hash']>(HASHES, hashOf(algorithm));
  const derivation = { hash, salt: asn1.readOctets(salt), iterations: readIterations(iterations) };
  const key = derive(password, derivation, PURPOSE.mac, hash.outputLen);
  return sameBytes(hmac(hash, key, content), asn1.readOctets(expected));
}

async function secretOf(algorithm: asn1.Element | undefined, password: Password): Promise<Secret> {
  const [scheme, parameters] = asn1.readTyped(algorithm);
  const [first, second] = asn1.children(parameters);
  if (scheme !== PBES2) {
    const cipher = supported(OLD_SCHEMES, scheme);
    const derivation = { hash: sha1, salt: asn1.readOctets(first), iterations: readIterations(second) };
    const key = derive(password, derivation, PURPOSE.key, cipher.keyBytes);
    return { cipher, key, iv: derive(password, derivation, PURPOSE.iv, 8) };
  }
  const [[kdf, options], [cipherType, iv]] = [asn1.readTyped(first), asn1.readTyped(second)];
  if (kdf !== PBKDF2) throw new UnsupportedAlgorithm(kdf);
  const [salt, iterations, ...rest] = asn1.children(options);
  const prf = rest.find(({ tag }) => tag === TAG.sequence);
  const cipher = supported(CIPHERS, cipherType);
  const key = await crypto.subtle.deriveBits(
    {
      name: 'PBKDF2',
      hash: prf ? supported(HMACS, asn1.readTyped(prf)[0]) : 'SHA-1',
      salt: source(asn1.readOctets(salt)),
      iterations: readIterations(iterations),
    },
    await crypto.subtle.importKey('raw', source(password.utf8), 'PBKDF2', false, ['deriveBits']),
    cipher.keyBytes * 8,
  );
  return { cipher, key: new Uint8Array(key), iv: asn1.readOctets(iv) };
}

/** Undefined if it does not decrypt. */
export async function decrypt(
  algorithm: asn1.Element | undefined,
  data: Uint8Array,
  password: Password,
): Promise<Uint8Array | undefined> {
  const { cipher, key, iv } = await secretOf(algorithm, password);
  if (cipher.name !== 'AES') return (await import('./legacy.ts')).decryptLegacy(cipher.name, key, iv, data);
  const aes = await crypto.subtle.importKey('raw', source(key), 'AES-CBC', false, ['decrypt']).catch(() => {
    // Chromium has no AES-192.
    throw new UnsupportedAlgorithm(`AES-${key.length * 8}`);
  });
  return crypto.subtle.decrypt({ name: 'AES-CBC', iv: source(iv) }, aes, source(data)).then(
    (plain) => new Uint8Array(plain),
    () => undefined,
  );
}
