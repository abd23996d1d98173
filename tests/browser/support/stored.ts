import { execFileSync } from 'node:child_process';
import { expect, type Page } from '@playwright/test';
import { diaryOf } from '../../../src/diary/chain.ts';
import { checkDiary } from '../../../src/diary/read.ts';
import type { Entry } from '../../../src/diary/types.ts';

export const slotOf = (page: Page) => new URL(page.url()).searchParams.get('diario')!;

/** A diary's entries, read straight from IndexedDB. Fails unless their chain is whole. */
export async function storedEntries(page: Page, slot = slotOf(page)) {
  const entries = await page.evaluate(
    (slot) =>
      new Promise<Entry[]>((resolve) => {
        const open = indexedDB.open('diario-di-sala');
        open.onsuccess = () => {
          const rows = open.result
            .transaction('entries')
            .objectStore('entries')
            .getAll(IDBKeyRange.bound([slot, 0], [slot, Infinity]));
          rows.onsuccess = () => (open.result.close(), resolve(rows.result));
        };
      }),
    slot,
  );
  expect(checkDiary(diaryOf(entries))).toMatchObject({ status: 'intact' });
  return entries;
}

export const run = (command: string, ...args: string[]) =>
  execFileSync(command, args, { encoding: 'utf8', stdio: 'pipe' });

/** A PDF's text as poppler reads it, on one line. */
export const pdfText = (path: string) => run('pdftotext', '-raw', path, '-').replace(/\s+/g, ' ');

export const attachedDiary = (path: string) => JSON.parse(run('qpdf', '--show-attachment=diario.json', path));
