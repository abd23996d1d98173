/** A key under a name: an entry of the director's list, or the signer of a file. */
export type NamedKey = { name: string; fingerprint: string };

export type KeyTrust =
  /** `name` is what the director's list calls it. */
  | { status: 'known'; name: string }
  | { status: 'unknown' }
  /** The same name goes with `other` fingerprint, in the list or on another file. */
  | { status: 'conflict'; other: string; where: 'list' | 'files' };

/** "VV.F." and "vvf" are one name. */
const bare = (name: string): string =>
  name
    .normalize('NFKD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase();

export const sameName = (a: string, b: string): boolean => bare(a) === bare(b);

type Signed = { signer: string; fingerprint: string };

/**
 * Whether a signature's key is known. `peers` are the signatures of all the files being read
 * together. A post may list several devices; but one post's known key under another's name conflicts.
 */
export function keyTrust({ signer, fingerprint }: Signed, known: NamedKey[], peers: Signed[] = []): KeyTrust {
  const listed = known.filter((key) => key.fingerprint === fingerprint);
  const namesakes = known.filter(({ name }) => sameName(name, signer));
  const exact = namesakes.find((key) => key.fingerprint === fingerprint);
  if (exact) return { status: 'known', name: exact.name };
  if (namesakes[0]) return { status: 'conflict', other: namesakes[0].fingerprint, where: 'list' };
  if (listed[0]) return { status: 'known', name: listed[0].name };
  const twin = peers.find(
    (peer) => peer.fingerprint && peer.fingerprint !== fingerprint && sameName(peer.signer, signer),
  );
  return twin ? { status: 'conflict', other: twin.fingerprint, where: 'files' } : { status: 'unknown' };
}

export function describeTrust(trust: KeyTrust): string {
  if (trust.status === 'known') return `Chiave nota: ${trust.name}.`;
  if (trust.status === 'unknown') return "Chiave non nota: confronta l'impronta con quella della postazione.";
  const where = trust.where === 'list' ? 'tra le chiavi note' : 'in un altro file';
  return `Stesso nome, chiave diversa: ${where} questo nome ha un'altra impronta. Chiedi alla postazione se ha cambiato dispositivo.`;
}
