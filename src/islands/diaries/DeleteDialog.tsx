import type { JSX } from 'preact';
import type { Summary } from '../../storage/database.ts';
import { deleteDiary } from '../../storage/copies.ts';
import { Dialog } from '../shared/Dialog.tsx';
import { ErrorText } from '../shared/fields.tsx';
import { useAction } from '../shared/useAction.ts';

export function DeleteDialog({ diary, onClose }: { diary: Summary; onClose: () => void }): JSX.Element {
  const { run, error } = useAction();
  const { header, exported, count } = diary;
  return (
    <Dialog title="Eliminare il diario?" onClose={onClose}>
      <p class="diary-card">
        <strong>{header.role.name}</strong>, {header.event.name}. Voci: {count}. Non si può annullare.
      </p>
      {exported < count && (
        <p class="notice tone-danger">
          <strong>
            {exported === 0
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
        <button class="button danger" onClick={run(() => deleteDiary(diary.slot).then(onClose))}>
          Elimina per sempre
        </button>
      </div>
    </Dialog>
  );
}
