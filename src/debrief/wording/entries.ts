import { describe, routeText, type Description } from '../../diary/describe.ts';
import { routeOf, textOf } from '../../diary/state.ts';
import { isWithdrawn } from '../judge/timeline.ts';
import type { Row } from '../types.ts';

/** The diary's own words, then what is now in force where it was corrected, and what was added to it. */
export function describeRow({ log: { state }, entry }: Row): Omit<Description, 'additions'> {
  const { additions, lines, ...description } = describe(state, entry);
  const changes = state.corrections.get(entry.seq)?.map(({ change }) => change) ?? [];
  if ('text' in entry && changes.includes('text'))
    lines.push(`Testo dopo la correzione: ${textOf(state, entry)}`);
  if (entry.kind === 'message' && changes.includes('route'))
    lines.push(
      `Dopo la correzione: ${routeText(routeOf(state, entry)) || 'nessun mittente, destinatario o canale'}`,
    );
  return { ...description, lines: [...lines, ...additions] };
}

/** A row on one line. What must not be taken at face value says so first. */
export function rowText(row: Row): string {
  const { label, text, lines, remarks } = describeRow(row);
  const marks = `${row.log.unverified ? '[NON VERIFICATO] ' : ''}${isWithdrawn(row) ? '[ANNULLATA] ' : ''}`;
  return [`${marks}${label}: ${text}`, ...lines, ...remarks].join(' | ');
}
