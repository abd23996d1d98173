import type { JSX } from 'preact';
import { useId, useMemo, useRef, useState } from 'preact/hooks';
import { StatusLine } from './StatusLine.tsx';

type Props = {
  text: string;
  checked: boolean;
  disabled: boolean;
  /** Alternatives share a name, and show as radio buttons. */
  group?: string;
  status: string | undefined;
  onTick: () => Promise<void>;
  /** A tap that must not tick, such as one on a box ticked already. */
  onBlocked: () => void;
  blocked: boolean;
};

const DOUBLE_TAP_MS = 700;
/** Most writes end sooner, and drawing a wait for them would only delay "saved". */
const SLOW_MS = 150;

/** A box that records once, however many taps land on it, and is never cleared by a tap. */
export function Tick(props: Props): JSX.Element {
  const { text, checked, disabled, group, status } = props;
  const id = useId();
  const [slow, setSlow] = useState(false);
  const [refusal, setRefusal] = useState<Error>();
  const { current: tap } = useRef({ at: -Infinity, saving: false, props });
  tap.props = props;

  const onClick = async (event: MouseEvent): Promise<void> => {
    const { blocked, onBlocked, onTick } = tap.props;
    const repeated = tap.saving || event.timeStamp - tap.at < DOUBLE_TAP_MS;
    if (repeated || blocked) {
      event.preventDefault();
      if (!repeated) onBlocked();
      return;
    }
    Object.assign(tap, { at: event.timeStamp, saving: true });
    const timer = setTimeout(setSlow, SLOW_MS, true);
    setRefusal(
      await onTick().then(
        () => undefined,
        (error: Error) => error,
      ),
    );
    clearTimeout(timer);
    tap.saving = false;
    setSlow(false);
  };

  // A step may have a dozen boxes, and a tick changes one.
  return useMemo(
    () => (
      <label class={checked ? 'tick is-ticked' : 'tick'}>
        <input
          type={group ? 'radio' : 'checkbox'}
          name={group}
          checked={checked || tap.saving}
          disabled={disabled}
          aria-labelledby={id}
          aria-describedby={`${id}-status`}
          onClick={onClick}
        />
        <span class="tick-text" id={id}>
          {text}
        </span>
        <StatusLine id={`${id}-status`} text={slow && !checked ? 'Salvataggio…' : status} />
        {refusal && (
          <span class="error" role="alert">
            {refusal.message}
          </span>
        )}
      </label>
    ),
    [text, checked, disabled, status, slow, refusal],
  );
}
