import { afterAll, expect, test } from 'vitest';
import { exportDiary } from '../../../src/pdf/diary/export.ts';
import { verifyFile } from '../../../src/verify/file.ts';
import { after } from '../support/diaries.ts';
import { openOffice } from '../support/office.ts';
import { testFonts } from '../support/pdf.ts';
import { postSigner, sampleDiary } from '../support/signed.ts';
import { beginUpdate } from '../support/updates.ts';

const office = openOffice();
afterAll(office.close);
const diary = sampleDiary(40);
const pdf = await exportDiary(diary, {
  signer: postSigner,
  fonts: await testFonts(),
  now: after(900),
  personal: true,
});

test('an exported diary stays intact through pdfsig and an envelope', async () => {
  office.identity('rsa', 'Prefettura');
  const filed = office.envelope(office.pdfsig(pdf, 'rsa'), 'rsa');
  expect(await verifyFile(filed)).toMatchObject({ status: 'intact', diary, signatures: [{}, {}, {}] });
});

test('its reprint is known for one', async () => {
  for (const line of ['pdftocairo -pdf in out', 'mutool convert -F pdf -o out in']) {
    expect((await verifyFile(office.convert(pdf, line))).problem, line).toBe('reprinted');
  }
});

test('a stamp may go in the margin, but on no word that poppler finds', async () => {
  const stamped = async (rect: string) => {
    const update = await beginUpdate(pdf);
    update.addSignature({ rect });
    return (await verifyFile(await update.save())).problem;
  };
  expect(await stamped('2 200 25 500')).toBeUndefined();
  const layout = office.convert(pdf, 'pdftotext -bbox -l 1 in out').toString();
  const height = Number(/<page [^>]*height="([\d.]+)"/.exec(layout)![1]);
  const words = [...layout.matchAll(/xMin="([\d.]+)" yMin="([\d.]+)" xMax="([\d.]+)" yMax="([\d.]+)"/g)];
  expect(words.length).toBeGreaterThan(100);
  for (const word of words.filter((_, index) => index % 15 === 0)) {
    const [left, top, right, bottom] = word.slice(1).map(Number);
    const [x, y] = [(left + right) / 2, height - (top + bottom) / 2];
    expect(await stamped(`${x - 1} ${y - 1} ${x + 1} ${y + 1}`), word[0]).toBe('content-covered');
  }
});
