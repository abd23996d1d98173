/** A fingerprint is the SHA-256 of a public key (its SubjectPublicKeyInfo), in lower-case hex. */
export const isFingerprint = (text: unknown): text is string =>
  typeof text === 'string' && /^[0-9a-f]{64}$/.test(text);

/** 3F2A 9C01 …, in groups that can be read out over the radio. */
export const formatFingerprint = (fingerprint: string): string =>
  fingerprint.toUpperCase().replace(/(.{4})(?=.)/g, '$1 ');

/** A fingerprint as people type or paste it: in either case, with spaces, colons or dashes. */
export function parseFingerprint(text: string): string | undefined {
  const digits = text.replace(/[\s:-]/g, '').toLowerCase();
  return isFingerprint(digits) ? digits : undefined;
}
