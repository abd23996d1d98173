// The verdict on one document: a diary or a debrief report, bare or in envelopes.
import { LIMITS } from '../base/limits.ts';
import { listFiles } from '../diary/files.ts';
import { find, latin1, sha256Hex } from '../signature/bytes.ts';
import { describeAdditions, type Addition } from './additions.ts';
import { fileReports, filesRejection, type FileReport } from './attached-files.ts';
import { unwrap, type Unwrapped } from './containers/envelope.ts';
import { readDiaryData, readPayload, settle, type Reading } from './payload.ts';
import { verifyPdf, type PdfSignatures } from './pdf-signatures.ts';
import { headerOffset } from './pdf/landmarks.ts';
import { looksReprinted } from './pdf/looks-reprinted.ts';
import { attempt, type Revision } from './pdf/revision.ts';
import { Budget } from './pdf/syntax.ts';
import { ASK, Rejection, type Problem } from './problems.ts';
import { refusal, type SignatureReport, type Verification } from './verdict.ts';

type Findings = Reading & { signatures?: SignatureReport[]; additions?: Addition[]; signedPdf?: Uint8Array };

const rejected = (problem: Problem): Reading => ({ rejection: new Rejection(problem) });

/** `diario.json` on its own, as someone who took it out of the PDF would send it. */
function readBare(bytes: Uint8Array): Reading {
  const isJson = /^\W{0,4}\s*\{/.test(latin1(bytes.subarray(0, 64)));
  const { payload } = isJson ? settle(() => readDiaryData(bytes)) : {};
  return { payload, ...rejected(payload ? 'bare-data' : 'not-pdf') };
}

/** The data, and the files that it names. */
async function readSigned(signed: Revision): Promise<Reading | undefined> {
  const reading = readPayload(signed);
  const diary = reading?.rejection ? undefined : reading?.payload?.diary;
  return diary ? { ...reading, rejection: await filesRejection(signed, diary) } : reading;
}

async function judge(bytes: Uint8Array, { signed, latest, problem }: PdfSignatures): Promise<Findings> {
  if (signed) {
    if (signed.trailer.has('Encrypt')) return rejected('encrypted');
    const reading = await readSigned(signed);
    const signedPdf = reading?.rejection ? undefined : signed.bytes;
    if (reading) return { ...reading, signedPdf, ...(problem && rejected(problem)) };
    if (latest && latest !== signed && readPayload(latest)) return rejected('attachment-changed');
    return rejected(looksReprinted(signed) ? 'reprinted' : 'unrelated');
  }
  if (problem === 'truncated') return rejected(problem);
  if (latest?.trailer.has('Encrypt')) return rejected('encrypted');
  const reading = latest && readPayload(latest);
  // Bytes added or removed shift every offset, and leave a signature that nothing points to.
  const traces = find(bytes, '/ETSI.CAdES.detached') >= 0;
  const failure = problem ?? (traces ? 'signature-damaged' : undefined);
  if (reading && !failure && !reading.payload) return reading;
  if (reading) return { ...reading, ...rejected(failure ?? 'unsigned') };
  if (!latest || !attempt(() => latest.pages().length))
    return rejected(problem ?? (traces ? 'bytes-changed' : 'damaged'));
  const ours = looksReprinted(latest);
  return rejected(ours ? (failure ?? 'reprinted') : 'unrelated');
}

async function readDocument(bytes: Uint8Array): Promise<Findings> {
  if (bytes.length === 0) return rejected('empty');
  const inside = await verifyPdf(bytes, new Budget());
  const { signatures, additions } = inside;
  const isPdf = headerOffset(bytes) >= 0 || signatures.length > 0;
  return { ...(isPdf ? await judge(bytes, inside) : readBare(bytes)), signatures, additions };
}

async function read({ content, wrapping, failure }: Unwrapped): Promise<Findings> {
  let findings: Findings = failure ? rejected(failure) : await readDocument(content);
  // The signed PDF may be whole behind bytes that were put before it, or inside a damaged envelope.
  const start = findings.signedPdf ? 0 : headerOffset(content);
  const shifted = start > 0 ? await readDocument(content.subarray(start)).catch(() => undefined) : undefined;
  if (shifted?.signedPdf) findings = { ...shifted, additions: [], ...rejected(failure ?? 'leading-data') };
  // A fault in the PDF itself says more than the broken envelope that follows from it.
  const isWorse = wrapping.problem && [undefined, 'not-pdf'].includes(findings.rejection?.problem);
  return isWorse ? { ...findings, ...rejected(wrapping.problem!) } : findings;
}

function reasonOf({ rejection, payload, signedPdf }: Findings, additions: Addition[]): string {
  const document = payload?.report ? 'Il rapporto' : 'Il diario';
  if (!rejection && additions.length === 0) return 'Il file non è cambiato dopo la firma.';
  if (!rejection) return `${document} firmato è integro. ${describeAdditions(additions)}`;
  if (!signedPdf) return rejection.message;
  return [
    rejection.message.replace(` ${ASK}`, ''),
    describeAdditions(additions),
    `${document} com'era alla firma è integro: scaricalo con «PDF firmato» in Debriefing, o con «diario extract».`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** A PDF that declares a file missing is as it was signed, but nobody must take it for complete. */
function lacking(files: FileReport[]): string[] {
  const absent = files.filter(({ present }) => !present);
  if (absent.length === 0) return [];
  return [
    `Attenzione: il PDF dichiara che alcuni allegati mancavano già quando è stato creato: ${listFiles(absent)}. Chiedili alla postazione.`,
  ];
}

export function reasonNotToRead(file: Uint8Array): Problem | undefined {
  if (file.length > LIMITS.fileBytes) return 'too-large';
  return globalThis.crypto?.subtle ? undefined : 'insecure';
}

/**
 * Says whether a file is a diary or a debrief report just as it was signed. It never throws.
 * A caller that has already taken off the envelopes passes the result.
 */
export async function verifyFile(file: Uint8Array, unwrapped?: Unwrapped): Promise<Verification> {
  const unread = reasonNotToRead(file);
  if (unread) return refusal(unread);
  const opened = unwrapped ?? (await unwrap(file));
  const [sha256, findings] = await Promise.all([
    sha256Hex(file),
    read(opened).catch((error): Findings =>
      error instanceof Rejection ? { rejection: error } : rejected('interrupted'),
    ),
  ]);
  const { payload, rejection, signedPdf } = findings;
  const around = opened.wrapping.signatures;
  const envelopes = around
    .filter(({ valid }) => valid && signedPdf)
    .map(({ signer, timestamp }): Addition => ({ kind: timestamp ? 'timestamp' : 'envelope', by: signer }));
  const additions = [...(findings.additions ?? []), ...envelopes];
  const files = signedPdf && payload?.diary ? fileReports(payload.diary) : [];
  const facts = {
    sha256,
    signatures: [...(findings.signatures ?? []), ...around],
    additions,
    entries: (payload?.diary?.entries ?? payload?.report?.timeline)?.length ?? 0,
    reason: [reasonOf(findings, additions), ...lacking(files)].join(' '),
    ...(files.length > 0 && { files }),
    // A view would take the whole of its buffer along, to another thread and into storage.
    signedPdf:
      signedPdf && (signedPdf.length === signedPdf.buffer.byteLength ? signedPdf : new Uint8Array(signedPdf)),
  };
  if (rejection) return { ...refusal(rejection.problem), ...facts, untrusted: payload };
  return { status: 'intact', ...facts, ...payload };
}
