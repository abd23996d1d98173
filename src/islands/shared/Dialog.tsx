import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { closeOnBack } from './backButton.ts';
import { useDialogCaption } from './dialogCaption.ts';
import { settle } from './tapGuard.ts';

type Props = { title: string; onClose: () => void; wide?: boolean; children: ComponentChildren };

/** A modal that is open for as long as it is rendered. On a phone it rises from the bottom, near the thumb. */
export function Dialog({ title, onClose, wide, children }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const latestOnClose = useRef(onClose);
  latestOnClose.current = onClose;
  const id = useId();
  const caption = useDialogCaption();
  useLayoutEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.current?.showModal();
    settle();
    const forgetBack = closeOnBack(() => latestOnClose.current());
    return () => {
      forgetBack();
      queueMicrotask(() => {
        opener?.focus({ preventScroll: true });
        settle();
      });
    };
  }, []);
  return (
    <dialog ref={dialog} class={wide ? 'wide' : undefined} aria-labelledby={id} onClose={onClose}>
      <div class="dialog-head">
        <div>
          {caption && <p class="dialog-caption">{caption}</p>}
          <h2 id={id}>{title}</h2>
        </div>
        <button type="button" class="button quiet" onClick={onClose}>
          Indietro
        </button>
      </div>
      {children}
    </dialog>
  );
}
