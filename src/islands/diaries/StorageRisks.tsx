import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { hasCopyFiles } from '../../storage/copy-files.ts';
import { $evictable, checkPersistence } from '../../storage/persistence.ts';
import { $copyFailing } from '../../storage/second-copy.ts';
import { useAtom } from '../shared/useAtom.ts';

/** What could still cost the operator a saved diary on this device. */
export function StorageRisks(): JSX.Element | null {
  const evictable = useAtom($evictable);
  const uncopied = useAtom($copyFailing) || !hasCopyFiles();
  useEffect(() => void checkPersistence(), []);
  if (!evictable && !uncopied) return null;
  return (
    <p class="notice tone-warning" role="note">
      {uncopied && 'Qui il browser non riesce a tenere la seconda copia dei diari. '}
      {evictable &&
        'Il browser non garantisce di conservare i diari: può cancellarli se manca spazio o se non apri il sito per giorni. Aggiungere il sito alla schermata Home di solito lo evita. '}
      <strong>Esporta il PDF appena puoi.</strong>
    </p>
  );
}
