// Every diary on the device, wherever it lies and whatever its condition.
import { fileNames, slotsWithFiles } from './copy-files.ts';
import { withDatabase, type Summary } from './database.ts';
import { listDiaries } from './diaries.ts';
import { withExports } from './exported.ts';
import type { StorageError } from './failure.ts';
import { mendFiles } from './file-bytes.ts';
import { loadDiary } from './load-diary.ts';
import { DamagedDiary } from './recovery.ts';
import { rangeAfter } from './rows.ts';
import { Session } from './session.ts';
import { summarise } from './summary.ts';
import { isUnsavedFile, slotsWithUnsaved, UnsavedEntries } from './unsaved-entries.ts';

/** A diary that cannot be opened. It has no summary if the database lost that too. */
export type Damaged = { slot: string; summary?: Summary };

/** `failure` is why the database cannot be read. The diaries then come from their second copies. */
export type Inventory = { diaries: Summary[]; damaged: Damaged[]; failure?: StorageError };

async function hasEveryRow({ slot, count }: Summary): Promise<boolean> {
  const rows = await withDatabase((database) => database.count('entries', rangeAfter(slot, 0))).catch(
    () => count,
  );
  return rows === count;
}

/** Opening a diary mends it and stores its waiting entries, if the database now takes them. */
async function summaryOnOpening(slot: string, failure?: StorageError): Promise<Summary | undefined> {
  const opened = failure
    ? (await loadDiary(slot, new UnsavedEntries(slot), failure))?.diary
    : await Session.open(slot);
  if (opened instanceof Session) opened.close();
  return opened && withExports(summarise(slot, opened.state));
}

export async function readInventory(): Promise<Inventory> {
  let failure: StorageError | undefined;
  const listed = await listDiaries({ compareAll: true }).catch(
    (error: StorageError) => ((failure = error), []),
  );
  const summaries = new Map(listed.map((summary) => [summary.slot, summary]));

  const doubtful = new Set(slotsWithUnsaved());
  for (const slot of await slotsWithFiles()) {
    if (!summaries.has(slot) || (await fileNames(slot)).some(isUnsavedFile)) doubtful.add(slot);
  }
  for (const summary of listed) if (!(await hasEveryRow(summary))) doubtful.add(summary.slot);

  void mendFiles();
  const damaged: Damaged[] = [];
  for (const slot of doubtful) {
    const summary = summaries.get(slot);
    try {
      const opened = await summaryOnOpening(slot, failure);
      if (opened) summaries.set(slot, opened);
      else if (summary) throw new DamagedDiary();
    } catch (error) {
      if (error instanceof DamagedDiary) {
        summaries.delete(slot);
        damaged.push({ slot, summary });
      }
    }
  }
  return { diaries: [...summaries.values()].sort((a, b) => b.updated.at - a.updated.at), damaged, failure };
}
