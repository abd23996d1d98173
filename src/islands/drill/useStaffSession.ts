import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import type { Staff } from '../../diary/staff.ts';
import { routes } from '../../plan/routes.ts';
import { href } from '../../site/href.ts';
import type { Summary } from '../../storage/database.ts';
import { listDiaries } from '../../storage/diaries.ts';
import { Session } from '../../storage/session.ts';
import { settle } from '../shared/tapGuard.ts';

type StaffSession = {
  session?: Session;
  loading: boolean;
  problem: string;
  setSession: (session: Session) => void;
};

/** Opens the diary that the address names. A post's diary is sent on to its own page. */
export function useStaffSession(): StaffSession {
  const [slot] = useState(() => new URLSearchParams(location.search).get('diario'));
  const [session, setSession] = useState<Session>();
  const [problem, setProblem] = useState('');
  useLayoutEffect(() => {
    if (!slot) return;
    Session.open(slot).then(
      (found) => {
        if (!found) setProblem('Questo diario non è su questo dispositivo, o è stato eliminato.');
        else if (found.state.header.staff) setSession(found);
        else location.replace(href(routes.diary(slot)));
      },
      (error: Error) => setProblem(error.message),
    );
  }, [slot]);
  return { session, loading: !!slot && !problem, problem, setSession };
}

/** The diary that this device already has open for that job in that exercise. */
export function useOpenDiary(event: string, job: Staff['job']): Summary | undefined {
  const [diaries, setDiaries] = useState<Summary[]>([]);
  // A storage failure is reported by the diary that then starts.
  useEffect(() => void listDiaries().then(setDiaries, () => undefined), []);
  const open = diaries.find(
    ({ header, closed }) => !closed && header.event.id === event && header.staff?.job === job,
  );
  useLayoutEffect(() => void (open && settle()), [open?.slot]);
  return open;
}
