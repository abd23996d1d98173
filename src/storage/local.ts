// Small values in localStorage. Its writes are synchronous, so they survive a page closed mid-word, but
// the browser puts them on disk late, so a kill can undo them: what must survive one is in drafts.ts.
// Where the browser refuses them, they last as long as the page.

const PREFIX = 'diario-di-sala:';
const fallback = new Map<string, unknown>();

export function readLocal<T>(name: string): T | undefined {
  if (fallback.has(name)) return fallback.get(name) as T;
  try {
    return JSON.parse(localStorage.getItem(PREFIX + name) ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}

/** Undefined removes the value. */
export function writeLocal(name: string, value: unknown): void {
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + name);
    else localStorage.setItem(PREFIX + name, JSON.stringify(value));
    fallback.delete(name);
  } catch {
    fallback.set(name, value);
  }
}

/** Whether the value last written under `name` will outlive the page. */
export const outlivesPage = (name: string): boolean => !fallback.has(name);

export function localNames(start: string): string[] {
  const names = new Set(fallback.keys());
  try {
    for (const key of Object.keys(localStorage))
      if (key.startsWith(PREFIX)) names.add(key.slice(PREFIX.length));
  } catch {
    // Only the fallback holds anything.
  }
  return [...names].filter((name) => name.startsWith(start));
}
