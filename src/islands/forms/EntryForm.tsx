import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { ErrorText } from '../shared/fields.tsx';
import { When } from '../shared/When.tsx';
import { Pane } from './Screen.tsx';
import type { EntryDraft } from './useEntry.ts';

type Props = {
  entry: EntryDraft;
  label?: string;
  /** Above the buttons, always in view. */
  status?: ComponentChildren;
  /** Below the fields and the time. */
  after?: ComponentChildren;
  children: ComponentChildren;
};

/** Fields, the time of the fact, and the button that records them, which stays under the thumb. */
export function EntryForm({ entry, label = 'Registra', status, after, children }: Props): JSX.Element {
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    const error = entry.errors.size > 0 ? form.current?.querySelector('.error') : undefined;
    error?.parentElement
      ?.querySelector<HTMLElement>('input, select, textarea')
      ?.focus({ preventScroll: true });
    error?.scrollIntoView({ block: 'center' });
  }, [entry.errors]);
  return (
    <form ref={form} class="form-entry" onSubmit={entry.submit()}>
      <Pane>
        {children}
        <When value={entry.when} onChange={entry.setWhen} begunAt={entry.begunAt} />
        {entry.dirty && (
          <details>
            <summary>Vuoi scartare la bozza?</summary>
            <button type="button" class="button danger" onClick={entry.discard}>
              Scarta ciò che non è registrato
            </button>
          </details>
        )}
        {after}
      </Pane>
      <div class="form-foot">
        <ErrorText>
          {entry.errors.size > 0 ? 'Non registrato: correggi i campi segnati.' : entry.error}
        </ErrorText>
        {status}
        <button class="button primary">{label}</button>
      </div>
    </form>
  );
}
