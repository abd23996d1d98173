import type { JSX } from 'preact';
import type { FormProps } from '../../forms/Screen.tsx';
import { ErrorText } from '../../shared/fields.tsx';
import { settle } from '../../shared/tapGuard.ts';
import { useLoaded } from '../../shared/useLoaded.ts';

/** Every plan's forms share this file's chunk, so the screen itself loads when it is opened. */
export function FormBody(props: FormProps): JSX.Element {
  const loaded = useLoaded(async () => {
    const module = await import('./CallDesk.tsx');
    settle();
    return module;
  });
  if (loaded) return <loaded.CallDesk {...props} />;
  return (
    <ErrorText>
      {loaded === null ? 'La scheda non si carica. Controlla la rete e ricarica la pagina.' : undefined}
    </ErrorText>
  );
}
