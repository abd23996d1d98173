import type { JSX } from 'preact';
import { diaryName } from '../../storage/backups.ts';
import type { Summary } from '../../storage/database.ts';
import { deleteDiary } from '../../storage/delete-diary.ts';
import { Dialog } from '../shared/Dialog.tsx';
import { ErrorText } from '../shared/fields.tsx';
import { useAction } from '../shared/useAction.ts';

/** A damaged diary may have no `summary`. */
type Props = { slot: string; summary?: Summary; onClose: () => void };

export function DeleteDialog({ slot, summary, onClose }: Props): JSX.Element {
  const { run, error } = useAction();
  const { exported = 0, offered = 0, count = 0 } = summary ?? {};
  return (
    <Dialog title="Eliminare il diario?" onClose={onClose}>
      <p class="diary-card">
        <strong>{diaryName(summary)}</strong>. {summary && `Voci: ${count}.`} Si elimina anche la seconda
        copia. Non si può annullare.
      </p>
      {exported < count && (
        <p class="notice tone-danger">
          <strong>
            {offered >= count
              ? 'Il PDF è stato creato, ma non hai confermato di averlo salvato.'
              : exported === 0
                ? 'Questo diario non è mai stato esportato.'
                : `Voci che non sono in nessun PDF: ${count - exported}.`}
          </strong>{' '}
          Per conservarle, aprilo ed esporta il PDF prima di eliminarlo.
        </p>
      )}
      <ErrorText>{error}</ErrorText>
      <div class="actions">
        <button class="button primary" onClick={onClose}>
          Tieni il diario
        </button>
        <button class="button danger" onClick={run(() => deleteDiary(slot).then(onClose))}>
          Elimina per sempre
        </button>
      </div>
    </Dialog>
  );
}
