// The few DER shapes (X.690) that a certificate and a CMS signature need.
import { bytesToHex } from '@noble/hashes/utils.js';
import { ascii, join } from '../bytes.ts';

export const TAG = {
  boolean: 0x01,
  integer: 0x02,
  bits: 0x03,
  octets: 0x04,
  null: 0x05,
  oid: 0x06,
  utf8: 0x0c,
  utcTime: 0x17,
  generalizedTime: 0x18,
  bmp: 0x1e,
  sequence: 0x30,
  set: 0x31,
  /** Constructed and context-specific: add the number in brackets. */
  context: 0xa0,
};

export function element(tag: number, ...parts: Uint8Array[]): Uint8Array {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  const digits: number[] = [];
  for (let rest = length; rest > 0; rest >>>= 8) digits.unshift(rest & 0xff);
  const head = length < 0x80 ? [tag, length] : [tag, 0x80 + digits.length, ...digits];
  return join([Uint8Array.from(head), ...parts]);
}

export const sequence = (...parts: Uint8Array[]): Uint8Array => element(TAG.sequence, ...parts);

/** DER orders the members of a set by their bytes. */
export const set = (members: Uint8Array[], tag = TAG.set): Uint8Array =>
  element(tag, ...members.toSorted((a, b) => (bytesToHex(a) < bytesToHex(b) ? -1 : 1)));

export const octets = (bytes: Uint8Array): Uint8Array => element(TAG.octets, bytes);

export const bits = (bytes: Uint8Array, unused = 0): Uint8Array =>
  element(TAG.bits, Uint8Array.of(unused), bytes);

/** A non-negative integer from its big-endian bytes. */
export function integer(bytes: Uint8Array): Uint8Array {
  const digits = bytes.subarray(bytes.findIndex((byte) => byte !== 0));
  return element(TAG.integer, new Uint8Array(digits[0]! >= 0x80 ? 1 : 0), digits);
}

export function oid(dotted: string): Uint8Array {
  const [first = 0, second = 0, ...rest] = dotted.split('.').map(Number);
  const bytes = [first * 40 + second, ...rest].flatMap((arc) => {
    const digits = [arc & 0x7f];
    while ((arc >>>= 7) > 0) digits.unshift(0x80 | (arc & 0x7f));
    return digits;
  });
  return element(TAG.oid, Uint8Array.from(bytes));
}

/** RFC 5280, 4.1.2.5: two digits for the year up to 2049, then four. */
export function time(at: number): Uint8Array {
  const text = new Date(at).toISOString().replace(/[-:T]|\.\d+/g, '');
  return text < '2050'
    ? element(TAG.utcTime, ascii(text.slice(2)))
    : element(TAG.generalizedTime, ascii(text));
}
