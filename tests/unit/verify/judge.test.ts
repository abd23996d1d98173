// Whenever the verifier says intact, every viewer must show what it shows for the signed revision.
import { afterAll, describe, expect, test } from 'vitest';
import { verifyFile } from '../../../src/verify/file.ts';
import { FORGERIES, HONEST } from './judge/edits.ts';
import { boxAt, make, recipes, signed } from './judge/generator.ts';
import { openJudge } from './judge/judge.ts';

const runs = Number(process.env.JUDGE_RUNS ?? (process.env.LONG_TESTS ? 1000 : 120));
const seed = Number(process.env.JUDGE_SEED ?? 1);

const judge = await openJudge(signed);
afterAll(judge.close);

/** The viewers that contradict the verdict, or undefined if the file was refused. */
async function tryFile(file: Uint8Array) {
  const { status, problem, additions, signedPdf } = await verifyFile(file);
  expect(problem).not.toBe('interrupted');
  expect(signedPdf && signed.equals(signedPdf), 'the signed diary is offered').toBe(true);
  return status === 'intact'
    ? judge.dissenters(
        file,
        additions!.flatMap(({ boxes = [] }) => boxes),
      )
    : undefined;
}

describe('the judge', () => {
  test('sees two pages, a title and the attachment', () => {
    const { qpdf, ...viewers } = judge.expected;
    expect(Object.values(viewers).map(({ pages }) => pages.length)).toEqual([2, 2, 2, 2]);
    for (const name of ['poppler', 'pdf.js', 'Chromium'] as const)
      expect(viewers[name].words).toContain('Diario di sala');
    expect(qpdf.words).toContain('Messaggio n. 3');
  });

  test.each([
    ['a protocol stamp on the page', ['poppler', 'MuPDF', 'pdf.js', 'Chromium']],
    ['another attachment', ['qpdf']],
    ['a new title', ['poppler', 'Chromium']],
    ['a second section and a false startxref', ['Chromium']],
  ])('would catch a verifier that passed %s', async (edit, viewers) => {
    const boxes = [{ page: 2, rectangle: [...boxAt(0)] as never }];
    expect(await judge.dissenters(await make({ last: { edit } }), boxes)).toEqual(
      expect.arrayContaining(viewers),
    );
  });
});

describe.each([false, true])('packed: %s', (packed) => {
  test.each(Object.keys(HONEST))('%s is intact', async (edit) => {
    expect((await verifyFile(await make({ last: { edit, packed } }))).status).toBe('intact');
  });

  test.each(Object.keys(FORGERIES))('%s is altered', async (edit) => {
    const { status, signedPdf } = await verifyFile(await make({ last: { edit, packed } }));
    expect([status, signedPdf?.length]).toEqual(['altered', signed.length]);
  });
});

test('the longest padding that passes changes nothing, though viewers rebuild the file', async () => {
  expect(await tryFile(Buffer.concat([signed, Buffer.alloc(65_536)]))).toEqual([]);
});

test(
  `no viewer contradicts an intact verdict, in ${runs} generated files`,
  { timeout: 60_000 + runs * 5000 },
  async () => {
    const contradicted = [];
    let [intact, mutated] = [0, 0];
    for (const recipe of await recipes(seed, runs)) {
      const dissenters = await tryFile(await make(recipe));
      if (dissenters) intact++;
      if (dissenters && recipe.last.mutations?.length) mutated++;
      if (dissenters?.length) contradicted.push(JSON.stringify({ dissenters, ...recipe }));
    }
    console.log(
      `Seed ${seed}: ${runs} files, ${intact} intact (${mutated} mutated), ${contradicted.length} contradicted.`,
    );
    expect(contradicted).toEqual([]);
    expect(mutated).toBeGreaterThan(runs / 30);
  },
);
