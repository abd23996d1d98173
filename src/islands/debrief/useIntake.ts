import { useEffect, useState } from 'preact/hooks';
import { counted } from '../../base/counted.ts';
import { tooManyFiles } from '../../debrief/wording/files.ts';
import type { Header } from '../../diary/types.ts';
import { $files, keepFiles } from '../../storage/debrief.ts';
import { prepareToVerify, verifyFiles } from '../verify/client.ts';
import { exampleFiles, toolExampleFiles } from './example.ts';
import type { ToolExample } from './tools.ts';

export type Intake = {
  addFiles: (files: File[]) => void;
  /** The first made-up drill, or another one of the same plan as `after`. */
  addExample: (after?: Header) => void;
  addToolExample: (example: ToolExample) => void;
  progress?: { text: string; fraction: number };
  outcome?: string;
  error?: string;
  dismiss: () => void;
};

// Files dropped while others are being checked wait their turn, so the limit counts them all.
let queue = Promise.resolve();

function demandRoomFor(count: number): void {
  const refusal = tooManyFiles(($files.get()?.length ?? 0) + count);
  if (refusal) throw new Error(`Nessun file aggiunto. ${refusal}`);
}

export function useIntake(): Intake {
  const [status, setStatus] = useState<Pick<Intake, 'progress' | 'outcome' | 'error'>>({});
  useEffect(prepareToVerify, []);
  const take = async (files: File[]): Promise<void> => {
    demandRoomFor(files.length);
    const verified = await verifyFiles(files, ({ done, total }) =>
      setStatus({ progress: { text: 'Verifico i file…', fraction: done / total } }),
    );
    // An archive counts for each diary that it holds.
    demandRoomFor(verified.length);
    void keepFiles(verified);
    setStatus({ outcome: `${counted(verified.length, 'file esaminato', 'file esaminati')}.` });
  };
  const enqueue = (work: () => Promise<void>): void => {
    queue = queue.then(work).catch((error: Error) => setStatus({ error: error.message }));
  };
  const onProgress = (fraction: number): void =>
    setStatus({ progress: { text: "Firmo i diari dell'esempio…", fraction } });
  const takeExample = (make: () => Promise<File[]>): void => {
    if (status.progress) return;
    onProgress(0);
    enqueue(async () => take(await make()));
  };
  return {
    ...status,
    dismiss: () => setStatus({}),
    addFiles: (files) => enqueue(() => take(files)),
    addExample: (after) => takeExample(() => exampleFiles(after, onProgress)),
    addToolExample: (example) => takeExample(() => toolExampleFiles(example, onProgress)),
  };
}
