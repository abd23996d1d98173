// Checks the signers of a CMS SignedData (RFC 5652, 5), whichever program wrote it.
import type { Stamp } from '../diary/types.ts';
import { hashOf, UnsupportedAlgorithm, verifyBytes } from '../signature/algorithms.ts';
import { OID } from '../signature/asn1/oids.ts';
import * as asn1 from '../signature/asn1/read.ts';
import { element, TAG } from '../signature/asn1/write.ts';
import { digest, sameBytes, sha256Hex } from '../signature/bytes.ts';
import { readCertificate, type Certificate } from '../signature/certificate.ts';
import { Rejection } from './problems.ts';
import type { SignatureReport } from './signature-report.ts';
import { signedAttributes, writeCms } from '../signature/cms.ts';

/** In one PDF, and in one envelope. Each costs a pass over the file. */
export const MAX_SIGNATURES = 20;
const MAX_CERTIFICATES = 100;

export type Cms = {
  contentType: string;
  /** Absent from a detached signature. */
  content?: Uint8Array;
  /** The content as it lies in the file, with the headers of its chunks. */
  carrier?: Uint8Array;
  certificates: Certificate[];
  signers: SignerInfo[];
};

type SignerInfo = {
  certificate?: Certificate;
  hash: asn1.Element;
  attributes?: asn1.Element;
  algorithm?: asn1.Element;
  signature: Uint8Array;
  /** For a countersignature (11.4), the signature that it signs. */
  over?: Uint8Array;
};

export type Checked = Omit<SignatureReport, 'original' | 'place' | 'coverage'> & { unsupported?: true };

function valuesOf(attributes: asn1.Element | undefined, wanted: string): asn1.Element[] {
  return (attributes ? asn1.children(attributes, attributes.tag) : [])
    .map(asn1.readTyped)
    .flatMap(([type, values]) => (type === wanted ? asn1.children(values, TAG.set) : []));
}

function identify(id: asn1.Element | undefined, certificates: Certificate[]): Certificate | undefined {
  if (id?.tag === 0x80) return certificates.find(({ keyId }) => keyId && sameBytes(keyId, id.body));
  const [issuer, serial] = asn1.children(id).map(({ raw }) => raw);
  return certificates.find(
    (each) => issuer && serial && sameBytes(each.issuer, issuer) && sameBytes(each.serial, serial),
  );
}

function addSigner(cms: Cms, info: asn1.Element, over?: Uint8Array): void {
  const [, id, hash, ...rest] = asn1.children(info);
  const attributes = rest[0]?.tag === TAG.context ? rest.shift() : undefined;
  const [algorithm, value, unsigned] = rest;
  const signature = asn1.readOctets(value);
  const certificate = identify(id, cms.certificates);
  cms.signers.push({ certificate, hash: hash!, attributes, algorithm, signature, over });
  if (cms.signers.length > MAX_SIGNATURES) throw new Rejection('too-complex');
  for (const each of valuesOf(unsigned, OID.countersignature)) addSigner(cms, each, signature);
}

/** What a ContentInfo (3) holds: one element of the `wanted` type, and nothing that could pass for another. */
export function contentOf(contentInfo: asn1.Element | undefined, wanted: string): asn1.Element {
  const [type, wrapped, ...extra] = asn1.readTyped(contentInfo);
  const [content, ...others] = asn1.children(wrapped, TAG.context);
  if (type !== wanted || !content || extra.length + others.length > 0)
    throw new asn1.Asn1Error('bad content');
  return content;
}

/** Throws an Asn1Error if it is not a SignedData with at least one signer. */
export function readCms(contentInfo: asn1.Element): Cms {
  const [, , encapsulated, ...rest] = asn1.children(contentOf(contentInfo, OID.signedData));
  const [contentType, wrapped] = asn1.readTyped(encapsulated);
  const content = wrapped && contentOf(encapsulated, contentType);
  // Certificates, revocation lists, signers. With two sets of signers, programs would list different ones.
  if (!/^(a0)?(a1)?31$/.test(rest.map(({ tag }) => tag.toString(16)).join(''))) {
    throw new asn1.Asn1Error('stray element');
  }
  const certificates = rest[0]?.tag === TAG.context ? asn1.children(rest[0], TAG.context) : [];
  if (certificates.length > MAX_CERTIFICATES) throw new Rejection('too-complex');
  const cms: Cms = {
    contentType,
    content: content && asn1.readOctets(content),
    carrier: content?.raw,
    certificates: certificates.flatMap(({ tag, raw }) => (tag === TAG.sequence ? readCertificate(raw) : [])),
    signers: [],
  };
  for (const info of asn1.children(rest.at(-1), TAG.set)) addSigner(cms, info);
  if (cms.signers.length === 0) throw new asn1.Asn1Error('no signer');
  return cms;
}

/** RFC 5035, 5.4.1: the signed attributes may pin the certificate, and with it the signer's name. */
async function pins({ attributes }: SignerInfo, certificate: Certificate): Promise<boolean> {
  const [pin] = valuesOf(attributes, OID.signingCertificateV2);
  if (!pin) return true;
  const id = asn1.children(asn1.children(asn1.children(pin)[0])[0]);
  const hash = id[0]?.tag === TAG.sequence ? hashOf(id.shift()) : 'SHA-256';
  return sameBytes(asn1.readOctets(id[0]), await digest(hash, certificate.raw));
}

/** 5.3 and 11.1: only the signed attribute says what was signed. A countersignature has none. */
function signsType({ attributes, over }: SignerInfo, contentType: string): boolean {
  const types = valuesOf(attributes, OID.contentType).map(asn1.readOid);
  if (over) return types.length === 0;
  return attributes ? types.length === 1 && types[0] === contentType : contentType === OID.data;
}

async function holds(info: SignerInfo, content: Uint8Array): Promise<boolean> {
  const { certificate, attributes, algorithm, signature } = info;
  if (!certificate || !(await pins(info, certificate))) return false;
  const hash = hashOf(info.hash);
  const signed = { publicKey: certificate.publicKey, hash, signature, algorithm };
  if (!attributes) return verifyBytes(content, signed);
  const claimed = valuesOf(attributes, OID.messageDigest);
  if (claimed.length !== 1 || !sameBytes(asn1.readOctets(claimed[0]), await digest(hash, content)))
    return false;
  // 5.4: the attributes are signed as a SET, not under the tag that they travel with.
  return verifyBytes(element(TAG.set, attributes.body), signed);
}

/** RFC 3161, 2.4.2: a time-stamp signs a note of the document's hash and the time. */
async function readTimestamp(note: Uint8Array, content: Uint8Array): Promise<[boolean, number?]> {
  const [, , imprint, , time] = asn1.children(asn1.readElement(note));
  const [hash, value] = asn1.children(imprint);
  return [sameBytes(asn1.readOctets(value), await digest(hashOf(hash), content)), asn1.readTime(time)];
}

const inUtc = (at: number | undefined): Stamp | undefined => (at === undefined ? at : { at, offset: 0 });

async function checkSigner(cms: Cms, info: SignerInfo, content: Uint8Array): Promise<Checked> {
  const { certificate, attributes, over } = info;
  const note = cms.contentType === OID.timestampInfo && !over ? cms.content : undefined;
  const facts = {
    signer: certificate?.name ?? 'Firmatario sconosciuto',
    fingerprint: certificate ? await sha256Hex(certificate.publicKey) : '',
    timestamp: cms.contentType === OID.timestampInfo,
    issuer:
      certificate && !sameBytes(certificate.issuer, certificate.subject) ? certificate.issuerName : undefined,
    expires: certificate?.notAfter,
  };
  try {
    const [matches, time] = note
      ? await readTimestamp(note, content)
      : [true, asn1.readTime(valuesOf(attributes, OID.signingTime)[0])];
    const valid = matches && signsType(info, cms.contentType) && (await holds(info, over ?? note ?? content));
    return { ...facts, valid, claimedTime: inUtc(time) };
  } catch (error) {
    if (error instanceof UnsupportedAlgorithm) return { ...facts, valid: false, unsupported: true };
    if (error instanceof asn1.Asn1Error) return { ...facts, valid: false };
    throw error;
  }
}

/** One signer at a time, since each takes a copy of the content. */
export async function checkSigners(cms: Cms, content: Uint8Array): Promise<Checked[]> {
  const checked: Checked[] = [];
  for (const info of cms.signers) checked.push(await checkSigner(cms, info, content));
  return checked;
}

/**
 * The bytes that this program would have written for this valid signature. CMS has fields that no
 * signature covers; comparing with these leaves none of them free to change.
 */
export async function rewriteCms({ signers: [info], certificates }: Cms): Promise<Uint8Array | undefined> {
  const [pin] = valuesOf(info?.attributes, OID.signingCertificateV2);
  if (!info || !pin) return undefined;
  const hashes = await Promise.all(certificates.map(({ raw }) => digest('SHA-256', raw)));
  const [own, ...chain] = asn1.children(asn1.children(pin)[0]).flatMap((id) => {
    const wanted = asn1.readOctets(asn1.children(id)[0]);
    return certificates[hashes.findIndex((hash) => sameBytes(hash, wanted))]?.raw ?? [];
  });
  if (!own) return undefined;
  const hash = asn1.readOctets(valuesOf(info.attributes, OID.messageDigest)[0]);
  return writeCms(await signedAttributes(hash, [own, ...chain]), info.signature, [own, ...chain]);
}
