/** UTC milliseconds, and the zone's offset in minutes east of UTC at that instant. */
export type Stamp = { at: number; offset: number };

// A stamp is always shown in its own offset, never in the reader's zone, so every output agrees.

export const DAY_MS = 86_400_000;

/** The day on the stamp's own calendar, in days since 1970. */
export const dayOf = ({ at, offset }: Stamp): number => Math.floor((at + offset * 60_000) / DAY_MS);

export const pad = (value: number): string => String(value).padStart(2, '0');
const wallClock = ({ at, offset }: Stamp): string => new Date(at + offset * 60_000).toISOString();

/** The stamp of an instant in the device's zone. */
export const stampAt = (at: number): Stamp => ({ at, offset: 0 - new Date(at).getTimezoneOffset() });

/** 09:05:07 */
export const formatTime = (stamp: Stamp): string => wallClock(stamp).slice(11, 19);

/** 20/12/2026 */
export const formatDate = (stamp: Stamp): string =>
  wallClock(stamp).slice(0, 10).split('-').reverse().join('/');

/** 09:05 */
export const formatHourAndMinute = (stamp: Stamp): string => formatTime(stamp).slice(0, 5);

/** 20/12/2026 09:05 */
export const formatDateAndMinute = (stamp: Stamp): string =>
  `${formatDate(stamp)} ${formatHourAndMinute(stamp)}`;

/** 2026-12-20-0905 */
export const formatForFileName = (stamp: Stamp): string =>
  wallClock(stamp).slice(0, 16).replace('T', '-').replace(':', '');

const signedOffset = (offset: number): string =>
  `${offset < 0 ? '-' : '+'}${pad(Math.floor(Math.abs(offset) / 60))}:${pad(Math.abs(offset) % 60)}`;

/** UTC+1, UTC+5:30 */
export const formatZone = ({ offset }: Stamp): string =>
  `UTC${signedOffset(offset).replace(/(\D)0/, '$1').replace(':00', '')}`;

/** 20/12/2026 09:05:07 UTC+1 */
export const formatStamp = (stamp: Stamp): string =>
  `${formatDate(stamp)} ${formatTime(stamp)} ${formatZone(stamp)}`;

/** The time alone, with the date or zone only where they differ from `context`. */
export function formatNear(stamp: Stamp, context: Stamp): string {
  if (stamp.offset !== context.offset) return formatStamp(stamp);
  return formatDate(stamp) === formatDate(context)
    ? formatTime(stamp)
    : `${formatDate(stamp)} ${formatTime(stamp)}`;
}

/** 2026-12-20T09:05:07.000+01:00 */
export const formatIso = (stamp: Stamp): string => wallClock(stamp).slice(0, -1) + signedOffset(stamp.offset);

/** 14 s, 3 min 5 s, 2 h 10 min */
export function formatDuration(seconds: number): string {
  const total = Math.round(Math.abs(seconds));
  const units: [number, string][] = [
    [Math.floor(total / 3600), 'h'],
    [Math.floor(total / 60) % 60, 'min'],
    [total % 60, 's'],
  ];
  const text = units
    .filter(([count]) => count > 0)
    .map((unit) => unit.join(' '))
    .join(' ');
  return text ? `${seconds < 0 ? '-' : ''}${text}` : '0 s';
}

/** 0:03:07, for a running clock. */
export function formatElapsed(milliseconds: number): string {
  const total = Math.max(0, Math.floor(milliseconds / 1000));
  return `${Math.floor(total / 3600)}:${pad(Math.floor(total / 60) % 60)}:${pad(total % 60)}`;
}
