// Envelopes, which sign or time-stamp one file: .p7m, .tsd and .m7m. They are told by their content.
import { LIMITS } from '../../base/limits.ts';
import { OID } from '../../signature/asn1/oids.ts';
import { Asn1Error, readElement, type Element } from '../../signature/asn1/read.ts';
import { oid, TAG } from '../../signature/asn1/write.ts';
import { find, sameBytes } from '../../signature/bytes.ts';
import { checkSigners, readCms, type Checked } from '../cms.ts';
import { isPadding } from '../padding.ts';
import { hasLandmarksAround } from '../pdf/landmarks.ts';
import { Rejection, type Problem } from '../problems.ts';
import type { SignatureReport } from '../signature-report.ts';
import { fromBase64 } from './base64.ts';
import { hasLandmarksBeside, isBareMultipart, withUsualEncoding } from './kinds.ts';
import { openTimestampedData, readTimestampReply } from './time-stamps.ts';

/** All that lies around a document. `signatures` go from the innermost envelope out. */
export type Wrapping = { envelopes: number; signatures: SignatureReport[]; problem?: Problem };

/** `failure` is why `content`, still an envelope, could not be opened. */
export type Unwrapped = { content: Uint8Array; wrapping: Wrapping; failure?: Problem };

type Opened = { content: Uint8Array; signers: Checked[]; problem?: Problem };

/** Looks at the first bytes only, so that a cut envelope is still known for one. */
function opensWith(bytes: Uint8Array, type: string): boolean {
  const [tag, length = 0] = bytes;
  const start = 2 + Math.max(0, length - 0x80);
  const wanted = oid(type);
  return tag === TAG.sequence && sameBytes(bytes.subarray(start, start + wanted.length), wanted);
}

async function openSignedData(contentInfo: Element): Promise<Opened & { carrier: Uint8Array }> {
  const cms = readCms(contentInfo);
  if (!cms.content || cms.contentType !== OID.data) throw new Rejection('detached');
  return { content: cms.content, carrier: cms.carrier!, signers: await checkSigners(cms, cms.content) };
}

async function openCms(file: Uint8Array): Promise<Opened | undefined> {
  const { bytes, problem } = fromBase64(file) ?? { bytes: file };
  if (opensWith(bytes, OID.envelopedData)) throw new Rejection('encrypted');
  const open = opensWith(bytes, OID.signedData)
    ? openSignedData
    : opensWith(bytes, OID.timestampedData) && openTimestampedData;
  if (!open) {
    // A viewer would skip the damaged head and show the PDF, but its signatures' offsets no longer hold.
    if (bytes[0] === TAG.sequence && find(bytes.subarray(0, 128), '%PDF-') > 0)
      throw new Asn1Error('bad head');
    return undefined;
  }
  const contentInfo = readElement(bytes);
  const { carrier, ...opened } = await open(contentInfo);
  if (!isPadding(bytes.subarray(contentInfo.raw.length))) return { ...opened, problem: 'trailing-data' };
  // A viewer opens an envelope as the PDF inside, and would read on into the fields that nothing signs.
  return { ...opened, problem: hasLandmarksAround(bytes, carrier) ? 'ambiguous' : problem };
}

/** A .m7m is two MIME parts: a file, and a time-stamp of it. */
async function openM7m(file: Uint8Array): Promise<Opened | undefined> {
  if (!isBareMultipart(file)) return undefined;
  const parts = await (await import('./message.ts')).readMessage(file);
  const stamps = parts.length === 2 ? parts.map(({ bytes }) => readTimestampReply(bytes)) : [];
  const stamp = stamps.find(Boolean);
  const content = parts[stamps.indexOf(undefined)]?.bytes;
  if (!stamp || !content) return undefined;
  const problem = hasLandmarksBeside(file, content) ? 'ambiguous' : undefined;
  return { content, signers: await checkSigners(stamp, content), problem };
}

function wrap(outer: Wrapping, { signers, problem }: Opened): Wrapping {
  const broken = signers.find(({ valid }) => !valid);
  const reports = signers.map(({ unsupported, ...checked }): SignatureReport => ({
    ...checked,
    original: false,
    place: 'envelope',
    coverage: checked.valid ? 'whole' : 'none',
  }));
  return {
    envelopes: outer.envelopes + 1,
    signatures: [...reports, ...outer.signatures],
    problem:
      outer.problem ??
      problem ??
      (broken && (broken.unsupported ? 'unsupported-signature' : 'envelope-invalid')),
  };
}

/** Takes off every envelope. `wrapping` is what lay around the archive that the file came from. */
export async function unwrap(
  content: Uint8Array,
  wrapping: Wrapping = { envelopes: 0, signatures: [] },
): Promise<Unwrapped> {
  try {
    for (;;) {
      content = withUsualEncoding(content);
      const opened = (await openCms(content)) ?? (await openM7m(content));
      if (!opened) return { content, wrapping };
      if (wrapping.envelopes === LIMITS.envelopes) throw new Rejection('too-many-envelopes');
      [content, wrapping] = [opened.content, wrap(wrapping, opened)];
    }
  } catch (error) {
    const unexpected = error instanceof Asn1Error ? 'envelope-damaged' : 'interrupted';
    return { content, wrapping, failure: error instanceof Rejection ? error.problem : unexpected };
  }
}
