import { useStore } from '@nanostores/preact';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { MAX_CARD_BYTES, readKeyFile, readKeyLink } from '../../signature/key-card.ts';
import type { NamedKey } from '../../signature/trust.ts';
import { $knownKeys, addKnownKey, removeKnownKey } from '../../storage/known-keys.ts';
import { writeDraft } from '../../storage/drafts.ts';
import { ErrorText } from '../shared/fields.tsx';
import { FileButton } from '../shared/FileButton.tsx';
import { downloadKeys, KeyCard } from './KeyCard.tsx';
import { OfferDialog } from './OfferDialog.tsx';
import { TYPED_DRAFT, TypedKey } from './TypedKey.tsx';

type Outcome = { added?: NamedKey[]; removed?: NamedKey; error?: string };

async function keysIn(file: File): Promise<NamedKey[]> {
  const buffer = file.size <= MAX_CARD_BYTES && (await file.arrayBuffer().catch(() => undefined));
  return buffer ? readKeyFile(new Uint8Array(buffer)) : [];
}

export function KnownKeys(): JSX.Element {
  const known = useStore($knownKeys);
  const [offered, setOffered] = useState<NamedKey[]>([]);
  const [typing, setTyping] = useState(false);
  const [{ added, removed, error }, setOutcome] = useState<Outcome>({});
  const reveal = (): void => document.getElementById('chiavi-note')?.scrollIntoView();

  useEffect(() => {
    const follow = (): void => {
      if (!/^#(nome|impronta)=/.test(location.hash)) return;
      const key = readKeyLink(location.hash);
      if (key) setOffered([key]);
      else setOutcome({ error: "Il link è incompleto. Inquadra di nuovo il codice, o scrivi l'impronta." });
      history.replaceState(null, '', location.pathname);
      reveal();
    };
    follow();
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);

  async function openFiles(files: File[]): Promise<void> {
    const found = await Promise.all(files.map(keysIn));
    const names = files.filter((_, index) => found[index]!.length === 0).map(({ name }) => `«${name}»`);
    const advice = 'Scegli il file che la postazione scarica da questa pagina.';
    setOutcome(names.length > 0 ? { error: `Nessuna impronta in ${names.join(', ')}. ${advice}` } : {});
    setOffered(found.flat());
  }

  function closeOffer(accepted: boolean): void {
    if (accepted) {
      writeDraft(TYPED_DRAFT, undefined);
      setOutcome({ added: offered, error });
    }
    setOffered([]);
  }

  function remove(key: NamedKey): void {
    removeKnownKey(key);
    setOutcome({ removed: key });
  }

  function restore(key: NamedKey): void {
    addKnownKey(key);
    setOutcome({ added: [key] });
  }

  return (
    <>
      {known.length === 0 && <p class="muted">Su questo dispositivo non c'è ancora nessuna chiave nota.</p>}
      <ul class="stack">
        {known.map((key) => (
          <li class="card known-key" key={key.name + key.fingerprint}>
            <KeyCard {...key} />
            <button
              type="button"
              class="button quiet"
              aria-label={`Togli ${key.name}`}
              onClick={() => remove(key)}
            >
              Togli
            </button>
          </li>
        ))}
      </ul>
      <div role="status">
        {added && (
          <p class="notice tone-ok">Ora tra le chiavi note: {added.map(({ name }) => name).join(', ')}.</p>
        )}
        {removed && (
          <p class="notice">
            Hai tolto la chiave di {removed.name}.{' '}
            <button type="button" class="button quiet" onClick={() => restore(removed)}>
              Rimettila
            </button>
          </p>
        )}
      </div>
      <ErrorText>{error}</ErrorText>
      <div class="actions">
        <FileButton label="Aggiungi da file" multiple onFiles={openFiles} />
        <button type="button" class="button" onClick={() => (setOutcome({}), setTyping(true))}>
          Scrivi un'impronta
        </button>
        {known.length > 0 && (
          <button type="button" class="button" onClick={() => downloadKeys(known, 'chiavi note')}>
            Scarica l'elenco
          </button>
        )}
      </div>
      {typing && (
        <TypedKey onKey={(key) => (setTyping(false), setOffered([key]))} onClose={() => setTyping(false)} />
      )}
      {offered.length > 0 && <OfferDialog offered={offered} known={known} onClose={closeOffer} />}
    </>
  );
}
