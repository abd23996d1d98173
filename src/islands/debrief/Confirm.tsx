import type { ComponentChildren, JSX } from 'preact';
import { Dialog } from '../shared/Dialog.tsx';

type Props = {
  title: string;
  verb: string;
  onConfirm: () => unknown;
  onClose: () => void;
  children: ComponentChildren;
};

export function Confirm({ title, verb, onConfirm, onClose, children }: Props): JSX.Element {
  const confirm = (): void => {
    onConfirm();
    onClose();
  };
  return (
    <Dialog title={title} onClose={onClose}>
      <p class="typed">{children}</p>
      <div class="actions">
        <button type="button" class="button danger" onClick={confirm}>
          {verb}
        </button>
      </div>
    </Dialog>
  );
}
