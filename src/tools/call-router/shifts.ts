import { isRetracted, timeOf, type DiaryState } from '../../diary/state.ts';
import { formatMinute } from '../../forms/blocks.ts';
import { isCounted, type Row } from '../../forms/rows.ts';

export type Period = { title: string; rows: Row[] };

/** The whole diary, then each shift if it has been handed over. A sheet belongs to the shift that first recorded it. */
export function periodsOf(state: DiaryState, all: Row[]): Period[] {
  const rows = all.filter(isCounted);
  const handovers = state.entries.filter((entry) => entry.kind === 'handover' && !isRetracted(state, entry));
  const starts = handovers.length > 0 ? [state.entries[0]!, ...handovers] : [];
  const shifts = starts.map((start, index): Period => {
    const end = starts[index + 1]?.seq ?? Infinity;
    return {
      title: `Turno ${index + 1}, dal ${formatMinute(state, timeOf(state, start))}`,
      rows: rows.filter(({ entries: [first] }) => first!.seq > start.seq && first!.seq < end),
    };
  });
  return [{ title: 'Tutto il diario', rows }, ...shifts];
}
