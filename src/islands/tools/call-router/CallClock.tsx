import type { JSX } from 'preact';
import { formatElapsed } from '../../../base/time.ts';
import { useNow } from '../../shared/useNow.ts';

function Elapsed({ since }: { since: number }): JSX.Element {
  const now = useNow();
  return (
    <span class="call-clock" role="timer" aria-label="Tempo di trattazione">
      {formatElapsed(now - since).replace(/^0:/, '')}
    </span>
  );
}

/** The handling time. It starts with the first thing typed or chosen, or earlier with this button. */
export function CallClock({ begunAt, onBegin }: { begunAt?: number; onBegin: () => void }): JSX.Element {
  return begunAt ? (
    <Elapsed since={begunAt} />
  ) : (
    <button type="button" class="button call-clock" onClick={onBegin}>
      Rispondo
    </button>
  );
}
