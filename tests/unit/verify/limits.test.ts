import { execFileSync } from 'node:child_process';
import { truncateSync } from 'node:fs';
import { constants, deflateRawSync } from 'node:zlib';
import { PDFName, PDFString } from 'pdf-lib';
import { afterAll, expect, test } from 'vitest';
import { LIMITS } from '../../../src/base/limits.ts';
import { openOffice } from '../support/office.ts';
import { plainPdf, sign, signedPdf } from '../support/signed.ts';
import { beginUpdate, stream } from '../support/updates.ts';

const MB = 1024 * 1024;
const office = openOffice();
afterAll(office.close);
const pdf = await signedPdf();

/** Zlib data that unpacks to `megabytes` of `pattern`, made without ever holding them. */
function bomb(pattern: string, megabytes: number) {
  const block = deflateRawSync(Buffer.alloc(MB, pattern), { finishFlush: constants.Z_FULL_FLUSH });
  const blocks = Array.from({ length: megabytes }, () => block);
  return Buffer.concat([Buffer.of(0x78, 0x9c), ...blocks, deflateRawSync(''), Buffer.alloc(4)]);
}

async function attached(data: Uint8Array) {
  const document = await plainPdf({ attachments: {} });
  const { context, catalog } = document;
  const F = context.register(context.stream(data, { Filter: 'FlateDecode' }));
  const Names = [PDFString.of('diario.json'), { EF: { F } }];
  catalog.set(PDFName.of('Names'), context.obj({ EmbeddedFiles: { Names } }));
  return sign(document);
}

const xrefOf = (dict: string, data: Buffer) =>
  Buffer.from(
    `%PDF-1.7\n1 0 obj\n${stream(data.toString('latin1'), `/Type /XRef /Filter /FlateDecode ${dict}`)}\nendobj\nstartxref\n9\n%%EOF`,
    'latin1',
  );
const trailerOf = (text: string) => Buffer.from(`%PDF-1.7\nxref\n${text}\nstartxref\n9\n%%EOF`);
const ENVELOPE = Buffer.from('308006092a864886f70d010702', 'hex');

/** The time is a cap against hanging, not a measure of speed. Buffers lie outside the heap's cap. */
function verifyCapped(path: string) {
  const args = ['--max-old-space-size=300', 'tests/unit/verify/capped.ts', path];
  const { problem, megabytes } = JSON.parse(
    execFileSync(process.execPath, args, { encoding: 'utf8', timeout: 55_000 }),
  );
  expect(megabytes).toBeLessThan(500);
  return problem;
}

test('a file is read at the limit, and refused unread one byte past it', () => {
  const path = office.write('large', pdf);
  truncateSync(path, LIMITS.fileBytes);
  expect(verifyCapped(path)).toBe('trailing-data');
  truncateSync(path, LIMITS.fileBytes + 1);
  expect(verifyCapped(path)).toBe('too-large');
});

test.each<[string, string, () => Uint8Array | Promise<Uint8Array>]>([
  ['an attachment that unpacks to 4 GB', 'attachment-too-large', () => attached(bomb(' ', 4096))],
  ['an attachment of millions of empty objects', 'too-complex', () => attached(bomb('[{}],', 190))],
  [
    'a cross-reference stream that unpacks to 1 GB',
    'too-complex',
    () => xrefOf('/W [1 1 1] /Size 9', bomb('\0', 1024)),
  ],
  [
    'a billion objects of no width',
    'too-complex',
    () => xrefOf('/W [0 0 0] /Size 1000000000', bomb('\0', 1)),
  ],
  ['a chain of sections that loops', 'damaged', () => trailerOf('trailer << /Prev 9 >>')],
  ['arrays nested a million deep', 'damaged', () => trailerOf(`trailer ${'['.repeat(MB)}`)],
  ['millions of empty dictionaries', 'too-complex', () => trailerOf(`trailer [${'<<>>'.repeat(5 * MB)}`)],
  [
    'a million byte ranges',
    'too-complex',
    () => Buffer.from(`%PDF-<${'/ByteRange [0 5 9 99999999]'.repeat(MB)}`),
  ],
  [
    'an envelope nested a million deep',
    'envelope-damaged',
    () => Buffer.concat([ENVELOPE, Buffer.alloc(2 * MB, '\x30\x80', 'latin1')]),
  ],
  [
    'an envelope of millions of chunks',
    'envelope-damaged',
    () => Buffer.concat([ENVELOPE, Buffer.alloc(40 * MB, '\x04\0')]),
  ],
  [
    'more than twenty signatures',
    'too-complex',
    async () => {
      let file: Uint8Array = pdf;
      for (let count = 0; count < 20; count++) {
        const update = await beginUpdate(file);
        update.addSignature();
        file = await update.save();
      }
      return file;
    },
  ],
])('%s is refused as %s, under a cap on memory and time', async (_, problem, make) => {
  expect(verifyCapped(office.write('file', await make()))).toBe(problem);
});
