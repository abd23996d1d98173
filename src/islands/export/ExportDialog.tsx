import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { hasPersonalData } from '../../diary/chain.ts';
import { formatNumber } from '../../diary/typed.ts';
import { markExported } from '../../storage/copies.ts';
import type { Session } from '../../storage/session.ts';
import { Dialog } from '../shared/Dialog.tsx';
import { download } from '../shared/download.ts';
import { Check, ErrorText } from '../shared/fields.tsx';
import { useAction } from '../shared/useAction.ts';
import { useDiaryState } from '../shared/useDiaryState.ts';
import { canSign, makePdf, packEntries, preparePdf, type MadePdf, type Watch } from './client.ts';
import { PdfReady } from './PdfReady.tsx';
import { SignatureNote } from './SignatureNote.tsx';

/** A PDF, and what it was made from. */
type Exported = MadePdf & { head: string; personal: boolean };

/** How long a write under way may hold the export back. Storage that hangs must not stop it. */
const PATIENCE = 1500;

async function exportSession(session: Session, personal: boolean, watch: Watch): Promise<Exported> {
  await Promise.race([session.refresh(), new Promise((resolve) => setTimeout(resolve, PATIENCE))]);
  const { saved, state } = session;
  const entries = [...state.entries];
  const input = { batches: await packEntries(entries), post: state.header.role.name, personal };
  const made = await makePdf('diary', input, { ...watch, transfer: input.batches });
  // Unsaved entries may yet be renumbered, so only the saved ones count.
  if (personal) markExported(session.slot, saved);
  return { ...made, head: entries.at(-1)!.hash, personal };
}

export function ExportDialog({ session, onClose }: { session: Session; onClose: () => void }): JSX.Element {
  const { entries, closed } = useDiaryState(session);
  const head = entries.at(-1)!.hash;
  const sensitive = useMemo(() => hasPersonalData(entries), [head]);
  const [personal, setPersonal] = useState(true);
  const [progress, setProgress] = useState(0);
  const [last, setLast] = useState<Exported>();
  const { run, busy, error } = useAction();
  const leaving = useMemo(() => new AbortController(), []);
  useLayoutEffect(() => {
    preparePdf();
    return () => leaving.abort();
  }, []);

  const create = run(async () => {
    setProgress(0);
    const made = await exportSession(session, personal, { onProgress: setProgress, signal: leaving.signal });
    download(made.file);
    setLast(made);
  });
  const ready = last?.head === head && last.personal === personal ? last : undefined;

  return (
    <Dialog title="Esporta il PDF" onClose={onClose}>
      <p>
        Voci nel diario: <strong>{formatNumber(entries.length)}</strong>.{' '}
        {closed
          ? 'Il diario è chiuso.'
          : 'Il diario è ancora aperto: il PDF porta la scritta «Diario parziale».'}
      </p>
      {sensitive && (
        <fieldset disabled={busy}>
          <Check checked={!personal} onChange={(without) => setPersonal(!without)}>
            Copia senza dati personali
            <span class="hint">
              Toglie i campi personali da pagine e allegato; nomi degli operatori e testi liberi restano. Non
              sostituisce il PDF completo.
            </span>
          </Check>
        </fieldset>
      )}
      {last && last.head !== head && (
        <p class="notice tone-warning">Il diario ha voci che l'ultimo PDF non contiene. Crealo di nuovo.</p>
      )}
      {ready ? (
        <PdfReady made={ready} />
      ) : (
        <div class="actions">
          <button type="button" class="button primary" aria-disabled={busy} onClick={create}>
            {busy ? 'Preparo il PDF…' : canSign() ? 'Crea il PDF firmato' : 'Crea il PDF senza firma'}
          </button>
          {busy && <progress aria-label="Preparazione del PDF" value={progress} />}
        </div>
      )}
      <ErrorText>{error}</ErrorText>
      <SignatureNote />
    </Dialog>
  );
}
