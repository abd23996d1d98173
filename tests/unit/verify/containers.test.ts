import { mkdirSync, rmSync, truncateSync } from 'node:fs';
import { dirname } from 'node:path';
import { zipSync } from 'fflate';
import { afterAll, describe, expect, test } from 'vitest';
import { LIMITS } from '../../../src/base/limits.ts';
import { OID } from '../../../src/signature/asn1/oids.ts';
import { children, explicit, readElement } from '../../../src/signature/asn1/read.ts';
import { element, octets, oid, sequence, TAG } from '../../../src/signature/asn1/write.ts';
import { verifyContents } from '../../../src/verify/contents.ts';
import { verifyFile } from '../../../src/verify/file.ts';
import { m7m, multipart, tsd } from '../support/containers.ts';
import { openOffice, P256 } from '../support/office.ts';
import { flipped, plainPdf, signedPdf } from '../support/signed.ts';

const office = openOffice();
afterAll(office.close);
office.identity('ec', 'Prefettura', P256);
const pdf = await signedPdf();
const p7m = office.envelope(pdf, 'ec');
const letter = await (await plainPdf({ attachments: {}, text: 'Lettera' })).save({ useObjectStreams: false });
const join = (...pieces: (string | Uint8Array)[]) =>
  Buffer.concat(pieces.map((piece) => Buffer.from(piece as string)));

const resultsOf = (name: string, bytes: Uint8Array) => Array.fromAsync(verifyContents(name, bytes));
const verdicts = async (name: string, bytes: Uint8Array) =>
  (await resultsOf(name, bytes)).map((each) => `${each.name} ${each.verification.problem ?? 'intact'}`);

/** By Info-ZIP. */
function zip(files: Record<string, Uint8Array | string>, ...options: string[]) {
  for (const name of ['out.zip', 'posta']) rmSync(office.path(name), { force: true, recursive: true });
  for (const [name, bytes] of Object.entries(files)) {
    mkdirSync(dirname(office.path(`posta/${name}`)), { recursive: true });
    office.write(`posta/${name}`, bytes);
  }
  office.run('zip -q', ...options, 'out.zip', ...Object.keys(files).map((name) => `posta/${name}`));
  return office.read('out.zip');
}

describe('an archive', () => {
  test.each([['-0'], ['-9'], ['-fz'], ['-fd']])(
    'made with zip %s gives a result for each diary, and no other',
    async (option) => {
      const files = {
        'twr è.pdf': pdf,
        'lettera.pdf': letter,
        'busta.p7m': p7m,
        'falso.pdf': flipped(pdf, 20),
        'vuoto.pdf': '',
        'note.txt': 'Saluti',
        '__MACOSX/._twr.pdf': '\0\x05\x16\x07',
      };
      expect(await verdicts('a.zip', zip(files, option))).toEqual([
        'a.zip/posta/twr è.pdf intact',
        'a.zip/posta/busta.p7m intact',
        'a.zip/posta/falso.pdf bytes-changed',
        'a.zip/posta/vuoto.pdf empty',
      ]);
    },
  );

  test('in an envelope passes its signature, or its fault, to each diary', async () => {
    const signed = office.envelope(zipSync({ 'a.pdf': pdf, 'b.pdf': pdf }), 'ec');
    const [, second] = await resultsOf('z.p7m', signed);
    expect(second).toMatchObject({
      name: 'z.p7m/b.pdf',
      verification: { status: 'intact', additions: [{ kind: 'envelope', by: 'Prefettura' }] },
    });
    expect(await verdicts('z.p7m', flipped(signed, signed.length - 1))).toEqual([
      'z.p7m/a.pdf envelope-invalid',
      'z.p7m/b.pdf envelope-invalid',
    ]);
  });

  const stored = Buffer.from(zipSync({ 'a.pdf': pdf }, { level: 0 }));
  const renamed = (from: string, to: string, archive: Uint8Array) =>
    Buffer.from(Buffer.from(archive).toString('latin1').replaceAll(from, to), 'latin1');
  test.each<[string, string, () => Uint8Array]>([
    ['padded in transit', 'z/a.pdf intact', () => join(stored, '\r\n\0\0')],
    ['with no diary', 'z no-diary-inside', () => zipSync({ 'lettera.pdf': letter })],
    ['that is empty', 'z no-diary-inside', () => zipSync({})],
    ['cut short', 'z archive-damaged', () => stored.subarray(0, -30)],
    ['with a damaged member', 'z/a.pdf archive-damaged', () => flipped(stored, 200)],
    ['under a password', 'z/posta/a.pdf encrypted', () => zip({ 'a.pdf': pdf }, '-P', 'prova')],
    ['in another format', 'z unsupported-archive', () => join('Rar!\x1a\x07', pdf)],
    ['followed by a PDF', 'z ambiguous', () => join(stored, letter)],
    ['followed by another archive', 'z ambiguous', () => join(zipSync({ 'b.pdf': letter }), stored)],
    [
      'with two files of one name',
      'z ambiguous',
      () => renamed('b.pdf', 'a.pdf', zipSync({ 'a.pdf': pdf, 'b.pdf': letter })),
    ],
    ['with a name that leaves its folder', 'z/a.pdf intact', () => zipSync({ '../a.pdf': pdf })],
  ])('%s: %s', async (_, expected, make) => {
    expect((await verdicts('z', make())).at(-1)).toBe(expected);
  });

  test('named as a PDF is refused if a viewer would find pages in it', async () => {
    expect(await verdicts('z.pdf', zipSync({ 'a.pdf': pdf, 'b.pdf': letter }, { level: 0 }))).toEqual([
      'z.pdf/a.pdf ambiguous',
    ]);
  });

  test('nests five deep but not six', async () => {
    let file: Uint8Array = pdf;
    for (let depth = 0; depth < 5; depth++)
      file = depth % 2 ? zipSync({ a: file }) : multipart([{ name: 'a', bytes: file }]);
    expect(await verdicts('a', file)).toEqual(['a/a/a/a/a/a intact']);
    expect(await verdicts('a', zipSync({ a: file }))).toEqual(['a/a/a/a/a/a too-many-archives']);
  });

  test('is refused past 200 diaries, 200 MB, or 50 MB in one file', async () => {
    const many = Object.fromEntries(
      Array.from({ length: 201 }, (_, index) => [`${index}.pdf`, new Uint8Array()]),
    );
    expect((await verdicts('z', zipSync(many))).slice(199)).toEqual(['z/199.pdf empty', 'z too-many-files']);
    const ofZeros = (size: number) => {
      truncateSync(office.write('zeri.pdf', ''), size);
      office.run('zip -q -1 zeri.zip zeri.pdf');
      return office.read('zeri.zip');
    };
    const large = ofZeros(LIMITS.fileBytes + 1);
    expect(await verdicts('z', large)).toEqual(['z/zeri.pdf too-large']);
    const four = await verdicts('z', zipSync({ a: large, b: large, c: large, d: large }));
    expect(four.at(-1)).toBe('z/d archive-too-large');
    // Both headers understate the size.
    for (const at of [22, large.lastIndexOf('PK\x01\x02') + 24]) large.writeUInt32LE(1000, at);
    expect(await verdicts('z', large)).toEqual(['z/zeri.pdf archive-damaged']);
  });
});

describe('a message', () => {
  const message = multipart([
    { name: 'lettera.pdf', bytes: letter },
    { name: '=?UTF-8?Q?unit=C3=A0.pdf?=', bytes: pdf },
  ]);
  const smime = (bytes: Uint8Array, options = '') =>
    office.convert(
      bytes,
      `openssl smime -sign -in in -out out -signer ec.crt -inkey ec.key -subject PEC ${options}`.trim(),
    );

  test.each<[string, () => Uint8Array]>([
    ['as it is', () => message],
    ['with Unix line ends', () => Buffer.from(message.toString().replaceAll('\r\n', '\n'))],
    ['with CR for line ends', () => Buffer.from(message.toString().replaceAll('\r\n', '\r'))],
    ['saved as UTF-16', () => Buffer.from(`\ufeff${message}`, 'utf16le')],
    ['from a mailbox', () => join('From sala@example.org Thu Nov  5 10:00:00 2026\n', message)],
    ['after a byte-order mark', () => join('\ufeff', message)],
    ['under long headers', () => join('Received: from a by b;\r\n Thu, 5 Nov 2026\r\n'.repeat(500), message)],
    ['signed in the clear', () => smime(message)],
    ['signed in an envelope', () => smime(message, '-nodetach')],
  ])('%s gives its diary', async (_, make) => {
    expect(await verdicts('m.eml', make())).toEqual(['m.eml/unità.pdf intact']);
  });

  test('certified (PEC) gives the diary in the message that it carries', async () => {
    const transport = multipart([
      { name: 'daticert.xml', bytes: Buffer.from('<postacert/>'), type: 'application/xml' },
      { name: 'postacert.eml', bytes: message, type: 'message/rfc822', binary: true },
    ]);
    expect(await verdicts('pec.eml', smime(transport))).toEqual(['pec.eml/postacert.eml/unità.pdf intact']);
  });

  test('tells apart two attachments of one name', async () => {
    const twins = multipart([pdf, flipped(pdf, 20)].map((bytes) => ({ name: 'a.pdf', bytes })));
    expect(await verdicts('m', twins)).toEqual(['m/a.pdf intact', 'm/a.pdf (2) bytes-changed']);
  });

  test('with no diary says so, and one that opens as another PDF is refused', async () => {
    expect(await verdicts('m', join('From: sala@example.org\n\nManca l’allegato'))).toEqual([
      'm no-diary-inside',
    ]);
    expect(await verdicts('m', join('X: %PDF-1.7\r\n', message, letter))).toEqual(['m/unità.pdf ambiguous']);
    expect(await verdicts('m', multipart([{ name: 'a.pdf', bytes: pdf, binary: true }]))).toEqual([
      'm/a.pdf intact',
    ]);
  });
});

describe('a time-stamped envelope', () => {
  const stamp = (content: Uint8Array) => sequence(office.timestamp(content));
  const metadata = sequence(
    element(0x01, Uint8Array.of(0xff)),
    element(TAG.utf8, Buffer.from('diario.pdf.p7m')),
  );
  const first = stamp(p7m);

  test.each<[string, number, () => Uint8Array]>([
    ['.tsd', 1, () => tsd(p7m, [first])],
    ['.tsd in base64', 1, () => Buffer.from(tsd(p7m, [first]).toString('base64'))],
    ['.tsd with protected metadata', 1, () => tsd(p7m, [stamp(join(metadata, p7m))], [metadata])],
    ['.tsd renewed', 2, () => tsd(p7m, [first, stamp(first)])],
    ['.m7m', 1, () => m7m(p7m, office.timestamp(p7m, { reply: true }))],
    ['.m7m with a bare token', 1, () => m7m(p7m, office.timestamp(p7m))],
  ])('as %s is intact under its own name', async (_, stamps, make) => {
    const additions = [
      { kind: 'envelope', by: 'Prefettura' },
      ...Array(stamps).fill({ kind: 'timestamp', by: 'Marca temporale' }),
    ];
    expect(await resultsOf('busta', make())).toMatchObject([
      { name: 'busta', verification: { status: 'intact', additions } },
    ]);
  });

  test('must stamp what it holds, and stands for no signature', async () => {
    expect(await verdicts('b', tsd(p7m, [stamp(pdf)]))).toEqual(['b envelope-invalid']);
    expect(await verdicts('b', m7m(p7m, office.timestamp(pdf)))).toEqual(['b envelope-invalid']);
    const unsigned = await (await plainPdf()).save();
    expect(await verdicts('b', tsd(unsigned, [stamp(unsigned)]))).toEqual(['b unsigned']);
  });
});

describe('an envelope that two programs could read differently', () => {
  const base64 = p7m.toString('base64');
  /** The envelope with the fields of its SignedData rearranged. No signature covers that. */
  function rebuilt(change: (fields: Uint8Array[]) => Uint8Array[]) {
    const fields = children(explicit(children(readElement(p7m))[1])).map(({ raw }) => raw);
    return sequence(oid(OID.signedData), element(TAG.context, sequence(...change(fields))));
  }
  const twoContents = sequence(oid(OID.data), element(TAG.context, join(octets(pdf), octets(letter))));

  test('is intact when merely rebuilt', async () => {
    expect((await verifyFile(rebuilt((fields) => fields))).status).toBe('intact');
  });

  test.each<[string, string, () => Uint8Array]>([
    ['base64, then a PDF', 'trailing-data', () => join(base64, '\n%', letter)],
    ['a PDF header, base64, then a PDF', 'ambiguous', () => join('X: %PDF-1.7\n\n', base64, '\n%', letter)],
    [
      'two PEM blocks',
      'trailing-data',
      () => join(...[pdf, letter].map((each) => office.envelope(each, 'ec', '-outform PEM'))),
    ],
    [
      'a PDF among its revocation lists',
      'ambiguous',
      () => rebuilt((fields) => fields.toSpliced(-1, 0, element(0xa1, octets(letter)))),
    ],
    ['two contents', 'envelope-damaged', () => rebuilt((fields) => fields.with(2, twoContents))],
    ['two sets of signers', 'envelope-damaged', () => rebuilt((fields) => [...fields, fields.at(-1)!])],
    ['a .m7m, then a PDF', 'ambiguous', () => join(m7m(p7m, office.timestamp(p7m)), letter)],
  ])('with %s is %s, and still gives the signed diary', async (_, expected, make) => {
    const { problem, signedPdf } = await verifyFile(make());
    expect([problem, signedPdf && pdf.equals(signedPdf)]).toEqual([expected, true]);
  });

  test('with another content type than the one signed is refused', async () => {
    const other = '1.2.840.113549.1.7.5';
    const envelope = office.envelope(pdf, 'ec', `-outform DER -econtent_type ${other}`);
    envelope.set(oid(OID.data), envelope.indexOf(oid(other)));
    expect((await verifyFile(envelope)).problem).toBe('envelope-invalid');
  });
});
