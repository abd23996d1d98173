import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { randomId } from '../../diary/chain.ts';
import { encodeInvitation, MAX_EVENT_NAME, readInvitation, type Invitation } from '../../diary/invitation.ts';
import type { Named } from '../../plan/types.ts';
import { href } from '../../site/href.ts';
import { Choices, ErrorText, TextField } from '../shared/fields.tsx';
import { QrCode } from '../shared/QrCode.tsx';
import { useAction } from '../shared/useAction.ts';
import { useDraft } from '../shared/useDraft.ts';

function Invite({ invitation, onEnd }: { invitation: Invitation; onEnd: () => void }): JSX.Element {
  const link = `${location.origin}${href('/esercitazione/')}#${encodeInvitation(invitation)}`;
  const [copied, setCopied] = useState('');
  const copy = (): Promise<void> =>
    Promise.resolve()
      .then(() => navigator.clipboard.writeText(link))
      .then(
        () => setCopied('Link copiato.'),
        () => setCopied('Il browser non lascia copiare: tieni premuto il link.'),
      );
  return (
    <section class="card diary-card">
      <h2>{invitation.name}</h2>
      <p>Ogni postazione inquadra il codice, o apre il link, e sceglie il suo ruolo.</p>
      <QrCode text={link} label={`Codice QR per partecipare a ${invitation.name}`} />
      <p class="source">
        <a class="invitation-link" href={link}>
          {link}
        </a>
      </p>
      {/^(localhost|127\.|\[::1\])/.test(location.hostname) && (
        <p class="notice tone-warning">
          Questo indirizzo vale solo su questo computer. Per invitare altri dispositivi apri il sito dal suo
          indirizzo https.
        </p>
      )}
      <p>
        Quando tutti hanno aperto il diario, chiama via radio l'ora zero: ognuno la registra da «Menu», «Ora
        zero».
      </p>
      <div class="actions">
        <button class="button primary" onClick={copy}>
          Copia il link
        </button>
        <button
          class="button"
          onClick={() =>
            confirm("Preparare un'altra esercitazione? Questo codice non sarà più mostrato.") && onEnd()
          }
        >
          Nuova esercitazione
        </button>
      </div>
      <p role="status">{copied}</p>
    </section>
  );
}

/** An installed app cannot be opened by the camera on every phone, so a link can be pasted too. */
function PasteLink(): JSX.Element {
  const [link, setLink] = useState('');
  const { run, error } = useAction();
  const open = run(() => {
    const invitation = readInvitation(link);
    if ('problem' in invitation) throw new Error(invitation.problem);
    location.hash = encodeInvitation(invitation);
  });
  return (
    <form onSubmit={open}>
      <h2>Hai ricevuto un link?</h2>
      <TextField label="Incolla il link" value={link} error={error} onInput={setLink} />
      <button class="button">Apri l'invito</button>
    </form>
  );
}

export function SetUp({ plans }: { plans: Named[] }): JSX.Element {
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
        <Invite invitation={draft} onEnd={clear} />
      ) : (
        <form class="card" onSubmit={create}>
          <h2>Dirigi un'esercitazione</h2>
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
