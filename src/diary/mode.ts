import type { Mode } from './types.ts';

/** What opens every message of a drill, so that nobody takes it for real. */
export const DRILL_CALL = 'ESERCITAZIONE, ESERCITAZIONE, ESERCITAZIONE';

/** What every screen of a running diary says of its event. */
export const MODE_BANNERS: Record<Mode, string> = {
  esercitazione: DRILL_CALL,
  reale: 'EVENTO REALE',
  simulazione: 'SIMULAZIONE: EVENTO INVENTATO',
};

/** The `tone-…` class of a mode's chip. */
export const MODE_TONES: Record<Mode, string> = {
  esercitazione: 'notice',
  reale: 'danger',
  simulazione: 'simulated',
};
