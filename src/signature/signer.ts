import { signBytes, verifyBytes } from './algorithms.ts';
import { sha256Hex } from './bytes.ts';
import { readCertificate, selfSigned } from './certificate.ts';
import { commonName } from './names.ts';

/** Plain data and a CryptoKey, so it can be stored in IndexedDB and posted to a worker. */
export type Signer = {
  name: string;
  /** It signs, and cannot be extracted. */
  key: CryptoKey;
  /** DER. */
  certificate: Uint8Array;
  /** The certificates of its issuers, if it has any. */
  chain: Uint8Array[];
  fingerprint: string;
};

export async function signerOf(
  key: CryptoKey,
  certificate: Uint8Array,
  chain: Uint8Array[],
): Promise<Signer> {
  const { name, publicKey } = readCertificate(certificate);
  return { name, key, certificate, chain, fingerprint: await sha256Hex(publicKey) };
}

/** A new ECDSA P-256 key with a self-signed certificate. `now` is in UTC milliseconds. */
export async function createSigner(name: string, now: number): Promise<Signer> {
  const pair = await crypto.subtle.generateKey({ name: 'ECDSA', namedCurve: 'P-256' }, false, [
    'sign',
    'verify',
  ]);
  const publicKey = new Uint8Array(await crypto.subtle.exportKey('spki', pair.publicKey));
  return signerOf(pair.privateKey, await selfSigned(commonName(name), pair.privateKey, publicKey, now), []);
}

/** The same key, and so the same fingerprint, under another post's name. */
export async function renameSigner({ key, certificate }: Signer, name: string, now: number): Promise<Signer> {
  const { publicKey } = readCertificate(certificate);
  return signerOf(key, await selfSigned(commonName(name), key, publicKey, now), []);
}

/** Whether the key works, and is the one in the certificate. */
export async function canSign(signer: Pick<Signer, 'key' | 'certificate'>): Promise<boolean> {
  try {
    const { publicKey } = readCertificate(signer.certificate);
    const signature = await signBytes(signer.key, publicKey);
    return await verifyBytes(publicKey, { publicKey, hash: 'SHA-256', signature });
  } catch {
    return false;
  }
}
