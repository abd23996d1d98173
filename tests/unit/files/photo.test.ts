import { expect, test } from 'vitest';
import { saveRow } from '../../../src/forms/edit.ts';
import { photoValue, shownName } from '../../../src/forms/photo.ts';
import { carried, rowsOf } from '../../../src/forms/rows.ts';
import { verifyFile } from '../../../src/verify/file.ts';
import { after, dataOf } from '../support/diaries.ts';
import { judge } from '../support/pdf.ts';
import { pdfaProblems } from '../support/pdfa.ts';
import { plainJpeg } from '../support/photos.ts';
import { diaryWithFiles, sha256, text } from './support.ts';

const MODULO_SAR = dataOf('sar').forms.find(({ id }) => id === 'modulo-sar');

/** In a diary whose checklist needs no more than format 1. */
function openModulo() {
  const diary = diaryWithFiles();
  const save = (typed: Record<string, string>, form = MODULO_SAR) =>
    diary.add(saveRow(diary.state, form, { typed, now: after(60) }));
  function photograph(name: string, shown: Uint8Array) {
    const original = text(`Originale di ${name}`);
    diary.attach(name, original, true);
    diary.attach(shownName(sha256(original)), new Uint8Array(shown), true);
    save({ foto: photoValue(name, sha256(original)) });
  }
  return { ...diary, save, photograph };
}

/** The width of each image that poppler finds drawn. */
const drawn = (pdf: Uint8Array) =>
  [
    ...judge(pdf)
      .run('pdfimages', '-list', 'in.pdf')
      .stdout.matchAll(/image +(\d+)/g),
  ].map(([, width]) => +width);

test('the PDF shows the latest photograph, and the copy without personal data has nothing of it', async () => {
  const { photograph, pdf, stored } = openModulo();
  photograph('vecchia.jpg', plainJpeg(100, 80));
  photograph('recente.jpg', plainJpeg(120, 160));
  const full = await pdf();
  // In the form, and in the team sheet.
  expect([drawn(full), pdfaProblems(full)]).toEqual([[120, 120], []]);

  const copy = await pdf({ personal: false });
  const objects = judge(copy).run('qpdf', '--qdf', 'in.pdf', '-').stdout;
  const traces = [
    'vecchia',
    'recente',
    'per-la-stampa',
    '/Image',
    ...[...stored.keys()].map((hash) => hash.slice(0, 8)),
  ];
  expect(objects).toContain('"kind":"file"');
  expect(traces.filter((trace) => (objects + judge(copy).text()).includes(trace))).toEqual([]);
  expect((await verifyFile(copy)).status).toBe('intact');
});

test('a photograph that cannot be drawn is said to be so, and stops nothing', async () => {
  const { photograph, pdf } = openModulo();
  photograph('foto.jpg', text('Non è un JPEG'));
  expect(judge(await pdf()).text()).toContain("Fotografia: l'immagine non si può mostrare");
});

test('a form with a photograph takes format 2, and one begun without it stays as it was', () => {
  const [fresh, begun] = [openModulo(), openModulo()];
  fresh.save({ comune: 'Erice' });
  const earlier = { ...MODULO_SAR, fields: MODULO_SAR.fields.filter(({ type }) => type !== 'photo') };
  begun.save({ fotografia: 'Dai familiari' }, earlier);
  begun.save({ comune: 'Erice' });
  expect([fresh.recorder.diary.version, begun.recorder.diary.version]).toEqual([2, 1]);
  expect(carried(begun.state, MODULO_SAR)).toEqual(earlier);
  expect(Object.fromEntries(rowsOf(begun.state, 'modulo-sar')[0].values)).toMatchObject({
    fotografia: 'Dai familiari',
    comune: 'Erice',
  });
});
