import type { ReadableAtom } from 'nanostores';
import { useLayoutEffect, useState } from 'preact/hooks';

/** `useStore` for a checklist's page, where the library's support for maps would cost 0.3 kB of the budget. */
export function useAtom<T>(store: ReadableAtom<T>): T {
  const [value, setValue] = useState(store.get());
  useLayoutEffect(() => store.subscribe((next) => setValue(next)), [store]);
  return value;
}
