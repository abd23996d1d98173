import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';

type Props = { summary: ComponentChildren; children: () => ComponentChildren };

/** A <details> whose contents are worked out only while it is open. */
export function Disclosure({ summary, children }: Props): JSX.Element {
  const [open, setOpen] = useState(false);
  return (
    <details class="dispatch-fold" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{summary}</summary>
      {open && children()}
    </details>
  );
}
