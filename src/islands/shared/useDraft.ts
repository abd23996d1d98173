import { useMemo, useState } from 'preact/hooks';
import { readLocal, writeLocal } from '../../storage/local.ts';

export type DraftControls<T> = [value: T, update: (change: Partial<T>) => void, clear: () => void];

/**
 * Form state that survives a reload, Esc or a closed window, until it is cleared. Storage is read
 * once: two tabs with the same form open share its name, and must not mix their text.
 */
export function useDraft<T extends object>(name: string, initial: T): DraftControls<T> {
  const [, redraw] = useState(0);
  const own = useMemo(() => ({ typed: readLocal<T>(name) }), [name]);
  const read = (): T => ({ ...initial, ...own.typed });
  const write = (value: T | undefined): void => {
    writeLocal(name, (own.typed = value));
    redraw((count) => count + 1);
  };
  return [read(), (change) => write({ ...read(), ...change }), () => write(undefined)];
}
