import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { ExerciseReading } from '../../drill/directing/read-file.ts';
import { stepListCsv, templateCsv } from '../../drill/directing/sheet/template.ts';
import type { PlanData } from '../../plan/types.ts';
import { saveFile } from '../shared/download.ts';
import { ErrorText } from '../shared/fields.tsx';
import { FileButton } from '../shared/FileButton.tsx';
import { useAction } from '../shared/useAction.ts';

const MOST_PROBLEMS = 20;

export type LoadedFile = ExerciseReading & { name: string };

const saveCsv = (name: string, text: string): void => saveFile(new File([text], name, { type: 'text/csv' }));

/** Loads a private script. A file with problems leaves the script already chosen as it is. */
export function ScriptFile({
  plan,
  onLoad,
}: {
  plan: PlanData;
  onLoad: (file: LoadedFile) => void;
}): JSX.Element {
  const [refused, setRefused] = useState<LoadedFile>();
  const { run, error, busy } = useAction();
  const load = async (file: File): Promise<void> => {
    setRefused(undefined);
    const reading = await import('../../drill/directing/read-file.ts')
      .then(({ readExerciseFile }) => readExerciseFile(file, plan))
      .catch((cause: unknown) => {
        throw new Error(
          'Il file non si è aperto. Chiudilo negli altri programmi, controlla la rete e riprova.',
          { cause },
        );
      });
    (reading.problems.length > 0 ? setRefused : onLoad)({ ...reading, name: file.name });
  };
  return (
    <>
      <p class="hint">
        Gli scenari del sito li può leggere chiunque. Per uno riservato carica un elenco di messaggi (XLSX o
        CSV) o uno scenario (YAML o JSON): il file resta su questo dispositivo.
      </p>
      <div class="actions">
        <FileButton label="Carica un file" onFiles={([file]) => run(() => load(file!))()} />
        <button class="button quiet" onClick={() => saveCsv(`copione-${plan.id}.csv`, templateCsv(plan))}>
          Modello per Excel
        </button>
        <button class="button quiet" onClick={() => saveCsv(`passi-${plan.id}.csv`, stepListCsv(plan))}>
          Elenco dei passi
        </button>
      </div>
      {busy && <p role="status">Leggo il file…</p>}
      <ErrorText>{error}</ErrorText>
      {refused && (
        <div class="notice tone-danger" role="alert">
          <strong>{refused.name} non è stato caricato.</strong>
          <ul>
            {refused.problems.slice(0, MOST_PROBLEMS).map((problem) => (
              <li>{problem}</li>
            ))}
          </ul>
          {refused.problems.length > MOST_PROBLEMS && (
            <p>Altri problemi: {refused.problems.length - MOST_PROBLEMS}.</p>
          )}
        </div>
      )}
    </>
  );
}
