import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { FileActions } from '../../../export/FileActions.tsx';
import { prefersSharing } from '../../../shared/download.ts';
import { settle } from '../../../shared/tapGuard.ts';
import type { MadeRecord } from './order.ts';

const MAX_NOTES = 5;

/** A file that has just been made, what it lacks, and the ways to keep it. */
export function Ready({ file, notes }: MadeRecord): JSX.Element {
  const outcome = useRef<HTMLDivElement>(null);
  useEffect(() => {
    outcome.current?.focus();
    settle();
  }, [file]);
  return (
    <>
      <div
        ref={outcome}
        class={`notice tone-${notes.length > 0 ? 'warning' : 'ok'}`}
        role="status"
        tabIndex={-1}
      >
        <strong>Il file è pronto.</strong>{' '}
        {prefersSharing([file])
          ? 'Tocca «Condividi» e salvalo in File, o invialo:'
          : 'Lo trovi tra i download:'}
        <p class="fingerprint">{file.name}</p>
        {file.type === 'application/pdf' && (
          <p>Stampa al 100%, senza adattare alla pagina: solo così vale la scala.</p>
        )}
        {notes.slice(0, MAX_NOTES).map((note) => (
          <p>{note}</p>
        ))}
        {notes.length > MAX_NOTES && <p>L'elenco completo è in LEGGIMI.txt.</p>}
      </div>
      <FileActions files={[file]} />
    </>
  );
}
