import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { isObserverLink } from '../../drill/directing/observer-link.ts';
import type { Named } from '../../plan/types.ts';
import { Join } from './Join.tsx';
import { JoinAsObserver } from './JoinAsObserver.tsx';
import { SetUp } from './SetUp.tsx';
import { StaffDiary } from './staff/StaffDiary.tsx';
import { useStaffSession } from './useStaffSession.ts';

/** The address says whose page this is: an invited post's or observer's, an open diary's, or else the director's. */
export function Drill({ plans }: { plans: Named[] }): JSX.Element | null {
  const [link, setLink] = useState(location.hash);
  const { session, loading, problem, setSession } = useStaffSession();
  useEffect(() => addEventListener('hashchange', () => setLink(location.hash)), []);
  if (session) return <StaffDiary session={session} />;
  if (loading) return null;
  if (isObserverLink(link)) return <JoinAsObserver plans={plans} link={link} onStart={setSession} />;
  if (link.includes('=')) return <Join plans={plans} link={link} />;
  return (
    <>
      {problem && (
        <p class="notice tone-danger" role="alert">
          {problem}
        </p>
      )}
      <SetUp plans={plans} onStart={setSession} />
    </>
  );
}
