import { counted } from '../../base/counted.ts';
import { formatDateAndMinute, formatForFileName } from '../../base/time.ts';
import type { Header } from '../../diary/types.ts';
import type { Debrief } from '../analyse.ts';
import type { DebriefEvent } from '../files/events.ts';

/** The header that speaks for the event. The debrief must have a diary. */
export const headerOfDebrief = ({ event, logs }: Debrief): Header => event?.header ?? logs[0]!.state.header;

const nameOf = ({ event }: Header): string => event.name.trim() || 'Evento senza nome';

export const eventName = (debrief: Debrief): string => nameOf(headerOfDebrief(debrief));

/** Tells an event from the others among the files. */
export const eventTitle = ({ header, start, diaries }: DebriefEvent): string =>
  `${formatDateAndMinute(start)} · ${nameOf(header)} (${counted(diaries.size, 'diario', 'diari')})`;

/** `debriefing-2026-05-12-1000-esercitazione`. Nothing that people typed goes in, because it could name a person. */
export function fileStem(debrief: Debrief): string {
  const start = formatForFileName(debrief.timeline[0]!);
  return `debriefing-${start}-${headerOfDebrief(debrief).mode}`;
}
