import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Session } from '../../storage/session.ts';
import { Dialog } from '../shared/Dialog.tsx';
import type { Panel, Show } from './panel.ts';

export type PanelProps = { session: Session; panel: Panel; show: Show; onClose: () => void };
type View = (props: PanelProps) => JSX.Element | null;

async function load(name: Panel['name']): Promise<View> {
  if (name === 'export') return (await import('../export/ExportDialog.tsx')).ExportDialog;
  if (name === 'forms') return (await import('./dialogs/Forms.tsx')).Forms;
  return (await import('./dialogs/index.tsx')).DiaryDialog;
}

/** Shows a panel. Its code loads when it is first asked for, which keeps the checklist itself small. */
export function Panels(props: PanelProps): JSX.Element | null {
  const [loaded, setLoaded] = useState<{ View?: View }>();
  useLayoutEffect(
    () =>
      void load(props.panel.name).then(
        (View) => setLoaded({ View }),
        () => setLoaded({}),
      ),
    [],
  );
  if (loaded?.View) return <loaded.View {...props} />;
  return loaded ? (
    <Dialog title="Serve la rete" onClose={props.onClose}>
      <p>
        Questa parte non è ancora sul dispositivo. Puoi continuare a spuntare; quando torna la rete, ricarica
        la pagina.
      </p>
    </Dialog>
  ) : null;
}
