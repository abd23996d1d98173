import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cutFonts } from '../../../src/build/fonts.ts';
import type { Fonts } from '../../../src/pdf/font.ts';

let cut: Promise<Fonts> | undefined;

/** The fonts that the build serves, without a build. */
export const testFonts = () => (cut ??= cutFonts());

export const squeeze = (text: string) => text.replace(/\s+/g, ' ').trim();

/** A PDF as programs other than ours see it. */
export function judge(bytes: Uint8Array) {
  /** Runs a tool in a scratch folder that holds the PDF as `in.pdf`. Returns its output, or the file `out`. */
  function run(tool: string, ...args: string[]) {
    const cwd = mkdtempSync(join(tmpdir(), 'diario-pdf-'));
    try {
      writeFileSync(join(cwd, 'in.pdf'), bytes);
      const { stdout, stderr, status, error } = spawnSync(tool, args, {
        cwd,
        encoding: 'utf8',
        maxBuffer: 2 ** 28,
      });
      if (error) throw error;
      return {
        status,
        stderr,
        stdout: args.includes('out') ? readFileSync(join(cwd, 'out'), 'utf8') : stdout,
      };
    } finally {
      rmSync(cwd, { recursive: true });
    }
  }
  /** The text of each page in drawing order, with single spaces. */
  const pages = () => run('pdftotext', '-raw', 'in.pdf', '-').stdout.split('\f').slice(0, -1).map(squeeze);
  /** Where the PDF's own data is among its attached files. */
  const dataNumber = () =>
    /^(\d+): (?:diario|debriefing)\.json$/m.exec(run('pdfdetach', '-list', 'in.pdf').stdout)![1]!;
  return {
    run,
    pages,
    text: () => pages().join(' '),
    attachment: () => JSON.parse(run('pdfdetach', '-save', dataNumber(), '-o', 'out', 'in.pdf').stdout),
    signatures: () => run('pdfsig', '-nocert', 'in.pdf').stdout,
  };
}

/** The words that leave the margins or are printed over another, as poppler places them. */
export function strayWords(bytes: Uint8Array) {
  const pages = judge(bytes).run('pdftotext', '-bbox', 'in.pdf', '-').stdout.split('<page ').slice(1);
  return pages.flatMap((page) => {
    const [width, height] = page.match(/[\d.]+/g)!.map(Number);
    const words = [...page.matchAll(/xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</g)].map(
      (match) => {
        const [left, top, right, bottom] = match.slice(1, 5).map(Number);
        // A word's box includes the font's line spacing, which neighbouring lines share.
        return { left, top: top + 1, right, bottom: bottom - 1, text: match[5] };
      },
    );
    const overlaps = (a: (typeof words)[0]) =>
      words.some(
        (b) => b !== a && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom,
      );
    return words
      .filter(
        (word) => word.left < 41 || word.right > width - 41 || word.bottom > height - 20 || overlaps(word),
      )
      .map(({ text }) => text);
  });
}
