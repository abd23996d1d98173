import type { JSX } from 'preact';
import { readObserverLink } from '../../drill/directing/observer-link.ts';
import { routes } from '../../plan/routes.ts';
import type { Named } from '../../plan/types.ts';
import { href } from '../../site/href.ts';
import type { Session } from '../../storage/session.ts';
import { BadInvitation, NO_SUCH_PLAN } from './Join.tsx';
import { Objectives } from './Objectives.tsx';
import { OpenStaffDiary } from './OpenStaffDiary.tsx';
import { useOpenDiary } from './useStaffSession.ts';

type Props = { plans: Named[]; link: string; onStart: (session: Session) => void };

export function JoinAsObserver({ plans, link, onStart }: Props): JSX.Element {
  const invitation = readObserverLink(link);
  const open = useOpenDiary('id' in invitation ? invitation.id : '', 'observer');
  if ('problem' in invitation) return <BadInvitation problem={invitation.problem} />;
  if (!plans.some(({ id }) => id === invitation.plan)) return <BadInvitation problem={NO_SUCH_PLAN} />;
  const { objectives, name } = invitation;
  const form = (
    <OpenStaffDiary
      invitation={invitation}
      staff={{ job: 'observer', objectives }}
      label="Inizia a osservare"
      onStart={onStart}
    />
  );
  return (
    <section class="card diary-card">
      <p class="eyebrow">Sei invitato a osservare</p>
      <h2 class="invitation-name">{name}</h2>
      <Objectives objectives={objectives} />
      {open ? (
        <>
          <a class="button primary" href={href(routes.staffDiary(open.slot))}>
            Riprendi le osservazioni
          </a>
          <details>
            <summary>Apri un altro diario</summary>
            {form}
          </details>
        </>
      ) : (
        form
      )}
    </section>
  );
}
