import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { DispatchData } from '../../../tools/dispatch/data.ts';
import { TRAINING_AID } from '../../../tools/dispatch/rules-text.ts';
import { Workspace } from './Workspace.tsx';

/** The dispatch in a chapter, with no diary. What it shows depends on the device, so it waits for the script. */
export function StudyDispatch({ plan, data }: { plan: string; data: DispatchData }): JSX.Element {
  const [ready, setReady] = useState(false);
  useEffect(() => setReady(true), []);
  return (
    <div class="card tool dispatch-study">
      {ready ? <Workspace data={data} owner={`study:${plan}`} /> : <p>{TRAINING_AID}</p>}
      <p class="source">Fonte: {data.source}</p>
    </div>
  );
}
