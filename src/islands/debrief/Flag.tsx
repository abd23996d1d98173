import { createContext, type JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { Row } from '../../debrief/types.ts';

/** What a non-conformity starts from: the entries that show it, and a first wording. */
export type Lead = { rows: Row[]; text?: string };

export const FlagContext = createContext<(lead: Lead) => void>(() => undefined);

/** Opens a non-conformity tied to these entries. `about` tells the many such buttons apart. */
export function Flag({ about, ...lead }: Lead & { about: string }): JSX.Element {
  const flag = useContext(FlagContext);
  return (
    <button type="button" class="button quiet" aria-label={`Segnala: ${about}`} onClick={() => flag(lead)}>
      Segnala
    </button>
  );
}
