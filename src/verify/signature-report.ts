import type { Stamp } from '../diary/types.ts';

/** One signature of a file. Integrity, coverage and time are apart; trust is the known keys' job. */
export type SignatureReport = {
  /** The name in the certificate, which its holder chose unless an authority issued it. */
  signer: string;
  /** Empty if the signature is too damaged to show its key. */
  fingerprint: string;
  /** The key signed these very bytes. It says nothing of what was added afterwards. */
  valid: boolean;
  /** The first signature inside the PDF: the post's own. Any other is a countersignature. */
  original: boolean;
  place: 'pdf' | 'envelope';
  /** A time-stamping service's seal rather than someone's signature. */
  timestamp: boolean;
  /** All of the PDF or of the envelope's content, an earlier revision of the PDF, or neither. */
  coverage: 'whole' | 'revision' | 'none';
  /** By the signer's own clock. */
  claimedTime?: Stamp;
  /** Who the certificate says issued it, unless it is self-signed. Nothing here checks the claim. */
  issuer?: string;
  /** When the certificate ends, in UTC milliseconds. A signature stays valid afterwards. */
  expires?: number;
};
