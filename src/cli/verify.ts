import { parseArgs } from 'node:util';
import { fold } from '../diary/state.ts';
import { formatStamp } from '../base/time.ts';
import { MODE_NAMES } from '../diary/describe.ts';
import type { Mode } from '../diary/types.ts';
import { formatNumber } from '../base/typed-values.ts';
import { STATUS_NAMES, type SignatureReport, type Verification } from '../verify/verdict.ts';
import { formatFingerprint } from '../signature/fingerprint.ts';
import { plainName } from '../signature/names.ts';
import { describeTrust, keyTrust } from '../signature/trust.ts';
import { UsageError } from './usage.ts';
import { verifyPath } from './verify-path.ts';

/** An element of `--json`. */
type Result = Pick<
  Verification,
  'status' | 'entries' | 'signatures' | 'problem' | 'reason' | 'sha256' | 'additions' | 'files'
> & {
  file: string;
  /** Whether `diario extract` can give the document as it was signed. */
  extractable: boolean;
  kind?: 'diary' | 'report';
  role?: string;
  event?: string;
  mode?: Mode;
};

/** Lets the diary itself go, so that many files take no more memory than one. */
function summarise(file: string, verification: Verification): Result {
  const { status, problem, reason, entries, sha256, signatures, additions, signedPdf, diary, report } =
    verification;
  const header = diary?.entries[0]?.kind === 'open' ? fold(diary.entries).header : undefined;
  const kind = diary ? 'diary' : report && 'report';
  const about = header && { role: header.role.name, event: header.event.name, mode: header.mode };
  return {
    file,
    status,
    entries,
    signatures,
    problem,
    reason,
    sha256,
    additions,
    files: verification.files,
    extractable: !!signedPdf,
    kind,
    ...about,
  };
}

function signatureLines(signature: SignatureReport, peers: SignatureReport[]): string[] {
  const { signer, fingerprint, valid, original, place, timestamp, claimedTime } = signature;
  const kind = original ? 'Firma' : place === 'envelope' ? 'Busta .p7m' : 'Controfirma';
  const trust = keyTrust(signature, [], peers);
  const details = [
    fingerprint && `Impronta: ${formatFingerprint(fingerprint)}`,
    claimedTime && `Ora dichiarata da chi firma: ${formatStamp(claimedTime)}`,
    fingerprint && trust.status === 'conflict' && describeTrust(trust),
  ];
  return [
    `${timestamp ? 'Marca temporale' : kind} di ${signer}: ${valid ? 'valida' : 'NON valida'}`,
    ...details.flatMap((line) => (line ? `  ${line}` : [])),
  ];
}

function describe(result: Result, peers: SignatureReport[]): string {
  const { file, status, reason, kind, role, event, mode, entries, signatures, files } = result;
  const checked = files?.filter(({ present }) => present).length;
  const count = `${formatNumber(entries)} ${entries === 1 ? 'voce' : 'voci'}`;
  const occasion = mode && MODE_NAMES[mode].toLowerCase();
  const lines = [
    reason,
    ...(role ? [`Diario di ${plainName(role)}, ${occasion} «${plainName(event ?? '')}»: ${count}`] : []),
    ...(files ? [`File allegati, con l'impronta controllata: ${checked} su ${files.length}`] : []),
    ...(kind === 'report' ? [`Rapporto di debriefing: ${count}`] : []),
    ...signatures.flatMap((signature) => signatureLines(signature, peers)),
  ];
  const title = `${file}: ${STATUS_NAMES[status].toUpperCase()}`;
  // A file's name or content must not be able to write on the terminal.
  return [title, ...lines].map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n  ');
}

/** `diario verify FILE... [--json]`. Gives the exit code. */
export async function verify(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { json: { type: 'boolean' } },
  });
  if (positionals.length === 0) throw new UsageError('Indica almeno un file da verificare.');
  const results: Result[] = [];
  for (const path of positionals) {
    for await (const { name, verification } of verifyPath(path)) results.push(summarise(name, verification));
  }
  const intact = results.filter(({ status }) => status === 'intact').length;
  if (values.json) console.log(JSON.stringify(results, null, 2));
  else {
    const peers = results.flatMap(({ signatures }) => signatures);
    const advice =
      intact > 0 ? ' Per sapere chi ha firmato, confronta le impronte con quelle delle postazioni.' : '';
    const summary = `File integri: ${intact} su ${results.length}.${advice}`;
    console.log([...results.map((result) => describe(result, peers)), summary].join('\n\n'));
  }
  return intact === results.length ? 0 : 1;
}
