import type { Cast } from '../../../drill/directing/wording.ts';
import type { Session } from '../../../storage/session.ts';
import type { Panel } from '../../runner/panel.ts';

/** What is open over the console: a panel of any diary, or one of the staff's own. */
export type StaffPanel =
  | Panel
  | { name: 'add' | 'shift' | 'invite-posts' | 'invite-observers' | 'undo' }
  | { name: 'observe'; objective?: string };

export type StaffProps = { session: Session; cast: Cast; show: (panel: StaffPanel | undefined) => void };

export type StaffDialogProps = StaffProps & { onClose: () => void };
