import type { JSX } from 'preact';
import { keyFragment } from '../../signature/key-card.ts';
import { commonName } from '../../signature/names.ts';
import { href } from '../../site/href.ts';
import { TEMPORARY_KEY, type CurrentSigner } from '../../storage/keys.ts';
import { TextField } from '../shared/fields.tsx';
import { QrCode } from '../shared/QrCode.tsx';
import { useDraft } from '../shared/useDraft.ts';
import { downloadKeys, KeyCard } from './KeyCard.tsx';

type Props = { current: CurrentSigner; posts: string[] };

/** The key that signs here, in the forms in which a director can take it. `posts` have diaries here. */
export function OwnKey({ current: { signer, origin, temporary }, posts }: Props): JSX.Element {
  const [draft, update] = useDraft('key-name', { name: posts[0] ?? '' });
  const { fingerprint } = signer;
  // Unnamed devices must not all reach the director's list under one name.
  const post = commonName(draft.name.trim() || `Dispositivo ${fingerprint.slice(0, 4).toUpperCase()}`);
  const key = { name: origin === 'device' ? post : signer.name, fingerprint };
  const link = `${location.origin}${href('/firma/')}#${keyFragment(key)}`;
  return (
    <div class="card own-key">
      <div>
        <p class="chip">{origin === 'device' ? 'Chiave del dispositivo' : "Chiave dell'organizzazione"}</p>
        <KeyCard {...key} />
        {temporary && <p class="notice tone-warning">{TEMPORARY_KEY}</p>}
        {origin === 'device' && (
          <TextField
            label="Nome della postazione"
            hint="Serve a chi riceve l'impronta, che resta la stessa."
            value={draft.name}
            suggestions={posts}
            onInput={(name) => update({ name })}
          />
        )}
        <p>Fai inquadrare il codice a chi conduce il debriefing, oppure consegna il file.</p>
        <button type="button" class="button" onClick={() => downloadKeys([key], `impronta ${key.name}`)}>
          Scarica l'impronta
        </button>
      </div>
      <QrCode text={link} label={`Codice QR con l'impronta di ${key.name}`} />
    </div>
  );
}
