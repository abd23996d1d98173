// CAdES envelopes (.p7m), told by their content: DER, streamed BER, PEM, S/MIME or bare base64.
import { LIMITS } from '../../diary/limits.ts';
import { OID } from '../../signature/asn1/oids.ts';
import { Asn1Error, readElement } from '../../signature/asn1/read.ts';
import { oid, TAG } from '../../signature/asn1/write.ts';
import { find, latin1, sameBytes } from '../../signature/bytes.ts';
import { checkSigners, readCms, type Checked } from '../cms.ts';
import { Rejection } from '../problems.ts';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const SEXTETS = Int8Array.from({ length: 256 }, (_, byte) => ALPHABET.indexOf(String.fromCharCode(byte)));
/** A byte-order mark, then a PEM line or mail headers, then the base64 of a sequence. */
const PREAMBLE =
  /^(?:ï»¿)?\s*(?:-----BEGIN [\w #]+-----\s+|(?:[\w-]+:.*\r?\n(?:[ \t].*\r?\n)*)+\r?\n)?(?=M[A-P])/;

/** Decodes up to the padding or the closing PEM line. */
function fromBase64(text: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(Math.ceil(text.length * 0.75));
  let [count, pending, bits] = [0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const byte = text[at]!;
    if (byte <= 0x20) continue;
    if (SEXTETS[byte]! < 0) break;
    pending = (pending << 6) | SEXTETS[byte]!;
    if ((bits += 6) >= 8) bytes[count++] = pending >> (bits -= 8);
  }
  return bytes.subarray(0, count);
}

/** Looks at the first bytes only, so that a cut envelope is still known for one. */
function opensWith(bytes: Uint8Array, type: string): boolean {
  const [tag, length = 0] = bytes;
  const start = 2 + Math.max(0, length - 0x80);
  const wanted = oid(type);
  return tag === TAG.sequence && sameBytes(bytes.subarray(start, start + wanted.length), wanted);
}

function envelopeIn(bytes: Uint8Array): Uint8Array | undefined {
  const preamble = PREAMBLE.exec(latin1(bytes.subarray(0, 2048)));
  const binary = preamble ? fromBase64(bytes.subarray(preamble[0].length)) : bytes;
  if (opensWith(binary, OID.envelopedData)) throw new Rejection('encrypted');
  if (opensWith(binary, OID.signedData)) return binary;
  // A viewer would skip the damaged head and show the PDF, but its signatures' offsets no longer hold.
  if (binary[0] === TAG.sequence && find(binary.subarray(0, 128), '%PDF-') > 0) {
    throw new Rejection('envelope-damaged');
  }
  return undefined;
}

/** Takes off every envelope. `onSigners` hears of each one's signatures, from the outermost in. */
export async function unwrap(file: Uint8Array, onSigners: (signers: Checked[]) => void): Promise<Uint8Array> {
  for (let depth = 0; ; depth++) {
    const envelope = envelopeIn(file);
    if (!envelope) return file;
    if (depth === LIMITS.envelopes) throw new Rejection('too-many-envelopes');
    try {
      const contentInfo = readElement(envelope);
      const cms = readCms(contentInfo);
      if (!cms.content || cms.contentType !== OID.data) throw new Rejection('detached');
      onSigners(await checkSigners(cms, cms.content));
      // Some programs pad an envelope with zeros or a line end.
      if (envelope.subarray(contentInfo.raw.length).some((byte) => byte > 0x20)) {
        throw new Rejection('trailing-data');
      }
      file = cms.content;
    } catch (error) {
      throw error instanceof Asn1Error ? new Rejection('envelope-damaged') : error;
    }
  }
}
