import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { analyse, type Debrief } from '../../debrief/analyse.ts';
import type { Finding } from '../../debrief/findings.ts';
import { debriefCsv } from '../../debrief/output/csv.ts';
import type { Choices } from '../../debrief/types.ts';
import { fileStem } from '../../debrief/wording/event.ts';
import { makePdf, type MadePdf } from '../export/client.ts';
import { PdfReady } from '../export/PdfReady.tsx';
import { download } from '../shared/download.ts';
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
  const [progress, setProgress] = useState(0);
  const [last, setLast] = useState<{ made: MadePdf; input: typeof input }>();
  const { run, busy, error } = useAction();
  const report = run(async () => {
    setProgress(0);
    const made = await makePdf('report', input, { onProgress: setProgress });
    download(made.file);
    setLast({ made, input });
  });
  const csv = run(() => {
    const text = debriefCsv(analyse(input.sources, input.choices), findings);
    download(new File([text], `${fileStem(debrief)}.csv`, { type: 'text/csv' }));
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
        <button type="button" class="button primary" aria-disabled={busy} onClick={report}>
          Crea il rapporto firmato
        </button>
        <button type="button" class="button" aria-disabled={busy} onClick={csv}>
          Scarica il CSV per Excel
        </button>
        {busy && <progress aria-label="Preparazione del file" value={progress} />}
      </div>
      <ErrorText>{error}</ErrorText>
      {last?.input === input && <PdfReady made={last.made} />}
      {last && last.input !== input && (
        <p class="notice tone-warning">Il debriefing è cambiato dopo l'ultimo rapporto. Crealo di nuovo.</p>
      )}
    </>
  );
}
