import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { LIMITS } from '../../diary/limits.ts';
import { formatFingerprint } from '../../signature/fingerprint.ts';
import { download } from '../shared/download.ts';
import type { MadePdf } from './client.ts';
import { ShareButton } from './ShareButton.tsx';

/** A PDF that has just been made: its name, the ways to keep it, and the key that signed it. */
export function PdfReady({ made: { file, fingerprint, keyWarning } }: { made: MadePdf }): JSX.Element {
  const outcome = useRef<HTMLDivElement>(null);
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
        <strong>{fingerprint ? 'Il PDF firmato è pronto.' : 'Il PDF è pronto, senza firma.'}</strong> Lo trovi
        tra i download:
        <p class="fingerprint">{file.name}</p>
      </div>
      {file.size > LIMITS.fileBytes && (
        <p class="notice tone-warning">
          Il file è completo, ma supera i {LIMITS.fileBytes / 2 ** 20} MB: il debriefing non lo aprirà. Puoi
          leggerlo e controllarne la firma con un lettore di PDF.
        </p>
      )}
      <div class="actions">
        <button type="button" class="button" onClick={() => download(file)}>
          Scarica di nuovo
        </button>
        <ShareButton file={file} />
      </div>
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
