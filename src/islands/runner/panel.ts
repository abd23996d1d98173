import type { Step } from '../../plan/types.ts';
import type { Session } from '../../storage/session.ts';

/** What is open over the checklist. */
export type Panel =
  /** `option` is the alternative tapped when another was already chosen. */
  | { name: 'step'; phase: string; step: Step; option?: string }
  | { name: 'entry'; seq: number }
  | { name: 'forms'; form?: string }
  | { name: 'phase' | 'write' | 'menu' | 'export' | 'handover' | 'zero' | 'contacts' | 'close' }
  | { name: 'event' | 'role' | 'reopen' };

export type Show = (panel: Panel | undefined) => void;

export type PanelProps = { session: Session; panel: Panel; show: Show; onClose: () => void };
