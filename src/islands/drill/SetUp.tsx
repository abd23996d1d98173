import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { randomId } from '../../diary/chain.ts';
import { encodeInvitation, MAX_EVENT_NAME, readInvitation, type Invitation } from '../../diary/invitation.ts';
import { isObserverLink, readObserverLink } from '../../drill/directing/observer-link.ts';
import { routes } from '../../plan/routes.ts';
import type { Named } from '../../plan/types.ts';
import { href } from '../../site/href.ts';
import type { Session } from '../../storage/session.ts';
import { Choices, ErrorText, TextField } from '../shared/fields.tsx';
import { useAction } from '../shared/useAction.ts';
import { useDraft } from '../shared/useDraft.ts';
import { Invite } from './Invite.tsx';
import { Prepare } from './Prepare.tsx';
import { useOpenDiary } from './useStaffSession.ts';

type OnStart = { onStart: (session: Session) => void };

function Created({
  invitation,
  onEnd,
  onStart,
}: OnStart & { invitation: Invitation; onEnd: () => void }): JSX.Element {
  const open = useOpenDiary(invitation.id, 'director');
  const prepare = <Prepare invitation={invitation} onStart={onStart} />;
  return (
    <>
      <section class="card diary-card">
        <h2>{invitation.name}</h2>
        <p>
          Ogni postazione inquadra il codice, o apre il link, e sceglie il suo ruolo. Quando tutti hanno
          aperto il diario, chiama via radio l'ora zero: ognuno la registra da «Menu», «Ora zero».
        </p>
        <Invite
          fragment={encodeInvitation(invitation)}
          label={`Codice QR per partecipare a ${invitation.name}`}
        />
        <button
          class="button quiet"
          onClick={() =>
            confirm("Preparare un'altra esercitazione? Questo codice non sarà più mostrato.") && onEnd()
          }
        >
          Nuova esercitazione
        </button>
      </section>
      <section class="card diary-card prepare">
        <h2>Dirigi con un copione</h2>
        {open ? (
          <>
            <a class="button primary" href={href(routes.staffDiary(open.slot))}>
              Riprendi la console
            </a>
            <details>
              <summary>Ricomincia con un altro copione</summary>
              {prepare}
            </details>
          </>
        ) : (
          prepare
        )}
      </section>
    </>
  );
}

/** An installed app cannot be opened by the camera on every phone, so a link can be pasted too. */
function PasteLink(): JSX.Element {
  const [link, setLink] = useState('');
  const { run, error } = useAction();
  const open = run(() => {
    const invitation = isObserverLink(link) ? readObserverLink(link) : readInvitation(link);
    if ('problem' in invitation) throw new Error(invitation.problem);
    location.hash = link.slice(link.indexOf('#') + 1).trim();
  });
  return (
    <form onSubmit={open}>
      <h2>Hai ricevuto un link?</h2>
      <TextField label="Incolla il link" value={link} error={error} onInput={setLink} />
      <button class="button">Apri l'invito</button>
    </form>
  );
}

export function SetUp({ plans, onStart }: OnStart & { plans: Named[] }): JSX.Element {
  const [draft, update, clear] = useDraft('directed', { name: '', plan: plans[0]?.id ?? '', id: '' });
  const { run, error } = useAction();
  const create = run(() => {
    const name = draft.name.trim();
    if (!name) throw new Error("Dai un nome all'esercitazione: comparirà su ogni diario.");
    if (name.length > MAX_EVENT_NAME)
      throw new Error(`Il nome supera i ${MAX_EVENT_NAME} caratteri. Accorcialo.`);
    update({ name, id: randomId() });
  });
  return (
    <>
      {draft.id ? (
        <Created invitation={draft} onEnd={clear} onStart={onStart} />
      ) : (
        <form class="card" onSubmit={create}>
          <h2>Dirigi un'esercitazione</h2>
          <p class="hint">Dopo il codice QR potrai scegliere uno scenario, o caricare il tuo copione.</p>
          <TextField
            label="Nome dell'esercitazione"
            value={draft.name}
            onInput={(name) => update({ name })}
          />
          <Choices legend="Piano" value={draft.plan} options={plans} onChange={(plan) => update({ plan })} />
          <ErrorText>{error}</ErrorText>
          <button class="button primary">Crea il codice QR</button>
        </form>
      )}
      <PasteLink />
    </>
  );
}
