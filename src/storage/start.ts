import { moveTo } from '../diary/opening.ts';
import { Recorder, type Input } from '../diary/recorder.ts';
import { stampAt } from '../base/time.ts';
import type { Header, Snapshot } from '../diary/types.ts';
import { askToPersist } from './persistence.ts';
import { Session } from './session.ts';
import { WorkingDiary } from './working-diary.ts';

/** Opens a new diary with its first entries. It starts even where storage fails, and the session then says so. */
export async function startDiaryWith(header: Header, operator: string, inputs: Input[]): Promise<Session> {
  const now = stampAt(Date.now());
  const recorder = new Recorder(header, operator, now);
  for (const input of inputs) recorder.add(input, now);
  const session = new Session(header.id, new WorkingDiary(recorder.state.entries, 0));
  await session.retry();
  void askToPersist();
  return session;
}

/** Opens a post's diary at a checklist. */
export const startDiary = (header: Header, operator: string, snapshot: Snapshot): Promise<Session> =>
  startDiaryWith(header, operator, [moveTo(snapshot)]);
