import { formatDuration } from '../../base/time.ts';
import type { Target } from '../../plan/types.ts';

export const targetText = ({ text, within, aim, source }: Target & { text: string }): string =>
  `${text}: entro ${formatDuration(within)}${aim ? `, obiettivo ${formatDuration(aim)}` : ''}. Fonte: ${source}`;
