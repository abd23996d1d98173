import { describe, expect, it } from 'vitest';
import { LETTERS, PUNCTUATION, SIGNS } from '../../../src/pdf/characters.ts';
import { finishPdf } from '../../../src/pdf/finish.ts';
import { Layout } from '../../../src/pdf/layout.ts';
import { Typesetter, type Style } from '../../../src/pdf/text.ts';
import { unprintableLetter } from '../../../src/pdf/unprintable.ts';
import { after } from '../support/diaries.ts';
import { judge, squeeze, strayWords, testFonts } from '../support/pdf.ts';
import { pdfaProblems } from '../support/pdfa.ts';

const fonts = await testFonts();

function print(text: string, style?: Style) {
  const layout = new Layout(fonts, { title: 'Prova', mode: 'reale' });
  layout.paragraph(text, style);
  const attachment = { name: 'prova.json', description: 'Prova', json: {} };
  return finishPdf(layout, { attachment, signer: undefined, now: after(0) });
}

async function expectPrinted(text: string, expected: string, style?: Style) {
  const bytes = await print(text, style);
  expect(judge(bytes).text()).toContain(expected);
  expect(squeeze(judge(bytes).run('mutool', 'draw', '-F', 'txt', 'in.pdf').stdout)).toContain(expected);
  expect(pdfaProblems(bytes)).toEqual([]);
  expect(strayWords(bytes)).toEqual([]);
}

const everyCharacter = Array.from({ length: 0x20000 }, (_, code) => String.fromCodePoint(code));
const matching = (pattern: RegExp) => everyCharacter.filter((each) => pattern.test(each));

describe('what people type and paste, as poppler and MuPDF read it', () => {
  it.each([false, true])('has arrows and signs (bold: %s)', (bold) => {
    const text = 'TWR→VVF ← ↑ ↓ ↔ ⇒ ➔ vento ≥ 30 ≤ ≠ ≈ ± ∞ 10⁴ O₂ 1⅓ ① ✓ ✗ ☐ ☑ ⚠ ● ○ ■ ▪ ► ⚑ 20 ℃';
    return expectPrinted(text, text, { bold });
  });

  it("has Word's bullets", () =>
    expectPrinted(
      '\uf0b7\tuno\n\uf0a7\tdue\n\uf0d8\ttre\n\uf076\tquattro\n\uf0fc\tcinque \uf0e0 sei\n◦ sette',
      '• uno ▪ due ➢ tre ❖ quattro ✓ cinque → sei ◦ sette',
    ));

  it('has no invisible marks', async () => {
    await expectPrinted(
      '\ufeff\u202a0923 000\u202c \u200eok\u200f \u2066a\u200bb\u2069 ⚠\ufe0f e\u200d\u0301\ufffc fine',
      '0923 000 ok ab ⚠ é fine',
    );
    await expectPrinted('aero\xadporto', 'aeroporto');
  });

  it('has plain forms for ligatures, styled letters, wide spaces and coloured signs', () =>
    expectPrinted('ﬁne 𝐔𝐑𝐆𝐄𝐍𝐓𝐄 ＡＢ１\u2003Ⅳ 5㎡ ✅ ❌', 'fine URGENTE AB1 IV 5m2 ✔ ✘'));

  it('has the code of a private-use character that could be a unit', () =>
    expectPrinted('50 \uf06dg', '50 [U+F06D]g'));
});

describe('the lists of printable characters', () => {
  it('are what the fonts hold', () => {
    const text = matching(new RegExp(`^[${LETTERS}${PUNCTUATION}]$`)).join('');
    expect([fonts.regular.characters, fonts.bold.characters]).toEqual([text, text]);
    expect(fonts.signs.characters).toBe(matching(new RegExp(`^[${SIGNS}]$`)).join(''));
  });

  it('can all be in one document', async () => {
    const signs = [...fonts.signs.characters].filter((each) => each.normalize() === each);
    const bytes = await print(`${signs.join(' ')}\n${[...fonts.regular.characters].join(' ')}`);
    expect(judge(bytes).text().replaceAll(' ', '')).toContain(signs.join(''));
    expect(judge(bytes).text()).not.toContain('[U+');
    expect(pdfaProblems(bytes)).toEqual([]);
  });

  it('cost a third font only where a sign is used', async () => {
    const listed = async (text: string) => judge(await print(text)).run('pdffonts', 'in.pdf').stdout;
    expect(await listed('a → b')).toContain('DejaVuSans');
    expect(await listed('a - b')).not.toContain('DejaVuSans');
  });

  it('leave every stand-in printable, and make a text field warn of just the letters that print as codes', () => {
    const type = new Typesetter(fonts);
    const code = type.regular.shape('[U+').codes;
    const printsAsCode = (text: string) => type.wrap(text, Infinity)[0].codes.includes(code);
    const letters = matching(/\p{L}/u);
    expect(letters.filter((each) => printsAsCode(each) !== !!unprintableLetter(each))).toEqual([]);
    expect(['王伟', 'Sig. محمد', 'Łukasz Їжак Nguyễn → 🚒'].map(unprintableLetter)).toEqual([
      '王',
      'م',
      undefined,
    ]);
    const privateUse = matching(/[\uf000-\uf0ff]/).filter(printsAsCode);
    for (const each of privateUse)
      expect(type.wrap(each, Infinity)[0].codes).toBe(
        type.regular.shape(`[U+${each.charCodeAt(0).toString(16).toUpperCase()}]`).codes,
      );
  });
});
