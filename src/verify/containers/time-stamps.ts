// Time-stamps that travel beside a file: in a .tsd (RFC 5544), or as a reply (RFC 3161) in a .m7m.
import { OID } from '../../signature/asn1/oids.ts';
import * as asn1 from '../../signature/asn1/read.ts';
import { TAG } from '../../signature/asn1/write.ts';
import { join } from '../../signature/bytes.ts';
import { checkSigners, contentOf, MAX_SIGNATURES, readCms, type Checked, type Cms } from '../cms.ts';
import { Rejection } from '../problems.ts';

const [BOOLEAN, IA5_STRING] = [0x01, 0x16];

function readToken(token: asn1.Element | undefined): Cms {
  const cms = readCms(asn1.expectTag(token, TAG.sequence));
  if (cms.contentType !== OID.timestampInfo || !cms.content) throw new asn1.Asn1Error('not a time-stamp');
  return cms;
}

/** A service's reply, or the token inside it. Undefined if the bytes are neither. */
export function readTimestampReply(bytes: Uint8Array): Cms | undefined {
  try {
    const whole = asn1.readElement(bytes);
    const [first, second] = asn1.children(whole);
    return readToken(first?.tag === TAG.oid ? whole : second);
  } catch (error) {
    if (error instanceof asn1.Asn1Error) return undefined;
    throw error;
  }
}

/** RFC 5544, 2. `carrier` is the content as it lies in the file. */
export async function openTimestampedData(
  contentInfo: asn1.Element,
): Promise<{ content: Uint8Array; carrier: Uint8Array; signers: Checked[] }> {
  const [, ...parts] = asn1.children(contentOf(contentInfo, OID.timestampedData));
  if (parts[0]?.tag === IA5_STRING) parts.shift();
  const metadata = parts[0]?.tag === TAG.sequence ? parts.shift() : undefined;
  if (parts.length === 1) throw new Rejection('detached');
  const [carrier, evidence, ...extra] = parts;
  if (!carrier || !evidence || extra.length > 0) throw new asn1.Asn1Error('stray element');
  if (evidence.tag !== TAG.context) throw new Rejection('unsupported-signature');
  const content = asn1.readOctets(carrier);
  const stamps = asn1.children(evidence, TAG.context);
  if (stamps.length === 0) throw new asn1.Asn1Error('no time-stamp');
  if (stamps.length > MAX_SIGNATURES) throw new Rejection('too-complex');

  const isProtected = metadata && asn1.expectTag(asn1.children(metadata)[0], BOOLEAN).body[0];
  let covered = isProtected ? join([metadata.raw, content]) : content;
  const signers: Checked[] = [];
  // Each further time-stamp renews the one before.
  for (const stamp of stamps) {
    signers.push(...(await checkSigners(readToken(asn1.children(stamp)[0]), covered)));
    covered = stamp.raw;
  }
  return { content, carrier: carrier.raw, signers };
}
