import type { JSX } from 'preact';
import { readInvitation } from '../../diary/invitation.ts';
import { routes } from '../../plan/routes.ts';
import type { Named } from '../../plan/types.ts';
import { href } from '../../site/href.ts';
import { JOINED_HOURS, joinDrill } from '../../storage/drill.ts';

export const NO_SUCH_PLAN =
  'Questo sito non ha il piano di questa esercitazione. Chiedi il link a chi la dirige.';

export function BadInvitation({ problem }: { problem: string }): JSX.Element {
  return (
    <p class="notice tone-danger" role="alert">
      {problem} <a href={href('/esercitazione/')}>Ricomincia</a>
    </p>
  );
}

export function Join({ plans, link }: { plans: Named[]; link: string }): JSX.Element {
  const invitation = readInvitation(link);
  const plan = plans.find(({ id }) => 'plan' in invitation && id === invitation.plan);
  if ('problem' in invitation) return <BadInvitation problem={invitation.problem} />;
  if (!plan) return <BadInvitation problem={NO_SUCH_PLAN} />;
  return (
    <section class="card diary-card">
      <p class="eyebrow">Sei invitato a</p>
      <h2 class="invitation-name">{invitation.name}</h2>
      <p>
        Piano: {plan.name}. I diari che apri su questo piano nelle prossime {JOINED_HOURS} ore faranno parte
        di questa esercitazione.
      </p>
      <a class="button primary" href={href(routes.operate(plan.id))} onClick={() => joinDrill(invitation)}>
        Partecipa e scegli il ruolo
      </a>
    </section>
  );
}
