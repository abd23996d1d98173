import { expect, test } from 'vitest';
import { finishPdf } from '../../../src/pdf/finish.ts';
import { Layout } from '../../../src/pdf/layout.ts';
import { table } from '../../../src/pdf/table.ts';
import { verifyFile } from '../../../src/verify/file.ts';
import { after } from '../support/diaries.ts';
import { judge, strayWords, testFonts } from '../support/pdf.ts';
import { postSigner, sampleDiary } from '../support/signed.ts';
import { beginUpdate } from '../support/updates.ts';

const attachment = { name: 'diario.json', description: 'Prova', json: sampleDiary() };

async function withRows(count: number, orientation: 'portrait' | 'landscape' = 'portrait') {
  const layout = new Layout(await testFonts(), { title: 'Prova', mode: 'esercitazione' });
  layout.turn(orientation);
  layout.heading('Registro');
  table(
    layout,
    [{ title: 'Colonna' }],
    Array.from({ length: count }, (_, index) => [`riga${index}.`]),
  );
  return finishPdf(layout, {
    attachment,
    signer: postSigner,
    now: after(0),
    references: [['Codice', 'abc']],
  });
}

test.each(['portrait', 'landscape'] as const)(
  'the signature shares its %s page with the last rows',
  async (orientation) => {
    for (let count = 5; count < 50; count += 3) {
      const bytes = await withRows(count, orientation);
      const pages = judge(bytes).pages();
      expect(pages.at(-1), `${count} rows`).toMatch(
        new RegExp(`Colonna.*riga${count - 1}\\..*Codice.*Firmato da.*controfirma`),
      );
      expect(pages.join(' ').match(/riga\d+/g)).toEqual(
        Array.from({ length: count }, (_, index) => `riga${index}`),
      );
      expect(strayWords(bytes)).toEqual([]);
    }
  },
);

test('a stamp may fill the box for countersigning, and no row that moved to its page', async () => {
  const bytes = await withRows(35);
  const words = judge(bytes).run('pdftotext', '-bbox', '-f', '2', 'in.pdf', '-').stdout;
  const under = (word: string) => 841.89 - Number(new RegExp(`yMax="([\\d.]+)">${word}`).exec(words)![1]);
  const stamped = async (bottom: number, top: number) => {
    const update = await beginUpdate(bytes);
    update.addSignature({ on: 1, rect: `42 ${bottom} 553 ${top}` });
    return (await verifyFile(await update.save())).problem;
  };
  expect(await stamped(under('alterato') - 75, under('alterato') - 2)).toBeUndefined();
  expect(await stamped(under('riga34') + 4, under('riga34') + 6)).toBe('content-covered');
});
