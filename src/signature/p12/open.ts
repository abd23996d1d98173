// An organisation's key from its .p12 or .pfx file (RFC 7292).
import { keyAlgorithm, UnsupportedAlgorithm } from '../algorithms.ts';
import { OID } from '../asn1/oids.ts';
import * as asn1 from '../asn1/read.ts';
import { source } from '../bytes.ts';
import { canSign, signerOf, type Signer } from '../signer.ts';
import { decrypt, macMatches, spellings, type Password } from './password.ts';

export const MAX_P12_BYTES = 256 * 1024;
const MAX_PARTS = 16;
const BAG = {
  key: '1.2.840.113549.1.12.10.1.1',
  shroudedKey: '1.2.840.113549.1.12.10.1.2',
  certificate: '1.2.840.113549.1.12.10.1.3',
};

const MESSAGES = {
  'not-p12':
    'Il file non è un .p12 o .pfx, oppure è danneggiato. Scegli il file esportato con la chiave privata.',
  'wrong-password': 'La password non è giusta. Controlla maiuscole e lettere accentate, poi riprova.',
  'no-key': 'Il file non contiene una chiave privata. Esportalo di nuovo includendo la chiave.',
  'no-certificate': 'Il file non contiene il certificato della sua chiave. Esportalo di nuovo includendolo.',
  unsupported:
    'Il file usa un tipo di chiave o di cifratura non previsto. Servono una chiave RSA o EC (P-256, P-384, P-521) e la cifratura AES-256 o 3DES.',
};

export class P12Error extends Error {
  readonly problem: keyof typeof MESSAGES;

  constructor(problem: keyof typeof MESSAGES) {
    super(MESSAGES[problem]);
    this.problem = problem;
  }
}

type Contents = { keys: asn1.Element[]; certificates: Uint8Array[] };

/** Each part may cost a slow derivation, so a file has only so many. */
function few(parts: asn1.Element[]): asn1.Element[] {
  if (parts.length > MAX_PARTS) throw new P12Error('unsupported');
  return parts;
}

async function readContents(safes: Uint8Array, password: Password): Promise<Contents | undefined> {
  const open = async (
    algorithm: asn1.Element | undefined,
    data: Uint8Array,
  ): Promise<asn1.Element | undefined> => {
    const plain = await decrypt(algorithm, data, password);
    try {
      // A wrong key gives sound padding now and then, but hardly sound ASN.1 as well.
      const element = plain && asn1.readElement(plain);
      return element?.raw.length === plain?.length ? element : undefined;
    } catch {
      return undefined;
    }
  };
  const bags: asn1.Element[] = [];
  for (const [type, wrapped] of few(asn1.children(asn1.readElement(safes))).map(asn1.readTyped)) {
    let safe = asn1.explicit(wrapped);
    if (type === OID.data) safe = asn1.readElement(asn1.readOctets(safe));
    else if (type === OID.encryptedData) {
      const [, algorithm, data] = asn1.readTyped(asn1.children(safe)[1]);
      safe = await open(algorithm, asn1.readOctets(data, 0x80));
    } else throw new UnsupportedAlgorithm(type);
    if (!safe) return undefined;
    bags.push(...few(asn1.children(safe)));
  }
  const contents: Contents = { keys: [], certificates: [] };
  for (const [type, wrapped] of few(bags).map(asn1.readTyped)) {
    const bag = asn1.explicit(wrapped)!;
    if (type === BAG.key) contents.keys.push(bag);
    if (type === BAG.certificate)
      contents.certificates.push(asn1.readOctets(asn1.explicit(asn1.children(bag)[1])).slice());
    if (type !== BAG.shroudedKey) continue;
    const [algorithm, data] = asn1.children(bag);
    const key = await open(algorithm, asn1.readOctets(data));
    if (!key) return undefined;
    contents.keys.push(key);
  }
  return contents;
}

async function unlock(bytes: Uint8Array, typed: string): Promise<Contents> {
  const [version, authenticated, mac] = asn1.children(asn1.readElement(bytes));
  if (asn1.readInteger(version) !== 3) throw new P12Error('not-p12');
  const safes = asn1.readOctets(asn1.explicit(asn1.readTyped(authenticated)[1]));
  for (const password of spellings(typed)) {
    if (mac && !macMatches(mac, safes, password)) continue;
    const contents = await readContents(safes, password);
    if (contents) return contents;
  }
  throw new P12Error('wrong-password');
}

async function pickSigner({ keys, certificates }: Contents): Promise<Signer> {
  if (keys.length === 0) throw new P12Error('no-key');
  for (const info of keys) {
    const algorithm = keyAlgorithm(asn1.children(info)[1]);
    const key = await crypto.subtle.importKey('pkcs8', source(info.raw), algorithm, false, ['sign']);
    for (const certificate of certificates) {
      const chain = certificates.filter((other) => other !== certificate);
      if (await canSign({ key, certificate })) return signerOf(key, certificate, chain);
    }
  }
  throw new P12Error('no-certificate');
}

/** The key comes out non-extractable. Throws a P12Error, whose message is for the user. */
export async function openP12(bytes: Uint8Array, password: string): Promise<Signer> {
  if (bytes.length > MAX_P12_BYTES) throw new P12Error('not-p12');
  try {
    // A copy, because a Node Buffer's `slice` would keep the certificates as views of the file.
    return await pickSigner(await unlock(Uint8Array.from(bytes), password));
  } catch (error) {
    if (error instanceof UnsupportedAlgorithm) throw new P12Error('unsupported');
    throw error instanceof asn1.Asn1Error || error instanceof DOMException ? new P12Error('not-p12') : error;
  }
}
