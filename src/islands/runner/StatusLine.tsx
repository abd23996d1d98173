import type { JSX } from 'preact';

/** Stands in a status for "Fatto" or "Registrato" while its entry is not stored. */
export const NOT_SAVED = 'NON SALVATO';

/** The line under a box or a field. It keeps its height, so that nothing moves after a tap. */
export function StatusLine({ id, text }: { id?: string; text: string | undefined }): JSX.Element {
  return (
    <span class={text?.startsWith(NOT_SAVED) ? 'tick-status is-unsaved' : 'tick-status'} id={id}>
      {text}
    </span>
  );
}
