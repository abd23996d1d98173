import { createHash } from 'node:crypto';
import { afterAll, describe, expect, test } from 'vitest';
import { verifyFile } from '../../../src/verify/file.ts';
import { createSigner } from '../../../src/signature/signer.ts';
import { after } from '../support/diaries.ts';
import { openOffice, P384 } from '../support/office.ts';
import { flipped, plainPdf, postSigner, signedPdf } from '../support/signed.ts';
import { beginUpdate, stream } from '../support/updates.ts';

const office = openOffice();
afterAll(office.close);
office.identity('rsa', 'Prefettura');
office.identity('ec', 'Unità di crisi', P384);
const pdf = await signedPdf();

const signers = async (bytes: Uint8Array) => {
  const { status, problem, signatures } = await verifyFile(bytes);
  expect([status, problem]).toEqual(['intact', undefined]);
  expect(signatures.map(({ original }) => original)).toEqual(signatures.map((_, index) => index === 0));
  return signatures.map(({ signer, valid, place, coverage }) => `${signer} ${valid} ${place} ${coverage}`);
};
const verdict = async (bytes: Uint8Array) => {
  const { status, problem } = await verifyFile(bytes);
  return `${status} ${problem}`;
};
const POST = 'Torre di controllo true pdf';

describe('our signature', () => {
  test('satisfies pdfsig, mutool and qpdf', () => {
    office.write('diario.pdf', pdf);
    const report = office.run('pdfsig diario.pdf');
    for (const line of [
      'Signature is Valid',
      'Total document signed',
      'ETSI.CAdES.detached',
      'Torre di controllo',
    ]) {
      expect(report).toContain(line);
    }
    expect(office.run('mutool sign -v diario.pdf')).toContain('unchanged since signing');
    expect(office.run('qpdf --check diario.pdf')).toContain('No syntax or stream encoding errors');
  });

  test('satisfies openssl as CAdES, and has no signing-time', () => {
    const [start, end] = /ByteRange \[0 (\d+) (\d+)/.exec(pdf.toString('latin1'))!.slice(1).map(Number);
    office.write('cms', Buffer.from(pdf.toString('latin1', start + 1, end - 1), 'hex'));
    office.write('content', Buffer.concat([pdf.subarray(0, start), pdf.subarray(end)]));
    office.convert(postSigner.certificate, 'openssl x509 -inform DER -in in -out out');
    office.run(
      'openssl cms -verify -cades -binary -inform DER -in cms -content content -CAfile out -check_ss_sig -no_check_time -out content.out',
    );
    const printed = office.run('openssl cms -cmsout -print -inform DER -in cms');
    expect(printed).toContain('signingCertificateV2');
    expect(printed).not.toContain('signingTime');
    expect(office.run('openssl x509 -in out -noout -text')).toContain('Digital Signature, Non Repudiation');
  });

  test('is reported with its signer, time and coverage', async () => {
    expect(await verifyFile(pdf)).toMatchObject({
      status: 'intact',
      entries: 5,
      sha256: createHash('sha256').update(pdf).digest('hex'),
      diary: { count: 5 },
      signatures: [{ fingerprint: postSigner.fingerprint, claimedTime: after(600), coverage: 'whole' }],
    });
  });

  test('comes from a key that cannot be extracted', async () => {
    await expect(crypto.subtle.exportKey('pkcs8', postSigner.key)).rejects.toThrow();
  });

  test('outlives its certificate', async () => {
    const { status, signatures } = await verifyFile(
      await signedPdf({ signer: await createSigner('TWR', Date.UTC(1995, 0)) }),
    );
    expect(status).toBe('intact');
    expect(new Date(signatures[0].expires!).getUTCFullYear()).toBe(2014);
  });
});

describe('countersigned inside the PDF', () => {
  test('by pdfsig, twice', async () => {
    const twice = office.pdfsig(office.pdfsig(pdf, 'rsa'), 'rsa');
    expect(await signers(twice)).toEqual([
      `${POST} revision`,
      'Prefettura true pdf revision',
      'Prefettura true pdf whole',
    ]);
    expect((await verifyFile(twice)).signatures[1].fingerprint).toBe(office.fingerprint('rsa'));
  });

  test('by pdfsig, after a stamp that left its layers among the form’s resources', async () => {
    const update = await beginUpdate(pdf);
    update.addSignature({ rect: '300 300 500 360' });
    const layer = update.add(stream('0 0 1 1 re f', '/Subtype /Form /BBox [0 0 1 1]'));
    update.edit(update.form, { DR: { XObject: { FRM: layer } } });
    expect(await signers(office.pdfsig(await update.save(), 'rsa'))).toHaveLength(3);
  });

  test('by pdfsig, in an empty field whose appearance it replaces', async () => {
    const update = await beginUpdate(pdf);
    const look = update.add(stream('', '/Subtype /Form /BBox [0 0 1 1]'));
    const field = update.addSignature({
      blank: true,
      rect: '300 300 500 360',
      extra: `/AP << /N ${look} >>`,
    });
    const signed = office.pdfsig(await update.save(), 'rsa', `Firma ${field.objectNumber}`);
    expect(await signers(signed)).toEqual([`${POST} revision`, 'Prefettura true pdf whole']);
  });

  test('by mutool, in a field prepared beforehand', async () => {
    const update = await beginUpdate(pdf);
    const field = update.addSignature({ blank: true, rect: '300 300 500 360' });
    office.p12('rsa', 'prova');
    const signed = office.convert(
      await update.save(),
      `mutool sign -s rsa.p12 -P prova -o out in ${field.objectNumber}`,
    );
    expect(await signers(signed)).toEqual([`${POST} revision`, 'Prefettura true pdf whole']);
  });

  test('by a time-stamping service', async () => {
    const stamp = async (change: (content: Uint8Array) => Uint8Array) => {
      const update = await beginUpdate(pdf);
      update.addSignature({ kind: 'ETSI.RFC3161' });
      return update.save({ cms: (content) => office.timestamp(change(content)) });
    };
    expect(await verifyFile(await stamp((content) => content))).toMatchObject({
      status: 'intact',
      signatures: [{ timestamp: false }, { signer: 'Marca temporale', timestamp: true, valid: true }],
    });
    expect(await verdict(await stamp((content) => flipped(content, 9)))).toBe(
      'altered countersignature-invalid',
    );
  });

  test('does not mend a file that was changed first', async () => {
    const resigned = office.pdfsig(office.convert(pdf, 'qpdf --rotate=90:1 in out'), 'rsa');
    expect(await verifyFile(resigned)).toMatchObject({
      status: 'altered',
      problem: 'rewritten',
      signatures: [
        { signer: 'Torre di controllo', valid: false, original: true },
        { signer: 'Prefettura', valid: true, original: false },
      ],
    });
  });
});

describe('in a .p7m envelope', () => {
  const der = office.envelope(pdf, 'rsa');
  const base64 = der.toString('base64');
  test.each<[string, () => Uint8Array]>([
    ['DER', () => der],
    ['DER padded with zeros', () => Buffer.concat([der, Buffer.alloc(100)])],
    ['streamed BER', () => office.envelope(pdf, 'rsa', '-outform DER -stream')],
    ['PEM', () => office.envelope(pdf, 'rsa', '-outform PEM')],
    ['S/MIME', () => office.envelope(pdf, 'rsa', '-outform SMIME')],
    ['bare base64', () => Buffer.from(base64)],
    ['base64 from Notepad', () => Buffer.from(`\ufeff${base64.replace(/.{76}/g, '$&\r\n')}\r\n`)],
    ['CAdES with SHA-512', () => office.envelope(pdf, 'rsa', '-outform DER -cades -md sha512')],
    ['RSA-PSS', () => office.envelope(pdf, 'rsa', '-outform DER -keyopt rsa_padding_mode:pss')],
    ['a key identifier', () => office.envelope(pdf, 'rsa', '-outform DER -keyid')],
    ['no signed attributes', () => office.envelope(pdf, 'rsa', '-outform DER -noattr')],
  ])('as %s', async (_, make) => {
    expect(await signers(make())).toEqual([`${POST} whole`, 'Prefettura true envelope whole']);
  });

  test('nested, around a countersigned PDF', async () => {
    const inner = office.envelope(office.pdfsig(pdf, 'rsa'), 'ec', '-outform PEM');
    expect(await signers(office.envelope(inner, 'rsa', '-outform DER -stream'))).toEqual([
      `${POST} revision`,
      'Prefettura true pdf whole',
      'Unità di crisi true envelope whole',
      'Prefettura true envelope whole',
    ]);
  });

  test('with two signers side by side', async () => {
    const both = office.envelope(pdf, 'rsa', '-outform DER -signer ec.crt -inkey ec.key');
    expect((await signers(both)).slice(1).sort()).toEqual([
      'Prefettura true envelope whole',
      'Unità di crisi true envelope whole',
    ]);
  });

  test('under an expired certificate', async () => {
    office.run('openssl x509 -in rsa.crt -key rsa.key -days -1 -out old.crt');
    office.write('old.key', office.read('rsa.key'));
    const { status, signatures } = await verifyFile(office.envelope(pdf, 'old'));
    expect(status).toBe('intact');
    expect(signatures[1].expires).toBeLessThan(Date.now());
  });

  test('five deep but not six', async () => {
    let file: Uint8Array = pdf;
    for (let depth = 0; depth < 5; depth++) file = office.envelope(file, 'ec');
    expect(await signers(file)).toHaveLength(6);
    expect(await verdict(office.envelope(file, 'ec'))).toBe('unreadable too-many-envelopes');
  });

  test('does not vouch for what the post did not sign', async () => {
    expect(await verdict(office.envelope(flipped(pdf, 20), 'rsa'))).toBe('altered bytes-changed');
    expect(await verdict(office.envelope(await (await plainPdf()).save(), 'rsa'))).toBe('unsigned unsigned');
  });

  test('that is faulty', async () => {
    expect(await verdict(flipped(der, der.length - 1))).toBe('altered envelope-invalid');
    expect(await verdict(Buffer.concat([der, Buffer.from('altro')]))).toBe('altered trailing-data');
    expect(await verdict(der.subarray(0, -50))).toBe('unreadable envelope-damaged');
    const detached = 'openssl cms -sign -binary -in in -out out -outform DER -signer ec.crt -inkey ec.key';
    expect(await verdict(office.convert(pdf, detached))).toBe('not-a-diary detached');
    const encrypt = 'openssl cms -encrypt -binary -aes256 -in in -out out -outform DER rsa.crt';
    expect(await verdict(office.convert(pdf, encrypt))).toBe('unreadable encrypted');
  });

  test('signed on a curve that WebCrypto lacks', async () => {
    office.identity('rare', 'Curva rara', 'ec -pkeyopt ec_paramgen_curve:brainpoolP256r1');
    expect(await verdict(office.envelope(pdf, 'rare'))).toBe('unreadable unsupported-signature');
  });
});

describe('a file that is not the signed diary gets its own message', () => {
  const through = (line: string) => () => office.convert(pdf, line);
  test.each<[string, string, () => Uint8Array | Promise<Uint8Array>]>([
    ['saved again by qpdf', 'altered rewritten', through('qpdf --object-streams=generate in out')],
    ['linearised', 'altered rewritten', through('qpdf --linearize in out')],
    ['reprinted by Cairo', 'not-a-diary reprinted', through('pdftocairo -pdf in out')],
    ['reprinted by mutool', 'not-a-diary reprinted', through('mutool convert -F pdf -o out in')],
    ['encrypted', 'unreadable encrypted', through('qpdf --encrypt a b 256 -- in out')],
    [
      'encrypted and packed',
      'unreadable encrypted',
      through('qpdf --object-streams=generate --encrypt a b 256 -- in out'),
    ],
    ['cut in half', 'unreadable truncated', () => pdf.subarray(0, pdf.length / 2)],
    ['short of one byte', 'unreadable truncated', () => pdf.subarray(0, -1)],
    ['empty', 'unreadable empty', () => new Uint8Array()],
    ['never signed', 'unsigned unsigned', async () => (await plainPdf()).save()],
    ['only the attachment', 'unsigned bare-data', through('pdfdetach -save 1 -o out in')],
    ['a picture', 'not-a-diary not-pdf', through('mutool draw -F png -r 10 -o out in 1')],
    [
      'an unrelated PDF',
      'not-a-diary unrelated',
      async () => (await plainPdf({ attachments: {}, text: 'Fattura' })).save(),
    ],
    [
      'an unrelated signed PDF',
      'not-a-diary unrelated',
      () => signedPdf({ attachments: {}, text: 'Fattura' }),
    ],
  ])('%s: %s', async (_, expected, make) => {
    expect(await verdict(await make())).toBe(expected);
  });
});
