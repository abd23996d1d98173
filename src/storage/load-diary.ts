import type { Entry } from '../diary/types.ts';
import { fileNames } from './copy-files.ts';
import type { StorageError } from './failure.ts';
import { linkedRun, readEntries } from './rows.ts';
import { copiedCount } from './second-copy.ts';
import type { UnsavedEntries } from './unsaved-entries.ts';
import { WorkingDiary } from './working-diary.ts';

/** `failure` is set if the database could not be used, so that the entries come from elsewhere. */
export type Loaded = { diary: WorkingDiary; failure?: StorageError };

/**
 * All that the device has of a diary: its rows, mended from the second copy if they fall short, then the
 * entries that earlier pages could not store. Undefined if it has nothing. A caller that has just
 * seen the database fail passes that `failure`, so as not to wait for it again.
 */
export async function loadDiary(
  slot: string,
  unsaved: UnsavedEntries,
  failure?: StorageError,
): Promise<Loaded | undefined> {
  const [rows, names] = await Promise.all([
    failure ? [] : readEntries(slot).catch((error: StorageError): Entry[] => ((failure = error), [])),
    fileNames(slot),
  ]);
  const kept = await unsaved.collect(names);
  // A diary that was never stored, or was deleted under its tab, waits from its first entry.
  const whole = kept.find(({ entries }) => entries[0]?.seq === 1)?.entries ?? [];
  let stored = rows;
  if (linkedRun(rows).length < Math.max(rows.length, copiedCount(names))) {
    const { recoverDiary } = await import('./recovery.ts');
    ({ entries: stored, failure } = await recoverDiary(slot, { alsoFrom: whole, failure }));
  }
  if (stored.length + whole.length === 0) return failure && Promise.reject(failure);

  const diary = new WorkingDiary(stored.length > 0 ? stored : whole, stored.length);
  diary.refused = [
    ...new Map(kept.flatMap(({ refused }) => refused.map((each) => [each.entry.id, each] as const))).values(),
  ];
  for (const { entries } of kept) diary.chainWaiting(entries);
  return { diary, failure };
}
