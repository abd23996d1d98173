import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { formatElapsed } from '../../../base/time.ts';

/** The handling time. It starts with the first thing typed or chosen, or earlier with this button. */
export function CallClock({ begunAt, onBegin }: { begunAt?: number; onBegin: () => void }): JSX.Element {
  const [, redraw] = useState(0);
  useEffect(() => {
    if (!begunAt) return undefined;
    const timer = setInterval(() => redraw(Date.now()), 1000);
    return () => clearInterval(timer);
  }, [begunAt]);
  return begunAt ? (
    <span class="call-clock" role="timer" aria-label="Tempo di trattazione">
      {formatElapsed(Date.now() - begunAt).replace(/^0:/, '')}
    </span>
  ) : (
    <button type="button" class="button call-clock" onClick={onBegin}>
      Rispondo
    </button>
  );
}
