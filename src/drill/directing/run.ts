// How an exercise went, from its director's entries. The console and the debrief both read it from here.
import { isRetracted, timeOf, type DiaryState } from '../../diary/state.ts';
import type { Script, ScriptedInject } from '../../diary/staff.ts';
import type { Entry, EntryOf } from '../../diary/types.ts';

/** An entry in force, and when it happened. */
export type Move = { entry: Entry; at: number };

/** `to` is missing while the pause lasts. */
export type Pause<M> = { from: M; to?: M };

export type RunInject<M> = {
  inject: ScriptedInject;
  /** Its place in the script, from 1. An added inject follows the scripted ones. */
  number: number;
  added?: M;
  status: 'waiting' | 'delivered' | 'skipped';
  /** The entry that delivered or skipped it. */
  settled?: M;
  /** For a timed inject, its second on the exercise clock after any shifts. */
  due?: number;
};

export type Run<M extends Move = Move> = {
  script?: Script;
  start?: M;
  pauses: Pause<M>[];
  injects: RunInject<M>[];
};

export const currentPause = <M extends Move>({ pauses }: Run<M>): Pause<M> | undefined =>
  pauses.find(({ to }) => !to);

/** The one thing that can be done to the clock. */
export function nextClockAction<M extends Move>(run: Run<M>): EntryOf<'clock'>['action'] {
  if (!run.start) return 'start';
  return currentPause(run) ? 'resume' : 'pause';
}

function addInject<M extends Move>({ injects }: Run<M>, inject: ScriptedInject, added?: M): void {
  const due = inject.trigger.kind === 'time' ? inject.trigger.at : undefined;
  injects.push({ inject, number: injects.length + 1, added, status: 'waiting', due });
}

/** A move that makes no sense, such as a resumption whose pause was withdrawn, changes nothing. */
function applyMove<M extends Move>(run: Run<M>, move: M): void {
  const { entry } = move;
  if (entry.kind === 'script' && !run.script) {
    run.script = entry.script;
    for (const inject of entry.script.injects) addInject(run, inject);
  } else if (entry.kind === 'unscripted') {
    addInject(run, entry.inject, move);
  } else if (entry.kind === 'inject') {
    const found = run.injects.find(({ inject }) => inject.id === entry.inject);
    if (found && !found.settled) [found.status, found.settled] = [entry.status, move];
  } else if (entry.kind === 'shift') {
    for (const each of run.injects) if (!each.settled && each.due !== undefined) each.due += entry.seconds;
  } else if (entry.kind === 'clock') {
    const pause = currentPause(run);
    if (entry.action === 'start') run.start ??= move;
    else if (entry.action === 'pause' && !pause) run.pauses.push({ from: move });
    else if (entry.action === 'resume' && pause) pause.to = move;
  }
}

/** `moves` are in the diary's order. */
export function runOf<M extends Move>(moves: M[]): Run<M> {
  const run: Run<M> = { pauses: [], injects: [] };
  for (const move of moves) applyMove(run, move);
  return run;
}

export const runOfDiary = (state: DiaryState): Run =>
  runOf(
    state.entries
      .filter((entry) => !isRetracted(state, entry))
      .map((entry) => ({ entry, at: timeOf(state, entry).at })),
  );

/** Instants count as they are shown, in whole seconds, so that a reader's own subtraction agrees. */
const second = (at: number): number => Math.floor(at / 1000);

/** The seconds of pause between two instants, the earlier first. */
export function pausedSeconds(pauses: Pause<Move>[], from: number, to: number): number {
  let [total, counted] = [0, second(from)];
  // Corrected times may make two pauses overlap.
  for (const pause of pauses.toSorted((a, b) => a.from.at - b.from.at)) {
    const [begin, end] = [Math.max(counted, second(pause.from.at)), second(Math.min(to, pause.to?.at ?? to))];
    if (end > begin) [total, counted] = [total + end - begin, end];
  }
  return total;
}

/** The time between two instants with the pauses taken out. It is negative if `to` comes first. */
export const runningSeconds = (pauses: Pause<Move>[], from: number, to: number): number =>
  to < from
    ? 0 - runningSeconds(pauses, to, from)
    : second(to) - second(from) - pausedSeconds(pauses, from, to);

/** What the exercise clock reads at an instant. Nothing counts ticks, so a sleeping device loses no time. */
export const clockAt = ({ start, pauses }: Run, at: number): number =>
  start ? Math.max(0, runningSeconds(pauses, start.at, at)) : 0;
