import { formatNumber } from './typed-values.ts';

/** "812 byte", "61 kB", "3,4 MB". As in the limits, a kB is 1,024 bytes. */
export function formatSize(bytes: number): string {
  if (bytes < 1024) return `${formatNumber(bytes)} byte`;
  if (bytes < 1024 ** 2) return `${formatNumber(Math.round(bytes / 1024))} kB`;
  // Rounded up, so that a size just past a limit does not read as the limit itself.
  return `${formatNumber(Math.ceil((10 * bytes) / 1024 ** 2) / 10)} MB`;
}
