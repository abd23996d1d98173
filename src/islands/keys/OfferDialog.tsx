import type { JSX } from 'preact';
import { keyTrust, type NamedKey } from '../../signature/trust.ts';
import { addKnownKey } from '../../storage/known-keys.ts';
import { Dialog } from '../shared/Dialog.tsx';
import { KeyCard } from './KeyCard.tsx';

type Props = { offered: NamedKey[]; known: NamedKey[]; onClose: (added: boolean) => void };

/** Anyone can send a link or a file, so nothing joins the list without a look at it. */
export function OfferDialog({ offered, known, onClose }: Props): JSX.Element {
  const add = (): void => {
    offered.forEach(addKnownKey);
    onClose(true);
  };
  return (
    <Dialog title="Aggiungere alle chiavi note?" onClose={() => onClose(false)}>
      {offered.map((key) => {
        const trust = keyTrust({ signer: key.name, fingerprint: key.fingerprint }, known);
        return (
          <>
            <KeyCard {...key} />
            {trust.status === 'known' && <p class="notice tone-ok">È già nota come «{trust.name}».</p>}
            {trust.status === 'conflict' && (
              <p class="notice tone-danger">
                <strong>Stesso nome, chiave diversa.</strong> Con questo nome conosci già un'altra chiave.
                Aggiungila solo se la postazione ha davvero un altro dispositivo.
              </p>
            )}
          </>
        );
      })}
      <p>
        Aggiungi solo impronte che hai avuto dalla postazione stessa, di persona o per una via che conosci.
      </p>
      <div class="actions">
        <button type="button" class="button primary" onClick={add}>
          Aggiungi
        </button>
      </div>
    </Dialog>
  );
}
