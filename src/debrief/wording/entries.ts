import { describe, type Description } from '../../diary/describe.ts';
import { textOf } from '../../diary/state.ts';
import { isWithdrawn } from '../judge/timeline.ts';
import type { Row } from '../types.ts';

/** The diary's own words, with the text now in force where it was corrected. */
export function describeRow({ log: { state }, entry }: Row): Description {
  const description = describe(state, entry);
  if ('text' in entry && state.corrections.get(entry.seq)?.some(({ change }) => change === 'text'))
    description.lines.push(`Testo dopo la correzione: ${textOf(state, entry)}`);
  return description;
}

/** A row on one line. What must not be taken at face value says so first. */
export function rowText(row: Row): string {
  const { label, text, lines, remarks } = describeRow(row);
  const marks = `${row.log.unverified ? '[NON VERIFICATO] ' : ''}${isWithdrawn(row) ? '[ANNULLATA] ' : ''}`;
  return [`${marks}${label}: ${text}`, ...lines, ...remarks].join(' | ');
}
