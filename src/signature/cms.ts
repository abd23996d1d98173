// The detached CMS signature (RFC 5652) of a PAdES B-B (ETSI EN 319 142-1, 6.3).
import { keyAlgorithm, signatureAlgorithm } from './algorithms.ts';
import { OID } from './asn1/oids.ts';
import { children, readElement } from './asn1/read.ts';
import { element, integer, octets, oid, sequence, set, TAG } from './asn1/write.ts';
import { digest } from './bytes.ts';
import { readCertificate } from './certificate.ts';

/** The signer's certificate first. */
type Certificates = [Uint8Array, ...Uint8Array[]];

/**
 * What the key signs. PAdES forbids signing-time here. Every certificate is named, not just the
 * signer's, so that none can be changed unnoticed.
 */
export async function signedAttributes(hash: Uint8Array, certificates: Certificates): Promise<Uint8Array> {
  const attribute = (type: string, value: Uint8Array): Uint8Array => sequence(oid(type), set([value]));
  const ids = await Promise.all(
    certificates.map(async (each) => sequence(octets(await digest('SHA-256', each)))),
  );
  return set([
    attribute(OID.contentType, oid(OID.data)),
    attribute(OID.messageDigest, octets(hash)),
    attribute(OID.signingCertificateV2, sequence(sequence(...ids))),
  ]);
}

/** It depends on its arguments alone, so a verifier can write it again and compare every byte. */
export function writeCms(
  attributes: Uint8Array,
  signature: Uint8Array,
  certificates: Certificates,
): Uint8Array {
  const { issuer, serial, publicKey } = readCertificate(certificates[0]);
  const version = integer(Uint8Array.of(1));
  const sha256 = sequence(oid(OID.sha256));
  const signerInfo = sequence(
    version,
    sequence(issuer, serial),
    sha256,
    element(TAG.context, readElement(attributes).body),
    signatureAlgorithm(keyAlgorithm(children(readElement(publicKey))[0]).name),
    octets(signature),
  );
  const signedData = sequence(
    version,
    set([sha256]),
    sequence(oid(OID.data)),
    set(certificates, TAG.context),
    set([signerInfo]),
  );
  return sequence(oid(OID.signedData), element(TAG.context, signedData));
}
