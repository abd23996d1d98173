// The bridge between ASN.1's names for algorithms and WebCrypto, which does all the cryptography.
import { OID } from './asn1/oids.ts';
import * as asn1 from './asn1/read.ts';
import { element, integer, oid, sequence, TAG } from './asn1/write.ts';
import { source } from './bytes.ts';

/** The data may well be sound, but WebCrypto lacks its algorithm. */
export class UnsupportedAlgorithm extends Error {}

const HASHES: Record<string, string> = {
  '1.3.14.3.2.26': 'SHA-1',
  [OID.sha256]: 'SHA-256',
  '2.16.840.1.101.3.4.2.2': 'SHA-384',
  '2.16.840.1.101.3.4.2.3': 'SHA-512',
};
const CURVES: Record<string, string> = {
  '1.2.840.10045.3.1.7': 'P-256',
  '1.3.132.0.34': 'P-384',
  '1.3.132.0.35': 'P-521',
};
const RSA = 'RSASSA-PKCS1-v1_5';

export function supported<T>(table: Record<string, T>, type: string): T {
  const found = table[type];
  if (found === undefined) throw new UnsupportedAlgorithm(type);
  return found;
}

export const hashOf = (identifier: asn1.Element | undefined): string =>
  supported(HASHES, asn1.readTyped(identifier)[0]);

/** How WebCrypto imports a key, public or private, that has this AlgorithmIdentifier. */
export function keyAlgorithm(
  identifier: asn1.Element | undefined,
  hash = 'SHA-256',
): { name: string; hash: string; namedCurve?: string } {
  const [type, curve] = asn1.readTyped(identifier);
  if (type === OID.rsa) return { name: RSA, hash };
  if (type !== OID.ec || curve?.tag !== TAG.oid) throw new UnsupportedAlgorithm(type);
  return { name: 'ECDSA', hash, namedCurve: supported(CURVES, asn1.readOid(curve)) };
}

/** The AlgorithmIdentifier of what `signBytes` makes with a key of this kind. */
export const signatureAlgorithm = (name: string): Uint8Array =>
  name === RSA ? sequence(oid(OID.rsaSha256), element(TAG.null)) : sequence(oid(OID.ecdsaSha256));

/** WebCrypto gives ECDSA's two numbers side by side, and ASN.1 wants them in a sequence. */
export async function signBytes(key: CryptoKey, bytes: Uint8Array): Promise<Uint8Array> {
  const { name } = key.algorithm;
  const value = new Uint8Array(await crypto.subtle.sign({ name, hash: 'SHA-256' }, key, source(bytes)));
  if (name === RSA) return value;
  const half = value.length / 2;
  return sequence(integer(value.subarray(0, half)), integer(value.subarray(half)));
}

function sideBySide(signature: Uint8Array, curve: string): Uint8Array {
  const size = Math.ceil(Number(curve.slice(2)) / 8);
  const pair = new Uint8Array(2 * size);
  const numbers = asn1.children(asn1.readElement(signature));
  for (const index of [0, 1]) {
    const { body } = asn1.expectTag(numbers[index], TAG.integer);
    const digits = body.subarray(body.findIndex((byte) => byte !== 0));
    if (digits.length > size) throw new asn1.Asn1Error('number too large for the curve');
    pair.set(digits, (index + 1) * size - digits.length);
  }
  return pair;
}

type Signed = { publicKey: Uint8Array; hash: string; signature: Uint8Array; algorithm?: asn1.Element };

export async function verifyBytes(bytes: Uint8Array, signed: Signed): Promise<boolean> {
  const params = keyAlgorithm(asn1.children(asn1.readElement(signed.publicKey))[0], signed.hash);
  const [type, options] = signed.algorithm ? asn1.readTyped(signed.algorithm) : [];
  let saltLength = 20;
  if (type === OID.rsaPss) {
    params.name = 'RSA-PSS';
    const salt = asn1.children(options).find(({ tag }) => tag === TAG.context + 2);
    if (salt) saltLength = asn1.readInteger(asn1.readElement(salt.body));
  }
  try {
    const key = await crypto.subtle.importKey('spki', source(signed.publicKey), params, false, ['verify']);
    const value = params.namedCurve ? sideBySide(signed.signature, params.namedCurve) : signed.signature;
    return await crypto.subtle.verify({ ...params, saltLength }, key, source(value), source(bytes));
  } catch {
    // A key or a signature that is not even well formed proves nothing.
    return false;
  }
}
