import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { stampAt } from '../base/time.ts';
import type { Fonts } from '../pdf/font.ts';
import { filesIn } from '../verify/attached-files.ts';
import { filesFolderOf, reprintOf, signedCopyOf } from '../verify/signed-copy.ts';
import { STATUS_NAMES, type VerifiedFile } from '../verify/verdict.ts';
import { fromSite } from './site-data.ts';
import { UsageError } from './usage.ts';
import { verifyPath } from './verify-path.ts';
import { TOOLS } from '../tools/list.ts';

type Copy = { name: string; bytes: Uint8Array };

const OPTIONS = {
  out: { type: 'string', default: '.' },
  reprint: { type: 'boolean' },
  files: { type: 'boolean' },
} as const;

async function printAfresh(file: VerifiedFile): Promise<Copy | undefined> {
  const reprint = reprintOf(file);
  if (!reprint) return undefined;
  const { exportDiary } = await import('../pdf/diary/export.ts');
  const [fonts, now] = [await fromSite<Fonts>('/font/pdf.json'), stampAt(Date.now())];
  const { name, diary, signedPdf, reprinted } = reprint;
  return {
    name,
    bytes: await exportDiary(diary, {
      fonts,
      tools: TOOLS,
      now,
      signer: undefined,
      personal: true,
      reprinted,
      ...filesIn(signedPdf, diary),
    }),
  };
}

/** Never overwrites: a name that holds something else gets a number. */
async function save(folder: string, { name, bytes }: Copy): Promise<string> {
  for (let copy = 1; ; copy++) {
    const path = join(folder, copy === 1 ? name : name.replace(/(?=\.\w+$)|$/, `-${copy}`));
    try {
      await mkdir(folder, { recursive: true });
      await writeFile(path, bytes, { flag: 'wx' });
      return path;
    } catch (error) {
      const { code, syscall } = error as NodeJS.ErrnoException;
      if (code !== 'EEXIST' || syscall === 'mkdir') {
        throw new Error(`Non si può scrivere in «${folder}» (${code}). Scegli un'altra cartella con --out.`, {
          cause: error,
        });
      }
      if ((await readFile(path).catch(() => undefined))?.equals(bytes)) return path;
    }
  }
}

/** Writes the attached files one at a time. Returns the names of those that the PDF lacks. */
async function saveFiles(folder: string, file: VerifiedFile): Promise<string[]> {
  const reprint = reprintOf(file);
  if (!reprint) return [];
  const { readFile: readAttached } = filesIn(reprint.signedPdf, reprint.diary);
  const lacking: string[] = [];
  for (const { name, sha256 } of file.verification.files ?? []) {
    const bytes = await readAttached(sha256);
    if (bytes) console.log(await save(join(folder, filesFolderOf(file)), { name, bytes }));
    else lacking.push(name);
  }
  return lacking;
}

function noteOn(
  { verification: { status, reason, signedPdf } }: VerifiedFile,
  isSaved: boolean,
): string | undefined {
  if (isSaved) {
    return status === 'intact'
      ? undefined
      : `${STATUS_NAMES[status].toUpperCase()}. Ho salvato solo ciò che la postazione ha firmato.`;
  }
  return signedPdf
    ? 'È un rapporto di debriefing: si ristampano solo i diari.'
    : `Niente da estrarre. ${reason}`;
}

/** `diario extract FILE [--out DIR] [--reprint] [--files]`. Prints each path that it writes, and exits with 1 if any is lacking. */
export async function extract(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options: OPTIONS });
  if (positionals.length !== 1) throw new UsageError('Indica un solo file da cui estrarre il diario.');
  let code = 0;
  for await (const file of verifyPath(positionals[0]!)) {
    const copy = values.reprint ? await printAfresh(file) : signedCopyOf(file);
    if (copy) console.log(await save(values.out, copy));
    else code = 1;
    const lacking = values.files ? await saveFiles(values.out, file) : [];
    if (lacking.length > 0) code = 1;
    const notes = [noteOn(file, !!copy), ...lacking.map((name) => `Nel PDF manca l'allegato «${name}».`)];
    if (copy && !values.files && file.verification.files)
      notes.push('I file allegati sono dentro il PDF: con --files li salvo anche a parte.');
    for (const note of notes) if (note) console.error(`${file.name}: ${note}`.replace(/\p{Cc}/gu, ' '));
  }
  return code;
}
