import { moveTo } from '../diary/opening.ts';
import { Recorder } from '../diary/recorder.ts';
import { stampAt } from '../base/time.ts';
import type { Header, Snapshot } from '../diary/types.ts';
import { askToPersist } from './persistence.ts';
import { Session } from './session.ts';
import { WorkingDiary } from './working-diary.ts';

/** Opens a new diary at a checklist. It starts even where storage fails, and the session then says so. */
export async function startDiary(header: Header, operator: string, snapshot: Snapshot): Promise<Session> {
  const now = stampAt(Date.now());
  const recorder = new Recorder(header, operator, now);
  recorder.add(moveTo(snapshot), now);
  const session = new Session(header.id, new WorkingDiary(recorder.state.entries, 0));
  await session.retry();
  void askToPersist();
  return session;
}
