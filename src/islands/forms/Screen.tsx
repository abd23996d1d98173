import type { ComponentChildren, JSX } from 'preact';
import { MODE_BANNERS, MODE_TONES } from '../../diary/mode.ts';
import type { Form } from '../../plan/types.ts';
import type { Session } from '../../storage/session.ts';
import { Dialog } from '../shared/Dialog.tsx';

/** What every part of an open form needs. `leaveForms` goes back to the checklist. */
export type FormProps = { session: Session; form: Form; leaveForms?: () => void };

type Props = { session: Session; title: string; onClose: () => void; children: ComponentChildren };

/** A dialog of fixed height, so that nothing moves as it fills. It covers the page, so it repeats the mode. */
export function Screen({ session, title, onClose, children }: Props): JSX.Element {
  const { header, closed } = session.state;
  return (
    <Dialog title={title} onClose={onClose}>
      <div class="form-screen">
        <p class="form-mode">
          <span class={`chip tone-${MODE_TONES[header.mode]}`}>{MODE_BANNERS[header.mode]}</span>{' '}
          {closed && <span class="chip">Diario chiuso: sola lettura</span>}
        </p>
        {children}
      </div>
    </Dialog>
  );
}

/** The part of a screen that scrolls. If it holds nothing to focus, the keyboard needs it to take the focus. */
export function Pane({
  readOnly,
  children,
}: {
  readOnly?: boolean;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <div class="form-pane" {...(readOnly && { tabIndex: 0, role: 'group', 'aria-label': 'Dati registrati' })}>
      {children}
    </div>
  );
}

/** Whether the form's latest entry is stored. */
export function Stored({ session, form }: FormProps): JSX.Element {
  const last = session.state.forms.get(form.id)?.entries.at(-1);
  const waiting = !!last && last.seq > session.saved;
  return (
    <div class="form-stored">
      <p role="status" class={waiting ? 'error' : 'hint'}>
        {!last && 'Ancora nessuna registrazione.'}
        {last && !waiting && `Salvato nel diario: voce n. ${last.seq}.`}
        {waiting && `Non ancora salvato: voce n. ${last.seq}. ${session.$unsaved.get().error ?? ''}`}
      </p>
      {waiting && (
        <button type="button" class="button danger" onClick={() => session.retry()}>
          Riprova
        </button>
      )}
    </div>
  );
}
