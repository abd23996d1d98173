import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

/** `onReload` is left out where a reload would lose something. */
type Props = { onReload?: () => void; onAccept: () => void };

/** The stored key cannot be had. A temporary one signs validly, but nobody knows its fingerprint. */
export function TemporaryKeyChoice({ onReload, onAccept }: Props): JSX.Element {
  const notice = useRef<HTMLParagraphElement>(null);
  // The button that had the focus has gone.
  useEffect(() => notice.current?.focus(), []);
  return (
    <>
      <p ref={notice} class="notice tone-warning" role="alert" tabIndex={-1}>
        <strong>Il PDF non è stato creato: la chiave di firma non è disponibile.</strong>{' '}
        {onReload
          ? 'Ricarica la pagina e riprova: non perdi nulla.'
          : 'Non ricaricare la pagina: perderesti ciò che non è salvato.'}{' '}
        Puoi firmare con una chiave temporanea, ma l'impronta sarà diversa da quella che il debriefing
        conosce, e dovrai comunicarla.
      </p>
      <div class="actions">
        {onReload && (
          <button type="button" class="button primary" onClick={onReload}>
            Ricarica la pagina
          </button>
        )}
        <button type="button" class="button" onClick={onAccept}>
          Firma con una chiave temporanea
        </button>
      </div>
    </>
  );
}
