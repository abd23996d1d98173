import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Panel, PanelProps } from './panel.ts';

type View = (props: PanelProps) => JSX.Element | null;

async function load(name: Panel['name']): Promise<View> {
  if (name === 'export') return (await import('../export/ExportDialog.tsx')).ExportDialog;
  if (name === 'forms') return (await import('./dialogs/Forms.tsx')).Forms;
  return (await import('./dialogs/index.tsx')).DiaryDialog;
}

/** Shows a panel. Its code loads when it is first asked for, which keeps the checklist itself small. */
export function Panels(props: PanelProps): JSX.Element | null {
  const [View, setView] = useState<View>();
  useLayoutEffect(() => {
    load(props.panel.name).then(
      (loaded) => setView(() => loaded),
      () => {
        alert(
          'Questa parte non è ancora sul dispositivo. Puoi continuare a spuntare; quando torna la rete, ricarica la pagina.',
        );
        props.onClose();
      },
    );
  }, []);
  return View ? <View {...props} /> : null;
}
