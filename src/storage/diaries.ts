import { listName } from '../diary/describe.ts';
import { lastVariant, listKey, type DiaryState } from '../diary/state.ts';
import type { Entry, Stamp } from '../diary/types.ts';
import { withDatabase, type StoredSummary, type Summary } from './database.ts';
import { readLocal } from './local.ts';

const stampOf = ({ at, offset }: Stamp): Stamp => ({ at, offset });

/** The summary of `state`, or of what it will be once `next` is applied. */
export function summarise(slot: string, state: DiaryState, next?: Entry): StoredSummary {
  const last = next ?? state.entries.at(-1)!;
  const moved =
    next?.kind === 'checklist' && (next.snapshot ?? state.checklists.get(listKey(next.phase, next.variant)));
  const list = moved || state.current;
  return {
    slot,
    header: state.header,
    opened: stampOf(state.entries[0]!),
    updated: stampOf(last),
    count: last.seq,
    operator: last.kind === 'handover' ? last.to : last.operator,
    phase: list?.phase ?? null,
    variant: list?.variant ?? lastVariant(state),
    listName: list ? listName(list) : '',
    closed: !!state.closed || last.kind === 'close',
  };
}

/** Kept apart from the summary, which every entry rewrites unread. If it is lost, the diary only looks unexported. */
export const exportedCount = (slot: string): number => readLocal(`${slot}:exported`) ?? 0;

export const withExports = (summary: StoredSummary): Summary => ({
  ...summary,
  exported: exportedCount(summary.slot),
});

/** The device's diaries, the latest first. */
export async function listDiaries(): Promise<Summary[]> {
  const all = await withDatabase((database) => database.getAll('diaries'));
  return all.map(withExports).sort((a, b) => b.updated.at - a.updated.at);
}
