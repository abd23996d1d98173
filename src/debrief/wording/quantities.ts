import { formatDuration } from '../../base/time.ts';

/** +47 s, −1 min 5 s */
export const signed = (seconds: number): string =>
  seconds === 0 ? '0 s' : `${seconds < 0 ? '−' : '+'}${formatDuration(Math.abs(seconds))}`;
