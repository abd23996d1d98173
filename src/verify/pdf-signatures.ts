import { bytesToHex } from '@noble/hashes/utils.js';
import { Asn1Error, readElement } from '../signature/asn1/read.ts';
import { latin1 } from '../signature/bytes.ts';
import type { Addition } from './additions.ts';
import { checkSigners, MAX_SIGNATURES, readCms, rewriteCms, type Checked } from './cms.ts';
import { annotations, readDate, signatureValues } from './pdf/fields.ts';
import { attempt, Revision } from './pdf/revision.ts';
import type { Budget, Dict } from './pdf/syntax.ts';
import { lastXref } from './pdf/xref.ts';
import { withoutPadding } from './padding.ts';
import { Rejection, type Problem } from './problems.ts';
import { findRanges, isValueOf, signedBytes, type Ranges, type SignedRange } from './pdf/byte-ranges.ts';
import { APPLICATION } from '../signature/application.ts';
import type { SignatureReport } from './signature-report.ts';
import { checkUpdates } from './updates/history.ts';

export type PdfSignatures = {
  signatures: SignatureReport[];
  additions: Addition[];
  /** The file as the post's signature left it, if that signature holds. */
  signed?: Revision;
  /** The file as a viewer shows it now, if it can be read. */
  latest?: Revision;
  /** Why the file is not simply what was signed, plus what signing again needs. */
  problem?: Problem;
};

type Inspected = { range: SignedRange; report: SignatureReport; revision?: Revision; problem?: Problem };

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

function reportOf({ unsupported, ...checked }: Checked, rest: Partial<SignatureReport>): SignatureReport {
  return { ...checked, original: false, place: 'pdf', coverage: 'none', ...rest };
}

async function inspect(bytes: Uint8Array, range: SignedRange, budget: Budget): Promise<Inspected> {
  const [checked, exact] = await checkContents(range.contents, signedBytes(bytes, range));
  const revision = attempt(() => new Revision(bytes.subarray(0, range.end), budget));
  const value =
    revision && attempt(() => signatureValues(revision).find((v) => isValueOf(revision, v, range)));
  const failed = (problem: Problem): Inspected => ({
    range,
    report: reportOf(checked, { valid: false }),
    problem,
  });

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
  return { range, report: reportOf(checked, { claimedTime, coverage }), revision };
}

/** Signatures that a viewer lists but that match no range of the file, as after a rewrite. */
async function strays(pdf: Revision, { ranges, misfits }: Ranges): Promise<SignatureReport[]> {
  // Whoever signs again may have dropped the old field from the form, and left its widget on the page.
  const values = attempt(() => signatureValues(pdf, misfits ? annotations(pdf) : [])) ?? [];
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

/** Checks every signature inside a PDF, and everything that was appended after the post's. */
export async function verifyPdf(bytes: Uint8Array, budget: Budget): Promise<PdfSignatures> {
  const scan = findRanges(bytes, budget);
  const found: Inspected[] = [];
  for (const range of scan.ranges) found.push(await inspect(bytes, range, budget));
  // A time-stamping service seals whatever it is sent, so its seal is never the post's signature.
  const own = found.find(({ report, problem }) => !report.timestamp || problem);
  const later = own ? found.slice(found.indexOf(own) + 1) : [];
  const whole = found.find(({ report }) => report.coverage === 'whole');
  const latest = whole?.revision ?? attempt(() => new Revision(withoutPadding(bytes), budget));
  // A broken range already stands for its own dictionary.
  const lost = latest && !own?.problem ? await strays(latest, scan) : [];
  const signatures = found.map(({ report }) => report);
  // A stray that the first sound signature had covered is older than it.
  const first = (own ?? found[0])?.revision;
  const older = first && lost.length > 0 && (await strays(first, scan)).length > 0;
  signatures.splice(older ? 0 : signatures.length, 0, ...lost);
  const original = signatures.find(({ timestamp }) => !timestamp);
  if (original) original.original = true;
  const result = { signatures, latest, additions: [] };

  const signed = older ? undefined : own?.revision;
  const cut = (scan.ranges.at(-1)?.end ?? Infinity) > bytes.length && !lastXref(withoutPadding(bytes));
  if (cut) return { ...result, signed, problem: 'truncated' };
  if (older || (!own && lost.length > 0)) return { ...result, problem: 'rewritten' };
  if (!signed)
    return { ...result, problem: own?.problem ?? (found.length > 0 ? 'time-stamp-only' : undefined) };
  const broken = later.find(({ problem }) => problem)?.problem;
  const { change, additions } = await checkUpdates(bytes, signed, latest, later);
  const countersignature = broken === 'unsupported-signature' ? broken : 'countersignature-invalid';
  const problem = change ?? (broken || lost.length > 0 ? countersignature : undefined);
  return { ...result, signed, additions, problem };
}
