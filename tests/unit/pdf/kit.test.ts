import * as fc from 'fast-check';
import { PDFDocument } from 'pdf-lib';
import { describe, expect, it } from 'vitest';
import { fitColumns } from '../../../src/pdf/columns.ts';
import { printForms } from '../../../src/pdf/diary/forms.ts';
import { finishPdf } from '../../../src/pdf/finish.ts';
import { Layout, WIDTHS } from '../../../src/pdf/layout.ts';
import { table } from '../../../src/pdf/table.ts';
import { Typesetter } from '../../../src/pdf/text.ts';
import { after } from '../support/diaries.ts';
import { judge, strayWords, testFonts } from '../support/pdf.ts';
import { pdfaProblems } from '../support/pdfa.ts';

const fonts = await testFonts();

async function make(fill: (layout: Layout) => void, title = 'Prova') {
  const layout = new Layout(fonts, { title, mode: 'reale' });
  fill(layout);
  const attachment = { name: 'prova.json', description: 'Prova', json: { a: 'è' } };
  return finishPdf(layout, { attachment, signer: undefined, now: after(0) });
}

describe('wrapping', () => {
  const type = new Typesetter(fonts);

  it('keeps every character, in order, within the width', async () => {
    const space = type.regular.shape(' ').codes;
    const ids = (codes: string) => (codes.match(/.{2}/g) ?? []).filter((id) => id !== space);
    const unit = fc.constantFrom('a', 'W', 'è', 'Ł', '🚒', ' ', '  ', '\n', 'parola', 'm'.repeat(40));
    await fc.assert(
      fc.property(
        fc.string({ unit, maxLength: 80, size: 'max' }),
        fc.integer({ min: 60, max: 400 }),
        (text, width) => {
          const lines = type.wrap(text, width);
          for (const line of lines) expect(line.width).toBeLessThanOrEqual(width + 0.001);
          expect(lines.flatMap(({ codes }) => ids(codes))).toEqual(
            ids(type.regular.shape(text.replace(/\n/g, '')).codes),
          );
        },
      ),
      { seed: 1, numRuns: 300 },
    );
  });

  it('keeps line breaks of every kind, empty lines included', () => {
    expect(type.wrap('a\r\n\nb\rc\u2028d', 100).map(({ width }) => width > 0)).toEqual([
      true,
      false,
      true,
      true,
      true,
    ]);
  });

  it('sizes columns to the page, and gives up when words would not fit', () => {
    const columns = fitColumns(type, ['N.', 'Note'], [['1', 'parola '.repeat(200)]], WIDTHS.portrait)!;
    expect(columns[0].width! + columns[1].width!).toBeCloseTo(WIDTHS.portrait);
    expect(columns[0].width).toBeLessThan(60);
    expect(fitColumns(type, Array(20).fill('Destinazione'), [], WIDTHS.portrait)).toBeUndefined();
  });
});

describe('a document', () => {
  it('prints accented and foreign names, and the code of what the font lacks', async () => {
    const names = 'Łukasz Şöğüt Ștefan Nguyễn Ωμέγα Їжак «38°N» – 5 €';
    const bytes = await make((layout) => layout.paragraph(`${names} perche\u0301 🚒 漢 a\u202eb\u0007 (\\)`));
    expect(judge(bytes).text()).toContain(`${names} perché [U+1F692] [U+6F22] ab[U+0007] (\\)`);
    expect(pdfaProblems(bytes)).toEqual([]);
  });

  it('can print every character of its fonts in one document', async () => {
    const characters = [...fonts.regular.characters].filter(
      (each) => /\p{L}/u.test(each) && each.normalize() === each,
    );
    const bytes = await make((layout) => layout.paragraph([characters.join(' '), fonts.regular.characters]));
    expect(judge(bytes).text().replace(/ /g, '')).toContain(characters.join(''));
    expect(pdfaProblems(bytes)).toEqual([]);
  });

  it('draws glyphs that leave ink on the page', async () => {
    const ink = async (text: string) => {
      const bytes = await make((layout) => {
        layout.paragraph(text, { size: 40 });
        layout.newPage();
      });
      const { stdout, stderr } = judge(bytes).run(
        'mutool',
        'draw',
        '-q',
        '-r',
        '30',
        '-F',
        'pgm',
        '-o',
        'out',
        'in.pdf',
        '1',
      );
      expect(stderr).not.toMatch(/error/i);
      return stdout;
    };
    const pictures = await Promise.all([' ', 'e', 'è', 'Ж'].map(ink));
    expect(new Set(pictures).size).toBe(4);
  });

  it('splits a tall row over pages, under a repeated head and its number', async () => {
    const lines = Array.from({ length: 200 }, (_, index) => `riga${index}`);
    const columns = [{ title: 'Numero', width: 60 }, { title: 'Testo' }];
    const bytes = await make((layout) => table(layout, columns, [['77', lines.join('\n')]]));
    const pages = judge(bytes)
      .pages()
      .filter((page) => page.includes('riga'));
    expect(pages.length).toBeGreaterThan(2);
    for (const page of pages.slice(1)) expect(page).toContain('Numero Testo 77 segue riga');
    expect(pages.join(' ').match(/riga\d+/g)).toEqual(lines);
    expect(strayWords(bytes)).toEqual([]);
  });

  it('never leaves a heading, a head or a band alone at the foot of a page', async () => {
    const bytes = await make((layout) => {
      for (let room = 0; room < 200; room += 10) {
        layout.newPage();
        layout.reserve(layout.room - room);
        layout.heading('Titolo');
        table(
          layout,
          [{ title: 'Testa' }],
          [{ band: 'Fascia' }, ['a\nb\nc\nd'], { band: 'Fascia' }, ['a\nb']],
        );
      }
    });
    const pages = judge(bytes).pages();
    expect(pages.length).toBeGreaterThan(20);
    expect(pages.filter((page) => /(Titolo|Testa|Fascia)$/.test(page))).toEqual([]);
  });

  it('repeats a standing band on each page', async () => {
    const rows = [{ band: 'Fascia', repeat: true }, ...Array.from({ length: 100 }, () => ['riga'])];
    const pages = judge(await make((layout) => table(layout, [{ title: 'Testa' }], rows))).pages();
    expect(pages[1]).toContain('Testa Fascia riga');
  });

  it('turns a wide form sideways, and prints one wider still as cards', async () => {
    const form = (count: number) => {
      const columns = Array.from({ length: count }, (_, index) => `Destinazione${index}`);
      const rows = [columns.map((_, index) => `valore${index}`)];
      return { title: 'Modulo', source: 'Prova', blocks: [{ kind: 'table' as const, columns, rows }] };
    };
    const bytes = await make((layout) => printForms(layout, [form(9), form(30)]));
    expect(judge(bytes).run('pdfinfo', '-f', '1', '-l', '1', 'in.pdf').stdout).toContain('841.89 x 595.28');
    expect(judge(bytes).text()).toContain('Destinazione8 valore0');
    expect(judge(bytes).text()).toContain('Destinazione29 valore29');
    expect(strayWords(bytes)).toEqual([]);
  });

  it('stays PDF/A with markup and control characters in its title', async () => {
    expect(pdfaProblems(await make(() => {}, '<b>"A" & B</b>\u0001\n🚒'))).toEqual([]);
  });

  it('is judged by a check that an ordinary PDF fails', async () => {
    const plain = await PDFDocument.create();
    expect(pdfaProblems(await plain.save({ addDefaultPage: false }))).toEqual(
      expect.arrayContaining(['6.2.3 output intent', '6.6.4 identification']),
    );
  });
});
