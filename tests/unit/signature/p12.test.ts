import { afterAll, expect, test } from 'vitest';
import { verifyFile } from '../../../src/verify/file.ts';
import { openP12 } from '../../../src/signature/p12/open.ts';
import { openOffice, P256 } from '../support/office.ts';
import { signedPdf } from '../support/signed.ts';

const office = openOffice();
afterAll(office.close);
office.identity('ca', 'Autorità di prova', P256);
office.identity('rsa', 'Comando provinciale', 'rsa:2048', '-CA', 'ca.crt', '-CAkey', 'ca.key');
office.identity('ec', 'Sala operativa', P256);
office.identity('p521', 'Sala operativa', 'ec -pkeyopt ec_paramgen_curve:P-521');

const PASSWORD = 'perché sì €';
const STYLES = {
  AES: '',
  '3DES': '-keypbe PBE-SHA1-3DES -certpbe PBE-SHA1-3DES -macalg sha1',
  RC2: '-legacy',
  'AES with no MAC': '-nomac -certpbe AES-128-CBC',
};
const problemOf = (bytes: Uint8Array, password = PASSWORD) =>
  openP12(bytes, password).then(
    () => 'opened',
    (error) => error.problem,
  );

test.each(['rsa', 'ec'].flatMap((id) => Object.entries(STYLES).map((style) => [id, ...style])))(
  'opens a key of type %s under %s, and names a wrong password',
  async (id, _, options) => {
    const file = office.p12(id, PASSWORD, options);
    const signer = await openP12(file, PASSWORD);
    expect(signer.fingerprint).toBe(office.fingerprint(id));
    expect(signer.key.extractable).toBe(false);
    for (const wrong of ['perche si €', '']) expect(await problemOf(file, wrong)).toBe('wrong-password');
  },
);

test.each(['rsa', 'ec', 'p521'])('signs with %s and its chain, as pdfsig confirms', async (id) => {
  const signer = await openP12(office.p12(id, PASSWORD, '-certfile ca.crt'), PASSWORD);
  expect(signer.chain).toHaveLength(1);
  const pdf = await signedPdf({ signer: structuredClone(signer) });
  expect(office.run('pdfsig', office.write('diario.pdf', pdf))).toContain('Signature is Valid');
  expect(await verifyFile(pdf)).toMatchObject({
    status: 'intact',
    signatures: [{ signer: signer.name, issuer: id === 'rsa' ? 'Autorità di prova' : undefined }],
  });
});

test('takes an empty password, and an accent however it is composed', async () => {
  expect(await problemOf(office.p12('ec', ''), '')).toBe('opened');
  expect(await problemOf(office.p12('ec', PASSWORD), PASSWORD.normalize('NFD'))).toBe('opened');
});

test('says what is wrong with a file that cannot sign', async () => {
  office.identity('ed', 'Altra curva', 'ed25519');
  expect(await problemOf(office.p12('ed', PASSWORD))).toBe('unsupported');
  expect(await problemOf(office.p12('ec', PASSWORD, '-nokeys'))).toBe('no-key');
  expect(await problemOf(office.p12('ec', PASSWORD, '-nocerts'))).toBe('no-certificate');
  for (const file of [office.read('ec.crt'), office.p12('ec', PASSWORD).subarray(0, 300), new Uint8Array()]) {
    expect(await problemOf(file)).toBe('not-p12');
  }
});
