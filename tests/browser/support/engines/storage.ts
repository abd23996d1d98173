// A device's storage, read and damaged with none of the product's code.
import { globSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { diaryOf } from '../../../../src/diary/chain.ts';
import { checkDiary } from '../../../../src/diary/read.ts';
import type { Entry } from '../../../../src/diary/types.ts';
import type { Device, Engine } from './device.ts';

/** Where each browser keeps IndexedDB, within its profile. */
const DATABASE_FOLDERS: Record<Engine, string> = {
  chromium: 'Default/IndexedDB/*',
  firefox: 'storage/default/http*/idb',
  webkit: '.local/share/*/MiniBrowser/{databases/indexeddb/v1/*,storage/*/*/IndexedDB}',
};

export function databaseFolders({ engine, profile }: Device): string[] {
  const folders = globSync(DATABASE_FOLDERS[engine], { cwd: profile }).map((name) => join(profile, name));
  expect(folders, 'the database on disk').not.toEqual([]);
  return folders;
}

/** The browser must not be running. */
export function eraseDatabase(device: Device): void {
  for (const folder of databaseFolders(device)) rmSync(folder, { recursive: true });
}

/** Overwrites every file of the database with rubbish of the same length. The browser must not be running. */
export function corruptDatabase(device: Device): void {
  for (const folder of databaseFolders(device)) {
    for (const path of globSync('**/*', { cwd: folder }).map((name) => join(folder, name))) {
      if (statSync(path).isFile()) writeFileSync(path, Buffer.alloc(statSync(path).size, 'rubbish'));
    }
  }
}

/** A diary's entries, read straight from IndexedDB. Fails unless their chain is whole. */
export async function storedEntries(device: Device, slot: string): Promise<Entry[]> {
  const entries = await device.evaluate(
    (slot) =>
      new Promise<Entry[]>((resolve, reject) => {
        const open = indexedDB.open('diario-di-sala');
        open.onerror = () => reject(new Error(String(open.error)));
        open.onsuccess = () => {
          const range = IDBKeyRange.bound([slot, 0], [slot, Infinity]);
          const rows = open.result.transaction('entries').objectStore('entries').getAll(range);
          rows.onsuccess = () => (open.result.close(), resolve(rows.result));
        };
      }),
    slot,
  );
  expect(checkDiary(diaryOf(entries))).toMatchObject({ status: 'intact' });
  return entries;
}

export const slotOf = async (device: Device): Promise<string> =>
  new URL(await device.url()).searchParams.get('diario')!;

/** Waits until the diary's second copy ends at entry `seq`. */
export const waitForSecondCopy = (device: Device, slot: string, seq: number): Promise<unknown> =>
  device.waitFor(
    async (slot, seq) => {
      const name = `diario-di-sala:copy:${slot}`;
      const files = (await caches.has(name)) ? await (await caches.open(name)).keys() : [];
      return files.some(({ url }) => new RegExp(`/entries-\\d+-${seq}-`).test(url));
    },
    slot,
    seq,
  );
