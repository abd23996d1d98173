import { listName } from '../diary/describe.ts';
import { lastVariant, stateAfter, type DiaryState } from '../diary/state.ts';
import type { Entry, Stamp } from '../diary/types.ts';
import type { StoredSummary } from './database.ts';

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
