import { MARKS } from './form-entry.ts';
import { STAFF_KINDS } from './staff.ts';
import type { Diary, Entry } from './types.ts';

export const LATEST_VERSION = 2;

const VERSION_1_RETRACTABLE: (Entry['kind'] | undefined)[] = ['message', 'note', 'value', 'step', 'zero'];

function needsVersion2(entry: Entry, entries: Entry[]): boolean {
  if (entry.kind === 'open') return entry.header.mode === 'simulazione' || !!entry.header.staff;
  if (STAFF_KINDS.some((kind) => kind === entry.kind)) return true;
  if (entry.kind === 'skip' || entry.kind === 'choice') return true;
  if (entry.kind === 'case' || entry.kind === 'file') return true;
  if (entry.kind === 'form')
    return !!entry.values[MARKS.version] || !!entry.definition?.fields.some(({ type }) => type === 'photo');
  // A version 1 reader would not see which steps a choice made due, and would excuse their omission.
  if (entry.kind === 'checklist') return !!entry.snapshot?.steps.some(({ when }) => when);
  if (entry.kind === 'close') return !!entry.mistaken;
  if (entry.kind !== 'correction') return entry.kind === 'detail';
  if (entry.change === 'time') return false;
  const isOldChange = entry.change === 'text' || entry.change === 'retract';
  return !isOldChange || !VERSION_1_RETRACTABLE.includes(entries[entry.amends - 1]?.kind);
}

/**
 * The oldest format version whose readers understand all of these entries. A diary declares no more
 * than that, so a laptop that has been offline since an earlier release still reads most diaries.
 */
export const versionFor = (entries: Entry[]): Diary['version'] =>
  entries.some((entry) => needsVersion2(entry, entries)) ? 2 : 1;
