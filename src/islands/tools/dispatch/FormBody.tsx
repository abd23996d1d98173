import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { FormProps } from '../../forms/Screen.tsx';
import { ErrorText } from '../../shared/fields.tsx';

type Body = { DiaryDispatch: (props: FormProps) => JSX.Element };

/** Every form loads this file, so the dispatch itself comes on demand. */
export function FormBody(props: FormProps): JSX.Element {
  const [body, setBody] = useState<Body | null>();
  useEffect(() => void import('./DiaryDispatch.tsx').then(setBody, () => setBody(null)), []);
  if (body === null)
    return <ErrorText>Il modulo non si carica. Controlla la rete e ricarica la pagina.</ErrorText>;
  return body ? <body.DiaryDispatch {...props} /> : <p role="status">Apro il modulo…</p>;
}
