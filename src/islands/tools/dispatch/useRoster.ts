import { useEffect, useState } from 'preact/hooks';
import { keepRosterFile, readRosterFile, type RosterFile } from '../../../storage/rosters.ts';
import type { DispatchData } from '../../../tools/dispatch/data.ts';
import type { Roster } from '../../../tools/dispatch/roster/types.ts';
import { settle } from '../../shared/tapGuard.ts';

export type LoadedRoster = { roster: Roster; name: string; digest: string; loadedAt: number };

export type RosterControls = {
  /** Undefined while the device is being read, null if it has none. */
  loaded: LoadedRoster | null | undefined;
  /** Why the roster on screen may not be the one that a reload finds. */
  warning?: string;
  /** Rejects with the rows to fix, and keeps the roster that was there. */
  load: (name: string, bytes: Uint8Array) => Promise<void>;
  remove: () => Promise<void>;
};

function readInWorker({ bytes, name, loadedAt }: RosterFile, data: DispatchData): Promise<LoadedRoster> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return new Promise<LoadedRoster>((resolve, reject) => {
    worker.onmessage = ({ data: answer }: MessageEvent<string | Pick<LoadedRoster, 'roster' | 'digest'>>) =>
      typeof answer === 'string' ? reject(new Error(answer)) : resolve({ ...answer, name, loadedAt });
    worker.onerror = () =>
      reject(new Error('Il lettore dei file non si avvia. Ricarica la pagina e riprova.'));
    worker.postMessage({ bytes, data });
  }).finally(() => worker.terminate());
}

/** The last roster read, so that closing and reopening the form does not read the file again. */
let latest: LoadedRoster | undefined;

export function useRoster(owner: string, data: DispatchData): RosterControls {
  const [state, setState] = useState<Pick<RosterControls, 'loaded' | 'warning'>>({ loaded: undefined });
  useEffect(() => {
    const restore = async (): Promise<LoadedRoster | null> => {
      const file = await readRosterFile(owner);
      if (!file) return null;
      return (latest = latest?.loadedAt === file.loadedAt ? latest : await readInWorker(file, data));
    };
    void restore()
      .then(
        (loaded) => setState({ loaded }),
        ({ message }: Error) =>
          setState({ loaded: null, warning: `Il servizio salvato non si riapre. ${message}` }),
      )
      .then(() => settle());
  }, [owner]);
  return {
    ...state,
    async load(name, bytes) {
      const file = { name, bytes, loadedAt: Date.now() };
      const loaded = (latest = await readInWorker(file, data));
      const warning = await keepRosterFile(owner, file).then(
        () => undefined,
        ({ message }: Error) =>
          `Il servizio non è salvato: se ricarichi la pagina, caricalo di nuovo. ${message}`,
      );
      setState({ loaded, warning });
    },
    async remove() {
      await keepRosterFile(owner, undefined);
      latest = undefined;
      setState({ loaded: null });
    },
  };
}
