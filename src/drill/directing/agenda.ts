// Sorts a run's injects by what the director has to do about them now.
import { clockAt, type Move, type Run, type RunInject } from './run.ts';

/** `inSeconds` counts down to its time, or to the deadline to watch. It is negative once that has passed. */
export type AgendaItem = RunInject<Move> & { inSeconds?: number };

export type Agenda = {
  /** Timed, and their time has come. */
  due: AgendaItem[];
  /** They hang on a step that a delivered inject has asked for. The console sees no ticks, so the director decides. */
  watch: AgendaItem[];
  next: AgendaItem[];
  byHand: AgendaItem[];
  /** They hang on a step that nothing has asked for yet. */
  later: AgendaItem[];
  /** Latest first. */
  settled: AgendaItem[];
};

function place(run: Run, item: RunInject<Move>, clock: number): [keyof Agenda, inSeconds?: number] {
  const { trigger } = item.inject;
  if (item.settled) return ['settled'];
  if (trigger.kind === 'hand') return ['byHand'];
  if (trigger.kind === 'time') return [run.start && item.due! <= clock ? 'due' : 'next', item.due! - clock];
  const asking = run.injects.filter(
    ({ status, inject }) =>
      status === 'delivered' && inject.expects.some(({ step }) => step === trigger.step),
  );
  if (asking.length === 0) return ['later'];
  const deadlines = asking.flatMap(({ inject: { within }, settled }) =>
    trigger.kind === 'late' && within !== undefined ? [clockAt(run, settled!.at) + within] : [],
  );
  return ['watch', deadlines.length > 0 ? Math.min(...deadlines) - clock : undefined];
}

const urgencyOf = ({ inSeconds }: AgendaItem): number =>
  inSeconds === undefined ? 1 : inSeconds > 0 ? 2 : 0;

export function agendaOf(run: Run, now: number): Agenda {
  const agenda: Agenda = { due: [], watch: [], next: [], byHand: [], later: [], settled: [] };
  const clock = clockAt(run, now);
  for (const item of run.injects) {
    const [group, inSeconds] = place(run, item, clock);
    agenda[group].push({ ...item, inSeconds });
  }
  for (const timed of [agenda.due, agenda.next]) timed.sort((a, b) => a.due! - b.due!);
  // A missed deadline comes first, and one that still runs last.
  agenda.watch.sort((a, b) => urgencyOf(a) - urgencyOf(b));
  agenda.settled.sort((a, b) => b.settled!.entry.seq - a.settled!.entry.seq);
  return agenda;
}
