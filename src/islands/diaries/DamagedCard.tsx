import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { diaryName, remainsFile } from '../../storage/backups.ts';
import type { Damaged } from '../../storage/inventory.ts';
import { FileActions } from '../export/FileActions.tsx';
import { downloadUnlessSharing } from '../shared/download.ts';
import { ErrorText } from '../shared/fields.tsx';
import { useAction } from '../shared/useAction.ts';

export function DamagedCard({ slot, summary, onDelete }: Damaged & { onDelete: () => void }): JSX.Element {
  const [remains, setRemains] = useState<File>();
  const { run, error } = useAction();
  const save = run(async () => {
    const file = await remainsFile(slot);
    downloadUnlessSharing([file]);
    setRemains(file);
  });
  return (
    <li class="card diary-card">
      <h3>{diaryName(summary)}</h3>
      <p>
        <span class="chip tone-danger">Danneggiato</span>
      </p>
      <p>
        Mancano delle voci, anche nella seconda copia. Se hai un PDF o una copia di sicurezza di questo
        diario, riparti da lì. Le voci rimaste si possono scaricare, dati personali compresi.
      </p>
      <div class="actions">
        <button class="button" onClick={save}>
          Scarica ciò che resta
        </button>
        <button class="button quiet" onClick={onDelete}>
          Elimina
        </button>
      </div>
      {remains && <FileActions files={[remains]} />}
      <ErrorText>{error}</ErrorText>
    </li>
  );
}
