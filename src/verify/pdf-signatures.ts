import { bytesToHex } from '@noble/hashes/utils.js';
import { Asn1Error, readElement } from '../signature/asn1/read.ts';
import { latin1, sameBytes } from '../signature/bytes.ts';
import { checkSigners, MAX_SIGNATURES, readCms, rewriteCms, type Checked } from './cms.ts';
import { annotations, formNodes, readDate, signatureValues } from './pdf/fields.ts';
import { attempt, Revision } from './pdf/revision.ts';
import type { Budget, Dict } from './pdf/syntax.ts';
import { lastXref } from './pdf/xref.ts';
import { Rejection, type Problem } from './problems.ts';
import { boundsOf, findRanges, signedBytes, type Ranges, type SignedRange } from './pdf/byte-ranges.ts';
import { APPLICATION } from '../signature/application.ts';
import type { SignatureReport } from './signature-report.ts';
import { checkUpdates } from './updates/history.ts';

export type PdfSignatures = {
  signatures: SignatureReport[];
  /** The file as the first signature left it, if that signature holds. */
  signed?: Revision;
  /** The file as a viewer shows it now, if it can be read. */
  latest?: Revision;
  /** Why the file is not simply what was signed, plus further signatures. */
  problem?: Problem;
};

type Inspected = { report: SignatureReport; revision?: Revision; problem?: Problem };

const UNREADABLE: Checked = { signer: 'Firma illeggibile', fingerprint: '', valid: false, timestamp: false };

/** `exact` is the CMS as this program would have written it. */
async function checkContents(contents: Uint8Array, content: Uint8Array): Promise<[Checked, Uint8Array?]> {
  try {
    const contentInfo = readElement(contents);
    const cms = readCms(contentInfo);
    const [checked = UNREADABLE, ...others] = await checkSigners(cms, content);
    const padded = contents.subarray(contentInfo.raw.length).every((byte) => byte === 0);
    const valid = checked.valid && padded && others.every((other) => other.valid);
    return [{ ...checked, valid }, valid ? await rewriteCms(cms).catch(() => undefined) : undefined];
  } catch (error) {
    if (error instanceof Asn1Error) return [UNREADABLE];
    throw error;
  }
}

const isOurs = (pdf: Revision, value: Dict): boolean =>
  pdf.get(value, 'Prop_Build', 'App', 'Name') === `/${APPLICATION}`;

function isValueOf(pdf: Revision, value: Dict, range: SignedRange): boolean {
  const [bounds, contents] = [boundsOf(pdf.get(value, 'ByteRange')), value.get('Contents')];
  const sameBounds = bounds?.gapStart === range.gapStart && bounds.end === range.end;
  return sameBounds && contents instanceof Uint8Array && sameBytes(contents, range.contents);
}

function reportOf({ unsupported, ...checked }: Checked, rest: Partial<SignatureReport>): SignatureReport {
  return { ...checked, original: false, place: 'pdf', coverage: 'none', ...rest };
}

async function inspect(bytes: Uint8Array, range: SignedRange, budget: Budget): Promise<Inspected> {
  const [checked, exact] = await checkContents(range.contents, signedBytes(bytes, range));
  const revision = attempt(() => new Revision(bytes.subarray(0, range.end), budget));
  const value =
    revision && attempt(() => signatureValues(revision).find((v) => isValueOf(revision, v, range)));
  const failed = (problem: Problem): Inspected => ({ report: reportOf(checked, { valid: false }), problem });

  const ours = value && attempt(() => isOurs(revision, value));
  // This program writes no algorithm that it cannot read.
  if (checked.unsupported && !ours) return failed('unsupported-signature');
  if (!checked.valid) return failed(checked.fingerprint ? 'bytes-changed' : 'signature-damaged');
  if (!revision || !value || range.end > bytes.length) return failed('signature-damaged');
  if (ours) {
    const written = latin1(bytes.subarray(range.gapStart + 1, range.gapEnd - 1));
    if (!exact || written !== bytesToHex(exact).padEnd(written.length, '0'))
      return failed('signature-damaged');
  }
  const claimedTime = checked.claimedTime ?? attempt(() => readDate(revision.get(value, 'M')));
  const coverage = range.end === bytes.length ? 'whole' : 'revision';
  return { report: reportOf(checked, { claimedTime, coverage }), revision };
}

/** Signatures that a viewer lists but that match no range of the file, as after a rewrite. */
async function strays(pdf: Revision, { ranges, misfits }: Ranges): Promise<SignatureReport[]> {
  // Whoever signs again may have dropped the old field from the form, and left its widget on the page.
  const nodes = (): Dict[] => [...formNodes(pdf), ...(misfits ? annotations(pdf) : [])];
  const values = attempt(() => signatureValues(pdf, nodes())) ?? [];
  if (values.length > MAX_SIGNATURES) throw new Rejection('too-complex');
  const reports: SignatureReport[] = [];
  for (const value of values) {
    const contents = value.get('Contents');
    if (ranges.some((range) => attempt(() => isValueOf(pdf, value, range)))) continue;
    const [checked] = contents instanceof Uint8Array ? await checkContents(contents, contents) : [UNREADABLE];
    reports.push(reportOf(checked, { valid: false }));
  }
  return reports;
}

/** Checks every signature inside a PDF, and everything that was appended after the first. */
export async function verifyPdf(bytes: Uint8Array, budget: Budget): Promise<PdfSignatures> {
  const scan = findRanges(bytes, budget);
  const { ranges } = scan;
  const found: Inspected[] = [];
  for (const range of ranges) found.push(await inspect(bytes, range, budget));
  const [first, ...later] = found;
  const whole = found.find(({ report }) => report.coverage === 'whole');
  const latest = whole?.revision ?? attempt(() => new Revision(bytes, budget));
  // A broken range already stands for its own dictionary.
  const lost = latest && !first?.problem ? await strays(latest, scan) : [];
  const signatures = found.map(({ report }) => report);
  // A stray that the first sound signature had covered is older than it.
  const older = first?.revision && lost.length > 0 && (await strays(first.revision, scan)).length > 0;
  signatures.splice(older ? 0 : signatures.length, 0, ...lost);
  if (signatures[0]) signatures[0].original = true;
  const result = { signatures, latest };

  const cut = !lastXref(bytes) && (ranges.at(-1)?.end ?? Infinity) > bytes.length;
  if (cut) return { ...result, problem: 'truncated' };
  if (older || (!first && lost.length > 0)) return { ...result, problem: 'rewritten' };
  if (!first?.revision) return { ...result, problem: first?.problem };
  const broken = later.find(({ problem }) => problem)?.problem;
  const change = checkUpdates(first.revision, latest, ranges, bytes.length);
  const countersignature = broken === 'unsupported-signature' ? broken : 'countersignature-invalid';
  const problem = change ?? (broken || lost.length > 0 ? countersignature : undefined);
  return { ...result, signed: first.revision, problem };
}
