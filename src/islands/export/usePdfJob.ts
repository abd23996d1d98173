import { useState } from 'preact/hooks';
import { downloadUnlessSharing } from '../shared/download.ts';
import { useAction } from '../shared/useAction.ts';
import { KeyUnavailable, type MadePdf, type Watch } from './client.ts';

export type PdfJob<T> = {
  create: () => Promise<void>;
  /** Nothing was made, and the operator must say whether to go on with `createWithTemporaryKey`. */
  keyUnavailable: boolean;
  createWithTemporaryKey: () => Promise<void>;
  busy: boolean;
  progress: number;
  error?: string;
  last?: T;
};

/** Makes a PDF on a tap and hands it over. It never signs with a temporary key unasked. */
export function usePdfJob<T extends MadePdf>(make: (watch: Watch) => Promise<T>): PdfJob<T> {
  const [progress, setProgress] = useState(0);
  const [keyUnavailable, setKeyUnavailable] = useState(false);
  const [last, setLast] = useState<T>();
  const { run, busy, error } = useAction();
  const attempt = (acceptTemporaryKey: boolean): (() => Promise<void>) =>
    run(async () => {
      setProgress(0);
      setKeyUnavailable(false);
      try {
        const made = await make({ onProgress: setProgress, acceptTemporaryKey });
        downloadUnlessSharing([made.file]);
        setLast(made);
      } catch (failure) {
        if (!(failure instanceof KeyUnavailable)) throw failure;
        setKeyUnavailable(true);
      }
    });
  return {
    create: attempt(false),
    keyUnavailable,
    createWithTemporaryKey: attempt(true),
    busy,
    progress,
    error,
    last,
  };
}
