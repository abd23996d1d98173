import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { hasPersonalData } from '../../diary/chain.ts';
import { formatNumber } from '../../base/typed-values.ts';
import { markExported, markOffered } from '../../storage/exported.ts';
import type { Session } from '../../storage/session.ts';
import { reloadOnPurpose } from '../runner/useOnDuty.ts';
import { Dialog } from '../shared/Dialog.tsx';
import { Check, ErrorText } from '../shared/fields.tsx';
import { useDiaryState } from '../shared/useDiaryState.ts';
import { canSign, makePdf, packEntries, preparePdf, type MadePdf, type Watch } from './client.ts';
import { PdfReady } from './PdfReady.tsx';
import { SignatureNote } from './SignatureNote.tsx';
import { TemporaryKeyChoice } from './TemporaryKeyChoice.tsx';
import { usePdfJob } from './usePdfJob.ts';

/** A PDF, and what it was made from. Unsaved entries may yet be renumbered, so only the `saved` ones count as exported. */
type Exported = MadePdf & { head: string; personal: boolean; saved: number };

async function exportSession(session: Session, personal: boolean, watch: Watch): Promise<Exported> {
  // This waits for a write under way, which ends or is given up within seconds, so the PDF has its entry.
  await session.refresh();
  const { saved, state } = session;
  const entries = [...state.entries];
  const input = { batches: await packEntries(entries), post: state.header.role.name, personal };
  const made = await makePdf('diary', input, { ...watch, transfer: input.batches });
  if (personal) markOffered(session.slot, saved);
  return { ...made, head: entries.at(-1)!.hash, personal, saved };
}

export function ExportDialog({ session, onClose }: { session: Session; onClose: () => void }): JSX.Element {
  const { entries, closed } = useDiaryState(session);
  const head = entries.at(-1)!.hash;
  const sensitive = useMemo(() => hasPersonalData(entries), [head]);
  const [personal, setPersonal] = useState(true);
  const leaving = useMemo(() => new AbortController(), []);
  useLayoutEffect(() => {
    preparePdf();
    return () => leaving.abort();
  }, []);

  const job = usePdfJob((watch) => exportSession(session, personal, { ...watch, signal: leaving.signal }));
  const { last, busy, progress, error, create } = job;
  const unsaved = session.$unsaved.get();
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
              Toglie i campi e i file personali, come le fotografie; nomi degli operatori e testi liberi
              restano. Non sostituisce il PDF completo.
            </span>
          </Check>
        </fieldset>
      )}
      {last && last.head !== head && (
        <p class="notice tone-warning">Il diario ha voci che l'ultimo PDF non contiene. Crealo di nuovo.</p>
      )}
      {ready ? (
        <PdfReady
          key={ready.head}
          made={ready}
          onSaved={personal ? () => markExported(session.slot, ready.saved) : undefined}
        />
      ) : job.keyUnavailable ? (
        <TemporaryKeyChoice
          onReload={unsaved.entries.length === 0 || unsaved.keptElsewhere ? reloadOnPurpose : undefined}
          onAccept={job.createWithTemporaryKey}
        />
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
