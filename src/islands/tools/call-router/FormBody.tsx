import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { FormProps } from '../../forms/Screen.tsx';
import { ErrorText } from '../../shared/fields.tsx';
import { settle } from '../../shared/tapGuard.ts';

type Loaded = { CallDesk?: (props: FormProps) => JSX.Element; error?: string };

/** Every plan's forms share this file's chunk, so the screen itself loads when it is opened. */
export function FormBody(props: FormProps): JSX.Element {
  const [{ CallDesk, error }, setLoaded] = useState<Loaded>({});
  useEffect(() => {
    import('./CallDesk.tsx').then(
      (module) => {
        setLoaded({ CallDesk: module.CallDesk });
        settle();
      },
      () => setLoaded({ error: 'La scheda non si carica. Controlla la rete e ricarica la pagina.' }),
    );
  }, []);
  return CallDesk ? <CallDesk {...props} /> : <ErrorText>{error}</ErrorText>;
}
