import * as fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { verifyFile } from '../../../src/verify/file.ts';
import { openP12, P12Error } from '../../../src/signature/p12/open.ts';
import { openOffice, P256 } from '../support/office.ts';
import { flipped, json, plainPdf, postSigner, sampleDiary, sign, signedPdf } from '../support/signed.ts';
import { beginUpdate } from '../support/updates.ts';

// For a longer run: FUZZ_RUNS=20000 FUZZ_SEED=7 npx vitest run tests/unit/verify/fuzz
const settings = {
  numRuns: Number(process.env.FUZZ_RUNS ?? (process.env.LONG_TESTS ? 1500 : 60)),
  seed: Number(process.env.FUZZ_SEED ?? 1),
};
const timeout = 120_000 + settings.numRuns * 100;

const office = openOffice();
afterAll(office.close);
office.identity('ec', 'Prefettura', P256);
const report = { format: 'diario-di-sala-debriefing', version: 1, timeline: [{}] };
const diary = sampleDiary();
const pdf = await signedPdf({ attachments: { 'diario.json': json(diary) } });
const update = await beginUpdate(pdf);
update.addSignature({ rect: '300 300 500 360' });
const countersigned = await update.save({ packed: true });

/** `interrupted` is what the verifier says when its own code throws. */
async function survive(bytes: Uint8Array) {
  const result = await verifyFile(bytes);
  expect(result.problem).not.toBe('interrupted');
  return result;
}

const TOKENS = [
  '<<',
  '>>',
  '[',
  '(',
  '\\',
  ' 0 R',
  '-1',
  '99999999999',
  '/Prev 0',
  '%%EOF',
  '\x30\x80',
  '\0\0',
];
const insertion = fc.oneof(
  fc.uint8Array({ maxLength: 4 }),
  fc.constantFrom(...TOKENS).map((token) => Buffer.from(token, 'latin1')),
);

/** Up to three splices. Half of them keep the length, and half fall on the structure at either end. */
function mutants(file: Uint8Array, from = 0) {
  const between = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
  const at = fc.oneof(
    { weight: 2, arbitrary: between(from, file.length) },
    between(from, from + 100),
    between(file.length - 600, file.length),
  );
  const splice = fc.tuple(at, insertion, fc.option(fc.nat(40), { freq: 2 }));
  return fc
    .array(splice, { minLength: 1, maxLength: 3 })
    .map((splices) =>
      splices.reduce(
        (bytes, [start, added, removed]) =>
          Buffer.concat([bytes.subarray(0, start), added, bytes.subarray(start + (removed ?? added.length))]),
        Buffer.from(file),
      ),
    );
}

test('flipping any byte of a signed file is caught', { timeout }, async () => {
  const small = await signedPdf({ attachments: { 'debriefing.json': json(report) } });
  expect((await verifyFile(small)).status).toBe('intact');
  const missed = [];
  for (let at = 0; at < small.length; at++) {
    // A hex letter in the other case is the one change that leaves the signature's value as it was.
    const mask = /[a-f]/.test(String.fromCharCode(small[at])) && at % 2 ? 0x20 : 1 << (at % 3);
    const { status, problem } = await verifyFile(flipped(small, at, mask));
    if (status !== 'altered') missed.push({ at, status, problem });
  }
  expect(missed).toEqual([]);
});

test('no splice of a signed file is intact', { timeout }, async () => {
  const property = fc.asyncProperty(mutants(pdf), async (mutant) => {
    expect((await survive(mutant)).status === 'intact').toBe(mutant.equals(pdf));
  });
  await fc.assert(property, settings);
});

test('no other byte range is intact', { timeout }, async () => {
  const at = pdf.indexOf('[', pdf.indexOf('/ByteRange'));
  const real: number[] = JSON.parse(
    pdf
      .toString('latin1', at, at + 40)
      .trim()
      .replaceAll(' ', ','),
  );
  const near = (value: number) =>
    fc.oneof(fc.constant(value), fc.integer({ min: value - 3, max: value + 3 }), fc.nat(99_999));
  const property = fc.asyncProperty(fc.tuple(...real.map(near)), async (range) => {
    const mutant = Buffer.from(pdf);
    mutant.write(`[${range.join(' ')}]`.padEnd(40), at);
    expect((await survive(mutant)).status === 'intact').toBe(mutant.equals(pdf));
  });
  await fc.assert(property, settings);
});

// Another program's CMS has fields that nothing signs, so such a file may survive a change. Then
// the diary and every key must be the true ones.
test.each<[string, () => Uint8Array, number]>([
  ['a countersigned file', () => countersigned, pdf.length],
  ['a DER envelope', () => office.envelope(pdf, 'ec'), 0],
  ['a streamed envelope', () => office.envelope(pdf, 'ec', '-outform DER -stream'), 0],
  ['nested PEM envelopes', () => office.envelope(office.envelope(pdf, 'ec'), 'ec', '-outform PEM'), 0],
])('a splice of %s never passes off another diary or key', { timeout }, async (_, make, from) => {
  const file = make();
  const keys = (await verifyFile(file)).signatures.map(({ fingerprint }) => fingerprint);
  const property = fc.asyncProperty(mutants(file, from), async (mutant) => {
    const result = await survive(mutant);
    if (result.status !== 'intact') return;
    expect(result.diary).toEqual(diary);
    expect(result.signatures.map(({ fingerprint }) => fingerprint)).toEqual(keys);
  });
  await fc.assert(property, settings);
});

test(
  'an update that nobody signed reaches the parser, and never changes the diary',
  { timeout },
  async () => {
    const unsigned = await beginUpdate(pdf);
    unsigned.addSignature({ blank: true, rect: '300 300 500 360' });
    const property = fc.asyncProperty(mutants(await unsigned.save(), pdf.length), async (mutant) => {
      const result = await survive(mutant);
      expect(result.diary ?? result.untrusted?.diary ?? diary).toEqual(diary);
      // A table that claims billions of objects is refused at the limit, before any signature is reported.
      if (result.problem === 'too-complex') expect(result.status).toBe('unreadable');
      else expect(result.signatures[0]).toMatchObject({ fingerprint: postSigner.fingerprint, valid: true });
    });
    await fc.assert(property, settings);
  },
);

test('an unsigned file is never intact', { timeout }, async () => {
  const property = fc.asyncProperty(mutants(await (await plainPdf()).save()), async (mutant) => {
    expect((await survive(mutant)).status).not.toBe('intact');
  });
  await fc.assert(property, settings);
});

test('text that looks like a signature does not spoil the real one', async () => {
  const document = await plainPdf();
  document.context.register(
    document.context.stream('/ByteRange [0 10 20 30] /Contents <00> startxref 0 %%EOF'),
  );
  expect((await verifyFile(await sign(document))).status).toBe('intact');
});

test('a spliced .p12 gives its own key or a message', { timeout }, async () => {
  const [file, fingerprint] = [office.p12('ec', 'prova', '-iter 1 -nomac'), office.fingerprint('ec')];
  const property = fc.asyncProperty(mutants(file), (mutant) =>
    openP12(mutant, 'prova')
      .then(
        (signer) => expect(signer.fingerprint).toBe(fingerprint),
        (error) => expect(error).toBeInstanceOf(P12Error),
      )
      .then(() => undefined),
  );
  await fc.assert(property, settings);
});
