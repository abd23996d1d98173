import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ErrorText } from '../../../shared/fields.tsx';
import { NOT_LOADED, useLoaded } from '../../../shared/useLoaded.ts';

type Dialog = (dialogs: typeof import('./dialogs.tsx'), onClose: () => void) => JSX.Element;

function Opened({ dialog, onClose }: { dialog: Dialog; onClose: () => void }): JSX.Element {
  const dialogs = useLoaded(() => import('./dialogs.tsx'));
  return dialogs ? (
    dialog(dialogs, onClose)
  ) : (
    <ErrorText>{dialogs === null ? NOT_LOADED : undefined}</ErrorText>
  );
}

/** Opens one of the dialogs, whose code stays out of the register's until then. */
export function DialogButton({
  dialog,
  children,
}: {
  dialog: Dialog;
  children: ComponentChildren;
}): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" class="button" onClick={() => setOpen(true)}>
        {children}
      </button>
      {isOpen && <Opened dialog={dialog} onClose={() => setOpen(false)} />}
    </>
  );
}
