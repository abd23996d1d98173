// The two copies that a verified file offers: the PDF as it was signed, and its data for printing afresh.
import type { Diary } from '../diary/types.ts';
import type { VerifiedFile } from './verdict.ts';

export type Reprint = {
  name: string;
  diary: Diary;
  /** Where the diary's attached files are. */
  signedPdf: Uint8Array;
  reprinted: { sha256: string; signer: string; fingerprint: string };
};

/** From the innermost name, with nothing that a file system could take for a path or refuse. */
function stemOf(name: string): string {
  const last = name.split(/[/\\]/).at(-1)!;
  const stem = last.replace(/(?:\.(?:pdf|p7m|tsd|m7m))+$/i, '').replace(/[^\p{L}\p{N}_.-]+/gu, '-');
  return (
    [...stem.replace(/^[.-]+/, '')]
      .slice(0, 100)
      .join('')
      .replace(/[.-]+$/, '') || 'diario'
  );
}

export function signedCopyOf({
  name,
  verification,
}: VerifiedFile): { name: string; bytes: Uint8Array } | undefined {
  const { signedPdf } = verification;
  return signedPdf && { name: `${stemOf(name)}-come-firmato.pdf`, bytes: signedPdf };
}

/** Undefined for a report, and for data that no signature vouches for. */
export function reprintOf({ name, verification }: VerifiedFile): Reprint | undefined {
  const { status, sha256, signatures, signedPdf, untrusted } = verification;
  const diary = status === 'intact' ? verification.diary : signedPdf && untrusted?.diary;
  const own = signatures.find(({ original }) => original);
  if (!diary || !own || !signedPdf) return undefined;
  const reprinted = { sha256, signer: own.signer, fingerprint: own.fingerprint };
  return { name: `${stemOf(name)}-ristampa.pdf`, diary, signedPdf, reprinted };
}

/** The folder for a diary's attached files. */
export const filesFolderOf = ({ name }: VerifiedFile): string => `${stemOf(name)}-allegati`;
