import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { listFiles, type AttachedFile } from '../../diary/files.ts';
import { makeBackup, restoreBackup } from '../../storage/backups.ts';
import type { Stored } from '../../storage/store-diary.ts';
import { absentFiles } from '../../storage/store-files.ts';
import { FileActions } from '../export/FileActions.tsx';
import { downloadUnlessSharing } from '../shared/download.ts';
import { ErrorText } from '../shared/fields.tsx';
import { FileButton } from '../shared/FileButton.tsx';
import { useAction } from '../shared/useAction.ts';

const OUTCOMES: Record<Stored['outcome'], string> = {
  added: 'Diari ripristinati',
  extended: 'Completati con voci nuove',
  present: 'Già presenti',
  branch: 'Tenuti come rami, perché proseguiti diversamente',
};

export function Backups({ empty, onChange }: { empty: boolean; onChange: () => void }): JSX.Element {
  const [report, setReport] = useState<{ done: string[]; problems: string[] }>({ done: [], problems: [] });
  const [made, setMade] = useState<File[]>([]);
  const { run, error, busy } = useAction();

  const save = run(async () => {
    const { files, leftOut, missing } = await makeBackup();
    downloadUnlessSharing(files);
    setMade(files);
    setReport({
      done: files.map(({ name }) => `Copia creata: ${name}.`),
      problems: [
        ...leftOut.map((name) => `Non è nella copia perché è danneggiato: ${name}.`),
        ...(missing.length > 0
          ? [`Allegati che non sono nella copia, perché il dispositivo non li ha più: ${listFiles(missing)}.`]
          : []),
      ],
    });
  });

  const load = (files: File[]): Promise<void> =>
    run(async () => {
      setMade([]);
      const [stored, problems]: [Stored[], string[]] = [[], []];
      const named: AttachedFile[] = [];
      let keptFiles = 0;
      try {
        for (const file of files) {
          const result = await restoreBackup(file);
          stored.push(...result.stored);
          named.push(...result.named);
          keptFiles += result.keptFiles;
          problems.push(...result.problems.map((problem) => `${file.name}: ${problem}`));
        }
        const absent = await absentFiles(named);
        if (absent.length > 0)
          problems.push(
            `Mancano questi allegati: ${listFiles(absent)}. Se la copia è in più parti, ripristina anche le altre.`,
          );
      } finally {
        const counts = Object.entries(OUTCOMES).map(
          ([id, text]) => [text, stored.filter(({ outcome }) => outcome === id).length] as const,
        );
        counts.push(['File allegati', keptFiles]);
        setReport({
          done: counts.filter(([, count]) => count > 0).map(([text, count]) => `${text}: ${count}.`),
          problems,
        });
        onChange();
      }
    })();

  return (
    <section aria-labelledby="backups">
      <h2 id="backups">Copia di sicurezza</h2>
      <p>
        Un file con tutti i diari, allegati e dati personali compresi, non cifrato e non firmato.
        Ripristinarlo non toglie nulla di ciò che è già qui.
      </p>
      <div class="actions">
        <button class="button" disabled={empty} onClick={save}>
          Salva una copia di tutti
        </button>
        <FileButton label="Ripristina una copia" multiple onFiles={load} />
      </div>
      <div class="diary-card" role="status">
        {busy ? (
          <p>Un momento…</p>
        ) : (
          report.done.length > 0 && <p class="notice tone-ok">{report.done.join(' ')}</p>
        )}
        {report.problems.map((problem) => (
          <p class="notice tone-danger">{problem}</p>
        ))}
      </div>
      {made.length > 0 && !busy && <FileActions files={made} />}
      <ErrorText>{error}</ErrorText>
    </section>
  );
}
