import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { analyse, type Debrief } from '../../debrief/analyse.ts';
import type { Finding } from '../../debrief/findings.ts';
import { debriefCsv } from '../../debrief/output/csv.ts';
import type { Choices } from '../../debrief/types.ts';
import { fileStem } from '../../debrief/wording/event.ts';
import { $unsaved } from '../../storage/debrief.ts';
import { makePdf } from '../export/client.ts';
import { FileActions } from '../export/FileActions.tsx';
import { PdfReady } from '../export/PdfReady.tsx';
import { TemporaryKeyChoice } from '../export/TemporaryKeyChoice.tsx';
import { usePdfJob } from '../export/usePdfJob.ts';
import { downloadUnlessSharing } from '../shared/download.ts';
import { Check, ErrorText } from '../shared/fields.tsx';
import { useAction } from '../shared/useAction.ts';

type Props = { debrief: Debrief; choices: Choices; findings: Finding[]; sensitive: boolean };

export function Exports({ debrief, choices, findings, sensitive }: Props): JSX.Element {
  // Asked for apart from the screen's own switch: what is shown in the room is not what is filed.
  const [personal, setPersonal] = useState(false);
  const input = useMemo(
    () => ({
      sources: debrief.files.map(({ source }) => source),
      choices: { ...choices, personal },
      findings,
    }),
    [debrief, findings, personal],
  );
  const job = usePdfJob(async (watch) => ({ ...(await makePdf('report', input, watch)), input }));
  const { last, busy, progress } = job;
  const [table, setTable] = useState<{ file: File; input: typeof input }>();
  const { run, error } = useAction();
  const csv = run(() => {
    const text = debriefCsv(analyse(input.sources, input.choices), findings);
    const file = new File([text], `${fileStem(debrief)}.csv`, { type: 'text/csv' });
    downloadUnlessSharing([file]);
    setTable({ file, input });
  });
  return (
    <>
      <p>
        Il rapporto contiene il grafico, i tempi, le omissioni, le non conformità, la cronologia e l'impronta
        di ogni file. Porta una firma elettronica semplice e si verifica qui, come un diario.
      </p>
      {sensitive && (
        <Check checked={personal} onChange={setPersonal}>
          Includi i dati personali nel rapporto e nel CSV
          <span class="hint">I nomi degli operatori e i testi liberi ci sono comunque.</span>
        </Check>
      )}
      <div class="actions">
        <button type="button" class="button primary" aria-disabled={busy} onClick={job.create}>
          Crea il rapporto firmato
        </button>
        <button type="button" class="button" aria-disabled={busy} onClick={csv}>
          Scarica il CSV per Excel
        </button>
        {busy && <progress aria-label="Preparazione del file" value={progress} />}
      </div>
      <ErrorText>{job.error ?? error}</ErrorText>
      {job.keyUnavailable && (
        <TemporaryKeyChoice
          onReload={$unsaved.get() ? undefined : () => location.reload()}
          onAccept={job.createWithTemporaryKey}
        />
      )}
      {table?.input === input && (
        <div role="group" aria-label="CSV">
          <p class="notice tone-ok">
            <strong>Il CSV è pronto:</strong> <span class="fingerprint">{table.file.name}</span>
          </p>
          <FileActions files={[table.file]} />
        </div>
      )}
      {last?.input === input && <PdfReady made={last} />}
      {last && last.input !== input && (
        <p class="notice tone-warning">Il debriefing è cambiato dopo l'ultimo rapporto. Crealo di nuovo.</p>
      )}
    </>
  );
}
