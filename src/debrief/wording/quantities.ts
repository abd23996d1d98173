import { formatDuration } from '../../base/time.ts';
import { formatNumber } from '../../base/typed-values.ts';

export const counted = (count: number, one: string, many: string): string =>
  `${formatNumber(count)} ${count === 1 ? one : many}`;

/** +47 s, −1 min 5 s */
export const signed = (seconds: number): string =>
  seconds === 0 ? '0 s' : `${seconds < 0 ? '−' : '+'}${formatDuration(Math.abs(seconds))}`;
