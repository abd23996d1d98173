import type { JSX } from 'preact';
import { $restored, dismissRestored } from '../../storage/restored.ts';
import { useAtom } from '../shared/useAtom.ts';

/** Says that diaries came back from their second copy, on every screen that leads to one, until it is read. */
export function RestoredNotice(): JSX.Element | null {
  const { length } = useAtom($restored);
  if (length === 0) return null;
  return (
    <div class="notice tone-warning" role="alert">
      <p>
        <strong>Diari recuperati dalla seconda copia: {length}.</strong> Il browser aveva perso dei dati.
        Controlla le ultime voci ed esporta il PDF. L'impronta della tua chiave può essere cambiata.
      </p>
      <button type="button" class="button" onClick={dismissRestored}>
        Ho capito
      </button>
    </div>
  );
}
