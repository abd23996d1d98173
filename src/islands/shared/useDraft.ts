import { useEffect, useMemo, useState } from 'preact/hooks';
import { recoverDrafts, writeDraft } from '../../storage/drafts.ts';
import { readLocal } from '../../storage/local.ts';

export type DraftControls<T> = [value: T, update: (change: Partial<T>) => void, clear: () => void];

/**
 * Form state that survives a reload, Esc, a closed window or a killed browser, until it is cleared. Storage is read
 * once: two tabs with the same form open share its name, and must not mix their text.
 */
export function useDraft<T extends object>(name: string, initial: T): DraftControls<T> {
  const [, redraw] = useState(0);
  const own = useMemo(() => ({ typed: readLocal<T>(name), touched: false }), [name]);
  // A diary's drafts were recovered as it opened. Any other may be newer in the database than it is here.
  useEffect(() => {
    void recoverDrafts(name).then((changed) => {
      if (!changed || own.touched) return;
      own.typed = readLocal<T>(name);
      redraw((count) => count + 1);
    });
  }, [own]);
  const read = (): T => ({ ...initial, ...own.typed });
  const write = (value: T | undefined): void => {
    own.touched = true;
    writeDraft(name, (own.typed = value));
    redraw((count) => count + 1);
  };
  return [read(), (change) => write({ ...read(), ...change }), () => write(undefined)];
}
