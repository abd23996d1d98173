import type { JSX } from 'preact';
import { CopyButton } from '../../forms/CopyButton.tsx';

/** The name of a file or folder, ready to copy. */
export function Name({ name, label }: { name: string; label?: string }): JSX.Element {
  return (
    <div class="form-name">
      <span>
        {label && <span class="hint">{label}</span>}
        <code>{name}</code>
      </span>
      <CopyButton text={name} name={name} />
    </div>
  );
}
