import { lacksPersonalData } from '../diary/chain.ts';
import type { ReadPacked } from '../diary/files.ts';
import { handover } from '../diary/handover.ts';
import { fold } from '../diary/state.ts';
import type { Diary } from '../diary/types.ts';
import { writeDraft } from './drafts.ts';
import { askToPersist } from './persistence.ts';
import { Session } from './session.ts';
import { storeDiaryWithFiles } from './store-files.ts';

/** Continues a verified diary on this device, and returns its slot. */
export async function takeOver(
  diary: Diary,
  relief: string,
  faults: string,
  fromKey: string,
  readPacked: ReadPacked = async () => undefined,
): Promise<string> {
  // Refuses a missing name before anything is stored.
  handover(fold(diary.entries), relief, faults, fromKey);
  const exported = lacksPersonalData(diary.entries) ? 0 : diary.count;
  const { slot } = await storeDiaryWithFiles(diary.entries, readPacked, exported);
  writeDraft('operator', { name: relief.trim() });
  void askToPersist();
  const session = await Session.open(slot);
  await session?.record((state) => handover(state, relief, faults, fromKey)).finally(() => session.close());
  return slot;
}
