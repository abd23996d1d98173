import type { Value } from './syntax.ts';

/** Where PDFDocEncoding (ISO 32000-1, annex D) parts from Latin-1: from 0x18, and from 0x80. */
const ACCENTS = '˘ˇˆ˙˝˛˚˜';
const SIGNS = '•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž\ufffd€';
const MAX_BYTES = 65_536;

/** A text string (7.9.2.2), or nothing if the value is not one. */
export function readTextString(value: Value | undefined): string {
  if (!(value instanceof Uint8Array)) return '';
  const bytes = value.subarray(0, MAX_BYTES);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return new TextDecoder().decode(bytes);
  return Array.from(
    bytes,
    (byte) => ACCENTS[byte - 0x18] ?? SIGNS[byte - 0x80] ?? String.fromCharCode(byte),
  ).join('');
}
