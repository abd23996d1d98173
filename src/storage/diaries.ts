import { listName } from '../diary/describe.ts';
import { lastVariant, stateAfter, type DiaryState } from '../diary/state.ts';
import type { Entry, Stamp } from '../diary/types.ts';
import { withDatabase, type StoredSummary, type Summary } from './database.ts';
import { readLocal } from './local.ts';

const stampOf = ({ at, offset }: Stamp): Stamp => ({ at, offset });

/** The summary of `state`, or of what it will be once `next` is applied. */
export function summarise(slot: string, state: DiaryState, next?: Entry): StoredSummary {
  const last = next ?? state.entries.at(-1)!;
  const after = next ? stateAfter(state, next) : state;
  const list = after.current;
  return {
    slot,
    header: after.header,
    opened: stampOf(state.entries[0]!),
    updated: stampOf(last),
    count: last.seq,
    operator: after.operator,
    phase: list?.phase ?? null,
    variant: lastVariant(after),
    listName: list ? listName(list) : '',
    closed: !!after.closed,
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
