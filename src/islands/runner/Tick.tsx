import type { ComponentChildren, JSX } from 'preact';
import { useId, useRef, useState } from 'preact/hooks';

type Props = {
  text: string;
  checked: boolean;
  disabled: boolean;
  /** Alternatives share a name, and show as radio buttons. */
  group?: string;
  /** The line under the text. It keeps its height, so that nothing moves after a tap. */
  status: ComponentChildren;
  onTick: () => Promise<void>;
  /** A tap that must not tick, such as one on a box ticked already. */
  onBlocked: () => void;
  blocked: boolean;
};

const DOUBLE_TAP_MS = 700;

/** A box that records once, however many taps land on it, and is never cleared by a tap. */
export function Tick({
  text,
  checked,
  disabled,
  group,
  status,
  onTick,
  onBlocked,
  blocked,
}: Props): JSX.Element {
  const id = useId();
  const [saving, setSaving] = useState(false);
  const [refusal, setRefusal] = useState('');
  const tickedAt = useRef(-Infinity);

  const onClick = (event: MouseEvent): void => {
    const repeated = saving || event.timeStamp - tickedAt.current < DOUBLE_TAP_MS;
    if (repeated || blocked) {
      event.preventDefault();
      if (!repeated) onBlocked();
      return;
    }
    tickedAt.current = event.timeStamp;
    setRefusal('');
    onTick()
      .catch((error: Error) => setRefusal(error.message))
      .finally(() => setSaving(false));
    setSaving(true);
  };

  return (
    <label class="tick">
      <input
        type={group ? 'radio' : 'checkbox'}
        name={group}
        checked={checked || saving}
        disabled={disabled}
        aria-labelledby={id}
        aria-describedby={`${id}-status`}
        onClick={onClick}
      />
      <span class="tick-text" id={id}>
        {text}
      </span>
      <span class="tick-status" id={`${id}-status`}>
        {saving && !checked ? 'Salvataggio…' : status}
      </span>
      {refusal && (
        <span class="error" role="alert">
          {refusal}
        </span>
      )}
    </label>
  );
}
