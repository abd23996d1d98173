import { useRef, useState } from 'preact/hooks';

export type Action = {
  /** Makes an event handler that runs `work` once, however fast the taps. */
  run: (work: () => unknown) => (event?: Event) => Promise<void>;
  /** The message of what `work` last threw. */
  error?: string;
  busy: boolean;
};

export function useAction(): Action {
  const running = useRef(false);
  const [status, setStatus] = useState<Omit<Action, 'run'>>({ busy: false });
  const run: Action['run'] = (work) => async (event) => {
    event?.preventDefault();
    if (running.current) return;
    running.current = true;
    setStatus({ busy: true });
    try {
      await work();
      setStatus({ busy: false });
    } catch (error) {
      setStatus({ busy: false, error: (error as Error).message });
    }
    running.current = false;
  };
  return { run, ...status };
}
