import type { JSX } from 'preact';
import type { FormProps } from '../../forms/Screen.tsx';
import { ErrorText } from '../../shared/fields.tsx';
import { useLoaded } from '../../shared/useLoaded.ts';

/** Every form loads this file, so the dispatch itself comes on demand. */
export function FormBody(props: FormProps): JSX.Element {
  const body = useLoaded(() => import('./DiaryDispatch.tsx'));
  if (body === null)
    return <ErrorText>Il modulo non si carica. Controlla la rete e ricarica la pagina.</ErrorText>;
  return body ? <body.DiaryDispatch {...props} /> : <p role="status">Apro il modulo…</p>;
}
