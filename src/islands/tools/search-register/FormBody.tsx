import type { JSX } from 'preact';
import type { FormProps } from '../../forms/Screen.tsx';
import { ErrorText } from '../../shared/fields.tsx';
import { NOT_LOADED, useLoaded } from '../../shared/useLoaded.ts';

/** The register brings geometry with it, which no other form needs. */
export function FormBody(props: FormProps): JSX.Element {
  const loaded = useLoaded(() => import('./RegisterScreen.tsx'));
  return loaded ? (
    <loaded.RegisterScreen {...props} />
  ) : (
    <ErrorText>{loaded === null ? NOT_LOADED : undefined}</ErrorText>
  );
}
