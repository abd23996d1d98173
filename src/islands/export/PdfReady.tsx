import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { LIMITS } from '../../base/limits.ts';
import { listFiles } from '../../diary/files.ts';
import { formatFingerprint } from '../../signature/fingerprint.ts';
import { prefersSharing } from '../shared/download.ts';
import type { MadePdf } from './client.ts';
import { FileActions } from './FileActions.tsx';

/** `onSaved` is called once the file has been shared, or the operator says that it is on the device. */
type Props = { made: MadePdf; onSaved?: () => void };

/** A PDF that has just been made: its name, the ways to keep it, and the key that signed it. */
export function PdfReady({
  made: { file, fingerprint, keyWarning, missingFiles = [] },
  onSaved,
}: Props): JSX.Element {
  const outcome = useRef<HTMLDivElement>(null);
  const [confirmed, setConfirmed] = useState(false);
  const sharing = prefersSharing([file]);
  const saved = (): void => {
    onSaved?.();
    setConfirmed(true);
    outcome.current?.focus();
  };
  // The button that had the focus has gone, so the focus goes to what it did.
  useEffect(() => outcome.current?.focus(), [file]);
  return (
    <>
      <div
        ref={outcome}
        class={`notice ${fingerprint ? 'tone-ok' : 'tone-warning'}`}
        role="status"
        tabIndex={-1}
      >
        <strong>{fingerprint ? 'Il PDF firmato è pronto.' : 'Il PDF è pronto, senza firma.'}</strong>{' '}
        {sharing ? 'Tocca «Condividi» e salvalo in File, o invialo:' : 'Lo trovi tra i download:'}
        <p class="fingerprint">{file.name}</p>
        {onSaved && (
          <p>
            {confirmed
              ? 'Il diario risulta esportato.'
              : 'Controlla che il file ci sia, poi conferma: solo allora il diario risulta esportato.'}
          </p>
        )}
      </div>
      {missingFiles.length > 0 && (
        <p class="notice tone-danger" role="alert">
          <strong>Nel PDF mancano degli allegati,</strong> che non sono più su questo dispositivo:{' '}
          {listFiles(missingFiles)}. Le voci ci sono tutte, e il PDF dichiara ciò che manca. Se hai una copia
          di sicurezza, ripristinala ed esporta di nuovo.
        </p>
      )}
      {file.size > LIMITS.fileBytes && (
        <p class="notice tone-warning">
          Il file è completo, ma supera i {LIMITS.fileBytes / 2 ** 20} MB: il debriefing non lo aprirà. Puoi
          leggerlo e controllarne la firma con un lettore di PDF.
        </p>
      )}
      <FileActions files={[file]} onShared={saved}>
        {onSaved && !confirmed && (
          <button type="button" class={sharing ? 'button' : 'button primary'} onClick={saved}>
            Ho salvato il PDF
          </button>
        )}
      </FileActions>
      {fingerprint && (
        <p>
          <span class="hint">Impronta della chiave che ha firmato</span>
          <span class="fingerprint">{formatFingerprint(fingerprint)}</span>
        </p>
      )}
      {keyWarning && <p class="notice tone-warning">{keyWarning}</p>}
    </>
  );
}
