// Messages and time-stamped envelopes, assembled as mail programs and signing programs write them.
import { OID } from '../../../src/signature/asn1/oids.ts';
import { element, integer, octets, oid, sequence, TAG } from '../../../src/signature/asn1/write.ts';

export type Part = { name: string; bytes: Uint8Array; type?: string; binary?: boolean };

const LETTER = 'From: sala@example.org\r\nSubject: Diario\r\n';
let boundaries = 0;

export function multipart(parts: Part[], headers = LETTER) {
  const boundary = `=_parte_${++boundaries}_`;
  const bodies = parts.flatMap(({ name, bytes, type = 'application/octet-stream', binary }) => [
    `--${boundary}\r\nContent-Type: ${type}\r\nContent-Transfer-Encoding: ${binary ? 'binary' : 'base64'}\r\n`,
    `Content-Disposition: attachment; filename="${name}"\r\n\r\n`,
    binary ? bytes : Buffer.from(bytes).toString('base64').replace(/.{76}/g, '$&\r\n'),
    '\r\n',
  ]);
  const head = `${headers}MIME-Version: 1.0\r\nContent-Type: multipart/mixed; boundary="${boundary}"\r\n\r\n`;
  return Buffer.concat([head, ...bodies, `--${boundary}--\r\n`].map((piece) => Buffer.from(piece as string)));
}

export const m7m = (envelope: Uint8Array, reply: Uint8Array) =>
  multipart(
    [
      { name: 'diario.pdf.p7m', bytes: envelope, type: 'application/pkcs7-mime', binary: true },
      { name: 'diario.tsr', bytes: reply, type: 'application/timestamp-reply', binary: true },
    ],
    '',
  );

/** RFC 5544. Each of `stamps` is a TimeStampAndCRL. */
export const tsd = (content: Uint8Array, stamps: Uint8Array[], metadata: Uint8Array[] = []) =>
  Buffer.from(
    sequence(
      oid(OID.timestampedData),
      element(
        TAG.context,
        sequence(
          integer(Uint8Array.of(1)),
          ...metadata,
          octets(content),
          element(TAG.context, Buffer.concat(stamps)),
        ),
      ),
    ),
  );
