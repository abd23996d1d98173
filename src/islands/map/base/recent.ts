/** Remembers the values used most recently, up to a total size in bytes. The latest is always kept. */
export function recentValues<T>(
  capacity: number,
): (key: string | number, size: number, make: () => Promise<T>) => Promise<T> {
  const kept = new Map<string | number, { size: number; value: Promise<T> }>();
  let total = 0;
  const forget = (key: string | number): void => {
    total -= kept.get(key)?.size ?? 0;
    kept.delete(key);
  };
  return (key, size, make) => {
    const value =
      kept.get(key)?.value ?? make().catch((error: unknown) => (forget(key), Promise.reject(error)));
    forget(key);
    for (const oldest of kept.keys()) {
      if (total + size <= capacity) break;
      forget(oldest);
    }
    kept.set(key, { size, value });
    total += size;
    return value;
  };
}
