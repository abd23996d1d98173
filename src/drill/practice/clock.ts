// The clock of a simulation, in seconds. It stops in a pause and jumps at a skip. It goes by when each entry was
// recorded, so that correcting a time does not improve a result and setting the device's clock back does not rewind it.
import type { Input } from '../../diary/recorder.ts';
import type { DiaryState } from '../../diary/state.ts';

export type PracticeClock = {
  now: number;
  paused: boolean;
  /** The time of each entry, in the diary's order. */
  times: number[];
};

export const PAUSE: Input = { kind: 'clock', action: 'pause' };
export const RESUME: Input = { kind: 'clock', action: 'resume' };

export function readClock({ entries, closed }: DiaryState, now: number): PracticeClock {
  let [elapsed, last, paused] = [0, entries[0]!.at, false];
  const advance = (to: number): void => {
    if (!paused) elapsed += Math.max(0, to - last);
    last = to;
  };
  const times = entries.map((entry) => {
    if (closed && entry.seq > closed.seq) return elapsed / 1000;
    advance(entry.kind === 'clock' ? (entry.happened ?? entry).at : entry.at);
    if (entry.kind === 'clock') paused = entry.action === 'pause';
    if (entry.kind === 'skip') elapsed += entry.seconds * 1000;
    return elapsed / 1000;
  });
  if (!closed) advance(now);
  return { now: elapsed / 1000, paused, times };
}

/** For a simulation found running when its page opens: the time since its last entry was not played. */
export function pauseSinceLastEntry(state: DiaryState, now: number): Input[] {
  const { at, offset } = state.entries.at(-1)!;
  if (state.closed || readClock(state, now).paused) return [];
  return [at <= now ? { ...PAUSE, happened: { at, offset } } : PAUSE];
}
