import { backupSizeProblem, readBackup, writeBackups, type Kept } from '../diary/backup.ts';
import { diaryOf } from '../diary/chain.ts';
import { chainProblem } from '../diary/chain-check.ts';
import { formatIso, stampAt } from '../base/time.ts';
import type { Diary } from '../diary/types.ts';
import type { Summary } from './database.ts';
import type { StorageError } from './failure.ts';
import { readInventory } from './inventory.ts';
import { loadDiary } from './load-diary.ts';
import { recoverDiary, remainsOf } from './recovery.ts';
import { storeDiary, type Stored } from './store-diary.ts';
import { UnsavedEntries } from './unsaved-entries.ts';

const jsonFile = (text: string, name: string): File =>
  new File([text], `${name}.json`, { type: 'application/json' });

/** A diary whose every hash holds, mended if need be. A backup that could not be restored would be a false comfort. */
async function checkedDiary(slot: string, failure?: StorageError): Promise<Diary | undefined> {
  const read = async (): Promise<Diary | undefined> => {
    const loaded = await loadDiary(slot, new UnsavedEntries(slot), failure);
    const diary = loaded && diaryOf(loaded.diary.state.entries);
    return diary && !chainProblem(diary) ? diary : undefined;
  };
  return (await read()) ?? recoverDiary(slot, { failure }).then(read);
}

export const diaryName = (summary: Summary | undefined): string =>
  summary ? `${summary.header.role.name}, ${summary.header.event.name}` : 'Diario senza intestazione';

/** Whatever can still be read of a damaged diary. It is not a backup: nothing restores it. */
export const remainsFile = async (slot: string): Promise<File> =>
  jsonFile(JSON.stringify(await remainsOf(slot), null, 1), `resti-del-diario-${slot.slice(0, 8)}`);

/** The backup of every diary that is whole, and the names of those left out because they are not. */
export async function makeBackup(): Promise<{ files: File[]; leftOut: string[] }> {
  const { diaries, damaged, failure } = await readInventory();
  const kept: Kept[] = [];
  const leftOut = damaged.map(({ summary }) => diaryName(summary));
  for (const summary of diaries) {
    const diary = await checkedDiary(summary.slot, failure).catch(() => undefined);
    if (diary) kept.push({ diary, exported: summary.exported });
    else leftOut.push(diaryName(summary));
  }
  const now = stampAt(Date.now());
  const name = `diari-${formatIso(now).slice(0, 16).replace('T', '-').replace(':', '')}`;
  const files = writeBackups(kept, now).map((text, index, all) =>
    jsonFile(text, all.length > 1 ? `${name}-parte-${index + 1}` : name),
  );
  return { files, leftOut };
}

export async function restoreBackup(file: File): Promise<{ stored: Stored[]; problems: string[] }> {
  const tooLarge = backupSizeProblem(file.size);
  if (tooLarge) return { stored: [], problems: [tooLarge] };
  const { diaries, problems } = readBackup(new Uint8Array(await file.arrayBuffer()));
  const stored: Stored[] = [];
  for (const { diary, exported } of diaries) stored.push(await storeDiary(diary.entries, exported));
  return { stored, problems };
}
