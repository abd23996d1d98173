import type { Step } from '../../plan/types.ts';

/** What is open over the checklist. */
export type Panel =
  | { name: 'step'; phase: string; step: Step }
  | { name: 'entry'; seq: number }
  | { name: 'forms'; form?: string }
  | { name: 'phase' | 'write' | 'menu' | 'export' | 'handover' | 'zero' | 'contacts' | 'close' }
  | { name: 'event' | 'role' | 'reopen' };

export type Show = (panel: Panel | undefined) => void;
