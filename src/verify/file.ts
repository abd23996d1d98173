import { LIMITS } from '../diary/limits.ts';
import { find, latin1, sha256Hex } from '../signature/bytes.ts';
import { unwrap } from './containers/envelope.ts';
import { attempt } from './pdf/revision.ts';
import { Budget } from './pdf/syntax.ts';
import { Rejection, type Problem } from './problems.ts';
import { verifyPdf, type PdfSignatures } from './pdf-signatures.ts';
import { readDiaryData, readPayload, settle, type Reading } from './payload.ts';
import { looksReprinted } from './pdf/looks-reprinted.ts';
import { refusal, type SignatureReport, type Verification } from './verdict.ts';

export type * from './verdict.ts';

const rejected = (problem: Problem): Reading => ({ rejection: new Rejection(problem) });

/** `diario.json` on its own, as someone who took it out of the PDF would send it. */
function readBare(bytes: Uint8Array): Reading {
  const isJson = /^\W{0,4}\s*\{/.test(latin1(bytes.subarray(0, 64)));
  const { payload } = isJson ? settle(() => readDiaryData(bytes)) : {};
  return { payload, ...rejected(payload ? 'bare-data' : 'not-pdf') };
}

function judge(bytes: Uint8Array, { signed, latest, problem }: PdfSignatures): Reading {
  if (signed) {
    if (signed.trailer.has('Encrypt')) return rejected('encrypted');
    const reading = readPayload(signed);
    if (reading) return problem ? { ...reading, ...rejected(problem) } : reading;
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

/** Fills `signatures` as it goes, so that a refusal still lists those found so far. */
async function read(file: Uint8Array, signatures: SignatureReport[]): Promise<Reading> {
  let envelopeProblem: Problem | undefined;
  const bytes = await unwrap(file, (signers) => {
    const reports = signers.map(({ unsupported, ...checked }): SignatureReport => {
      if (!checked.valid) envelopeProblem ??= unsupported ? 'unsupported-signature' : 'envelope-invalid';
      return { ...checked, original: false, place: 'envelope', coverage: checked.valid ? 'whole' : 'none' };
    });
    signatures.unshift(...reports);
  });
  if (bytes.length === 0) return rejected('empty');
  const inside = await verifyPdf(bytes, new Budget());
  signatures.unshift(...inside.signatures);
  const isPdf = find(bytes.subarray(0, 1024), '%PDF-') >= 0 || inside.signatures.length > 0;
  const reading = isPdf ? judge(bytes, inside) : readBare(bytes);
  // A fault in the PDF itself says more than the broken envelope that follows from it.
  const isWorse = envelopeProblem && (!reading.rejection || !isPdf);
  return isWorse ? { ...reading, ...rejected(envelopeProblem!) } : reading;
}

/** Says whether a file is a diary or a debrief report just as it was signed. It never throws. */
export async function verifyFile(file: Uint8Array): Promise<Verification> {
  if (file.length > LIMITS.fileBytes) return refusal('too-large');
  if (!globalThis.crypto?.subtle) return refusal('insecure');
  const signatures: SignatureReport[] = [];
  let sha256 = '';
  let reading: Reading;
  try {
    sha256 = await sha256Hex(file);
    reading = await read(file, signatures);
  } catch (error) {
    reading = error instanceof Rejection ? { rejection: error } : rejected('interrupted');
  }
  const { payload, rejection } = reading;
  const entries = (payload?.diary?.entries ?? payload?.report?.timeline)?.length ?? 0;
  const facts = { sha256, signatures, entries };
  if (rejection)
    return { ...refusal(rejection.problem), ...facts, reason: rejection.message, untrusted: payload };
  const reason =
    signatures.length > 1
      ? 'Dopo la firma il file non è cambiato: ha solo ricevuto altre firme, tutte valide.'
      : 'Il file non è cambiato dopo la firma.';
  return { status: 'intact', reason, ...facts, ...payload };
}
