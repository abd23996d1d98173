import { useLayoutEffect, useState } from 'preact/hooks';
import type { DiaryState } from '../../diary/state.ts';
import type { Session } from '../../storage/session.ts';

/** The diary's state. The component is drawn again whenever it changes. */
export function useDiaryState(session: Session): DiaryState {
  const [, setRevision] = useState(session.$revision.get());
  useLayoutEffect(() => session.$revision.subscribe((revision) => setRevision(revision)), [session]);
  return session.state;
}
