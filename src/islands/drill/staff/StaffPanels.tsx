import type { JSX } from 'preact';
import type { Panel } from '../../runner/panel.ts';
import { Panels } from '../../runner/Panels.tsx';
import { AddDialog } from './AddDialog.tsx';
import { InviteDialog } from './InviteDialog.tsx';
import { ObserveDialog } from './ObserveDialog.tsx';
import { ShiftDialog } from './ShiftDialog.tsx';
import { StaffMenu } from './StaffMenu.tsx';
import { UndoDialog } from './UndoDialog.tsx';
import type { StaffDialogProps, StaffPanel } from './staff-panel.ts';

export function StaffPanels({ panel, ...props }: StaffDialogProps & { panel: StaffPanel }): JSX.Element {
  switch (panel.name) {
    case 'add':
      return <AddDialog {...props} />;
    case 'shift':
      return <ShiftDialog {...props} />;
    case 'undo':
      return <UndoDialog {...props} />;
    case 'observe':
      return <ObserveDialog {...props} objective={panel.objective} />;
    case 'invite-posts':
    case 'invite-observers':
      return <InviteDialog {...props} observers={panel.name === 'invite-observers'} />;
    case 'menu':
      return <StaffMenu {...props} />;
    default:
      return <Panels {...props} panel={panel as Panel} />;
  }
}
