import type { JSX } from 'preact';
import { eraseDatabase } from '../../storage/database.ts';
import { ErrorText } from '../shared/fields.tsx';
import { useAction } from '../shared/useAction.ts';

/** The last resort for a database that opens but cannot be read: the next page restores the second copies. */
export function RebuildDatabase(): JSX.Element {
  const { run, error } = useAction();
  return (
    <details>
      <summary>L'errore resta anche dopo aver riavviato il browser?</summary>
      <p>
        Puoi ricostruire la memoria dalla seconda copia. Restano solo i diari elencati qui sotto: si perdono
        la chiave di firma e il debriefing in corso. Prima salva una copia di tutti.
      </p>
      <button class="button danger" onClick={run(() => eraseDatabase().then(() => location.reload()))}>
        Ricostruisci la memoria
      </button>
      <ErrorText>{error}</ErrorText>
    </details>
  );
}
