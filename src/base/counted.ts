import { formatNumber } from './typed-values.ts';

/** "1 punto", "5.000 punti". */
export const counted = (count: number, one: string, many: string): string =>
  `${formatNumber(count)} ${count === 1 ? one : many}`;
