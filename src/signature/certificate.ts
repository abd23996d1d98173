// X.509 certificates (RFC 5280, 4.1). Here they only carry a name and a key: trust comes from the
// director's list of fingerprints, never from an issuer.
import { signatureAlgorithm, signBytes } from './algorithms.ts';
import { OID } from './asn1/oids.ts';
import * as asn1 from './asn1/read.ts';
import { bits, element, integer, octets, oid, sequence, set, TAG, time } from './asn1/write.ts';
import { plainName } from './names.ts';

export type Certificate = {
  raw: Uint8Array;
  name: string;
  issuerName: string;
  /** The DER of the issuer's name and of the serial number, by which a signature points here. */
  issuer: Uint8Array;
  serial: Uint8Array;
  subject: Uint8Array;
  keyId?: Uint8Array;
  /** The SubjectPublicKeyInfo. */
  publicKey: Uint8Array;
  notAfter?: number;
};

const DAY = 86_400_000;
const YEARS = 20;

function nameOf(name: asn1.Element | undefined): string {
  const parts = asn1.children(name).flatMap((part) => asn1.children(part, TAG.set).map(asn1.readTyped));
  const named = (wanted: string): asn1.Element | undefined =>
    parts.findLast(([type]) => type === wanted)?.[1];
  const value = named(OID.commonName) ?? named(OID.organisation) ?? parts.at(-1)?.[1];
  return (value && plainName(asn1.readText(value))) || 'Senza nome';
}

function keyIdOf(fields: asn1.Element[]): Uint8Array | undefined {
  const extensions = fields.find(({ tag }) => tag === TAG.context + 3);
  const found = (extensions ? asn1.children(asn1.readElement(extensions.body)) : [])
    .map(asn1.readTyped)
    .find(([type]) => type === OID.subjectKeyIdentifier);
  return found && asn1.readElement(asn1.readOctets(found.at(-1) as asn1.Element)).body;
}

export function readCertificate(raw: Uint8Array): Certificate {
  const fields = asn1.children(asn1.children(asn1.readElement(raw))[0]);
  const [serial, , issuer, validity, subject, key] = fields.slice(fields[0]?.tag === TAG.context ? 1 : 0);
  return {
    raw,
    name: nameOf(subject),
    issuerName: nameOf(issuer),
    issuer: issuer!.raw,
    serial: asn1.expectTag(serial, TAG.integer).raw,
    subject: subject!.raw,
    keyId: keyIdOf(fields),
    publicKey: asn1.expectTag(key, TAG.sequence).raw,
    notAfter: asn1.readTime(asn1.children(validity)[1]),
  };
}

export async function selfSigned(
  name: string,
  key: CryptoKey,
  publicKey: Uint8Array,
  now: number,
): Promise<Uint8Array> {
  const attribute = (type: string, text: string): Uint8Array =>
    set([sequence(oid(type), element(TAG.utf8, new TextEncoder().encode(text)))]);
  const subject = sequence(attribute(OID.organisation, 'Diario di Sala'), attribute(OID.commonName, name));
  const algorithm = signatureAlgorithm(key.algorithm.name);
  const critical = element(TAG.boolean, Uint8Array.of(0xff));
  // digitalSignature and nonRepudiation
  const usage = sequence(oid(OID.keyUsage), critical, octets(bits(Uint8Array.of(0xc0), 6)));
  const body = sequence(
    element(TAG.context, integer(Uint8Array.of(2))),
    integer(crypto.getRandomValues(new Uint8Array(16))),
    algorithm,
    subject,
    // A day's grace for a reader whose clock is behind this one.
    sequence(time(now - DAY), time(now + YEARS * 365 * DAY)),
    subject,
    publicKey,
    element(TAG.context + 3, sequence(usage)),
  );
  return sequence(body, algorithm, bits(await signBytes(key, body)));
}
