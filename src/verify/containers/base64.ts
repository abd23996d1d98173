// An envelope saved as text: PEM, S/MIME or bare base64.
import { latin1 } from '../../signature/bytes.ts';
import { isPadding } from '../padding.ts';
import { hasLandmarks } from '../pdf/landmarks.ts';
import type { Problem } from '../problems.ts';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const SEXTETS = Int8Array.from({ length: 256 }, (_, byte) => ALPHABET.indexOf(String.fromCharCode(byte)));
const BLANKS = [0x09, 0x0a, 0x0d, 0x20];
/** A byte-order mark, then a PEM line or mail headers, then the base64 of a sequence. */
const OPENING =
  /^(?:ï»¿)?\s*(?:-----BEGIN [\w #]+-----\s+|(?:[\w-]+:.*\r?\n(?:[ \t].*\r?\n)*)+\r?\n)?(?=M[A-P])/;
const CLOSING = /^(?:=\s*){0,2}(?:-----END [\w #]+-----)?/;

/** Undefined if it is not such a text. `problem` is set if the text holds anything besides the envelope. */
export function fromBase64(file: Uint8Array): { bytes: Uint8Array; problem?: Problem } | undefined {
  const opening = OPENING.exec(latin1(file.subarray(0, 2048)));
  if (!opening) return undefined;
  const bytes = new Uint8Array(Math.ceil(file.length * 0.75));
  let [at, count, pending, bits] = [opening[0].length, 0, 0, 0];
  for (; at < file.length; at++) {
    const sextet = SEXTETS[file[at]!]!;
    if (sextet < 0 && BLANKS.includes(file[at]!)) continue;
    if (sextet < 0) break;
    pending = (pending << 6) | sextet;
    if ((bits += 6) >= 8) bytes[count++] = pending >> (bits -= 8);
  }
  at += CLOSING.exec(latin1(file.subarray(at, at + 128)))![0].length;
  const decoded = bytes.subarray(0, count);
  if (hasLandmarks(file.subarray(0, opening[0].length))) return { bytes: decoded, problem: 'ambiguous' };
  return { bytes: decoded, problem: isPadding(file.subarray(at)) ? undefined : 'trailing-data' };
}
