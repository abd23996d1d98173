import type { JSX } from 'preact';
import { ErrorText } from '../shared/fields.tsx';
import { useAction } from '../shared/useAction.ts';

/** Downloads are unreliable in an installed iOS app, and sharing needs a tap of its own. */
export function ShareButton({ file }: { file: File }): JSX.Element | null {
  const { run, error } = useAction();
  if (!navigator.canShare?.({ files: [file] })) return null;
  const share = run(() =>
    navigator.share({ files: [file] }).catch(({ name }: Error) => {
      if (name !== 'AbortError') throw new Error('La condivisione non è riuscita. Usa «Scarica di nuovo».');
    }),
  );
  return (
    <>
      <button type="button" class="button" onClick={share}>
        Condividi
      </button>
      <ErrorText>{error}</ErrorText>
    </>
  );
}
