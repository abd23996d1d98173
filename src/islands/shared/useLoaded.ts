import { useEffect, useState } from 'preact/hooks';

export const NOT_LOADED =
  'Questa parte del sito non si è caricata. Controlla la rete e ricarica la pagina: il diario resta salvato.';

/** Code that is fetched when first shown. `null` says that it could not be. */
export function useLoaded<T>(load: () => Promise<T>): T | null | undefined {
  const [loaded, setLoaded] = useState<{ value: T | null }>();
  useEffect(() => {
    load().then(
      (value) => setLoaded({ value }),
      () => setLoaded({ value: null }),
    );
  }, []);
  return loaded?.value;
}
