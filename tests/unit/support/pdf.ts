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
  return {
    run,
    pages,
    text: () => pages().join(' '),
    attachment: () => JSON.parse(run('pdfdetach', '-save', '1', '-o', 'out', 'in.pdf').stdout),
    signatures: () => run('pdfsig', '-nocert', 'in.pdf').stdout,
  };
}
