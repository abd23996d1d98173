import { backupSizeProblem, backupPieces, readBackup, type Kept } from '../diary/backup.ts';
import { diaryOf } from '../diary/chain.ts';
import { chainProblem } from '../diary/chain-check.ts';
import {
  attachedFiles,
  distinctFiles,
  unpackFile,
  type AttachedFile,
  type PackedFile,
} from '../diary/files.ts';
import { formatForFileName, stampAt } from '../base/time.ts';
import type { Diary } from '../diary/types.ts';
import type { Summary } from './database.ts';
import type { StorageError } from './failure.ts';
import { inFilesTurn, keepFile } from './file-bytes.ts';
import { readPacked } from './files.ts';
import { readInventory } from './inventory.ts';
import { loadDiary } from './load-diary.ts';
import { recoverDiary, remainsOf } from './recovery.ts';
import { storeDiary, type Stored } from './store-diary.ts';
import { UnsavedEntries } from './unsaved-entries.ts';

const jsonFile = (pieces: string[], name: string): File =>
  new File(pieces, `${name}.json`, { type: 'application/json' });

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
  jsonFile([JSON.stringify(await remainsOf(slot), null, 1)], `resti-del-diario-${slot.slice(0, 8)}`);

/**
 * The backup of every diary that is whole, the names of those left out because they are not, and the
 * attached files that the device no longer has.
 */
export async function makeBackup(): Promise<{ files: File[]; leftOut: string[]; missing: AttachedFile[] }> {
  const { diaries, damaged, failure } = await readInventory();
  const kept: (Kept & { files: PackedFile[] })[] = [];
  const missing: AttachedFile[] = [];
  const leftOut = damaged.map(({ summary }) => diaryName(summary));
  for (const summary of diaries) {
    const diary = await checkedDiary(summary.slot, failure).catch(() => undefined);
    if (!diary) {
      leftOut.push(diaryName(summary));
      continue;
    }
    const files: PackedFile[] = [];
    for (const file of distinctFiles(attachedFiles(diary.entries))) {
      const packed = await readPacked(file.sha256);
      if (packed) files.push(packed);
      else missing.push(file);
    }
    kept.push({ diary, exported: summary.exported, files });
  }
  const now = stampAt(Date.now());
  const name = `diari-${formatForFileName(now)}`;
  const files = backupPieces(kept, now).map((pieces, index, all) =>
    jsonFile(pieces, all.length > 1 ? `${name}-parte-${index + 1}` : name),
  );
  return { files, leftOut, missing };
}

/** `named` are the files that its diaries name. Another part of the backup may bring them, so `absentFiles` is asked last. */
type Restored = { stored: Stored[]; problems: string[]; named: AttachedFile[]; keptFiles: number };

export async function restoreBackup(file: File): Promise<Restored> {
  const tooLarge = backupSizeProblem(file.size);
  if (tooLarge) return { stored: [], problems: [tooLarge], named: [], keptFiles: 0 };
  const { diaries, problems, files = [] } = readBackup(new Uint8Array(await file.arrayBuffer()));
  const named = diaries.flatMap(({ diary }) => attachedFiles(diary.entries));
  const restored: Restored = { stored: [], problems, named, keptFiles: 0 };
  await inFilesTurn(async () => {
    // The entries go first, so that files cannot take the last of the room from them.
    for (const { diary, exported } of diaries)
      restored.stored.push(await storeDiary(diary.entries, exported));
    for (const packed of files) {
      if (!(await unpackFile(packed))) continue;
      await keepFile(packed);
      restored.keptFiles++;
    }
  }).catch((error: Error) => {
    if (restored.stored.length < diaries.length) throw error;
    problems.push(`Non tutti gli allegati sono stati ripristinati. ${error.message}`);
  });
  if (restored.keptFiles < files.length && problems.length === 0)
    problems.push(
      "Alcuni allegati della copia sono danneggiati. Copiala di nuovo dal dispositivo che l'ha creata.",
    );
  return restored;
}
