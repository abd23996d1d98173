import { useState } from 'preact/hooks';
import { readLocal, writeLocal } from '../../storage/local.ts';

export type DraftControls<T> = [value: T, update: (change: Partial<T>) => void, clear: () => void];

/** Form state that survives a reload, Esc or a closed window, until it is cleared. */
export function useDraft<T extends object>(name: string, initial: T): DraftControls<T> {
  const [, redraw] = useState(0);
  const read = (): T => ({ ...initial, ...readLocal<T>(name) });
  const write = (value: T | undefined): void => {
    writeLocal(name, value);
    redraw((count) => count + 1);
  };
  return [read(), (change) => write({ ...read(), ...change }), () => write(undefined)];
}
