import type { JSX } from 'preact';
import { useDiaryState } from '../../shared/useDiaryState.ts';
import type { PanelProps } from '../panel.ts';
import { CloseDialog } from './CloseDialog.tsx';
import { ContactsDialog } from './ContactsDialog.tsx';
import { CorrectionDialog } from './CorrectionDialog.tsx';
import { EventDialog } from './EventDialog.tsx';
import { HandoverDialog } from './HandoverDialog.tsx';
import { MenuDialog } from './MenuDialog.tsx';
import { PhaseDialog } from './PhaseDialog.tsx';
import { ReopenDialog } from './ReopenDialog.tsx';
import { RoleDialog } from './RoleDialog.tsx';
import { StepDialog } from './StepDialog.tsx';
import { WriteDialog } from './WriteDialog.tsx';
import { ZeroDialog } from './ZeroDialog.tsx';

const DIALOGS = {
  phase: PhaseDialog,
  write: WriteDialog,
  menu: MenuDialog,
  handover: HandoverDialog,
  zero: ZeroDialog,
  contacts: ContactsDialog,
  close: CloseDialog,
  event: EventDialog,
  role: RoleDialog,
  reopen: ReopenDialog,
};

/** The small dialogs of a running diary. They load together. */
export function DiaryDialog(props: PanelProps): JSX.Element | null {
  const { panel } = props;
  const { entries } = useDiaryState(props.session);
  if (panel.name === 'export' || panel.name === 'forms') return null;
  if (panel.name === 'step')
    return <StepDialog {...props} phase={panel.phase} step={panel.step} option={panel.option} />;
  if (panel.name === 'entry') return <CorrectionDialog {...props} entry={entries[panel.seq - 1]!} />;
  const View = DIALOGS[panel.name];
  return <View {...props} />;
}
