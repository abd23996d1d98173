import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { routes } from '../../plan/routes.ts';
import { href } from '../../site/href.ts';
import { Session } from '../../storage/session.ts';
import { RestoredNotice } from '../diaries/RestoredNotice.tsx';
import { StorageRisks } from '../diaries/StorageRisks.tsx';
import { Runner } from './Runner.tsx';
import { Start, type Place } from './Start.tsx';

/** Runs the diary that the address names. On a checklist's page, it offers to start one otherwise. */
export function Post({ page }: { page?: Place }): JSX.Element | null {
  const [slot] = useState(() => new URLSearchParams(location.search).get('diario'));
  const [session, setSession] = useState<Session>();
  const [problem, setProblem] = useState(slot || page ? '' : 'Nessun diario indicato.');

  useLayoutEffect(() => {
    if (!slot) return;
    Session.open(slot).then(
      (found) => {
        if (!found) setProblem('Questo diario non è su questo dispositivo, o è stato eliminato.');
        else if (found.state.header.staff) location.replace(href(routes.staffDiary(slot)));
        else setSession(found);
      },
      (error: Error) => setProblem(error.message),
    );
  }, [slot]);

  if (session)
    return (
      <>
        <Runner session={session} />
        <StorageRisks />
      </>
    );
  if (slot && !problem) return null;
  return (
    <>
      {problem && (
        <p class="notice tone-danger" role="alert">
          {problem} <a href={href('/diari/')}>Vai ai tuoi diari</a>
        </p>
      )}
      <RestoredNotice />
      {page && <Start page={page} onStart={setSession} />}
    </>
  );
}
