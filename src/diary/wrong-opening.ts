// The ways out of a phase, or of a whole diary, that was opened by mistake.
import { defaultVariant } from '../plan/checklists.ts';
import type { PlanData } from '../plan/types.ts';
import { randomId } from './chain.ts';
import { headerFor, moveTo, snapshotOf } from './opening.ts';
import type { Input } from './recorder.ts';
import { lastVariant, phaseStart, timeOf, type DiaryState } from './state.ts';
import type { Header, Snapshot, Stamp } from './types.ts';

/** The entries that make up the post's stay in its present phase: one for each variant that it chose. */
export function presentStay({ openings, current }: DiaryState): number[] {
  const start = openings.findLastIndex(({ list }) => list.phase !== current?.phase) + 1;
  return openings.slice(start).map(({ seq }) => seq);
}

/**
 * The entries that leave a phase opened by mistake for `right`. If the post came from `right`, withdrawing
 * is enough, and its clocks there go on. Any other phase was the one meant, and began then.
 */
export function leaveMistakenPhase(state: DiaryState, right: Snapshot, happened?: Stamp): Input[] {
  const stay = presentStay(state);
  const before = state.openings.at(-stay.length - 1)?.list;
  const isReturn = before?.phase === right.phase && before.variant === right.variant;
  const began = before?.phase === right.phase ? undefined : timeOf(state, state.entries[stay[0]! - 1]!);
  return [
    ...(isReturn ? [] : [{ ...moveTo(right, state), happened: happened ?? began }]),
    ...stay.map((amends): Input => ({
      kind: 'correction',
      amends,
      change: 'retract',
      reason: 'Fase aperta per errore',
    })),
  ];
}

/**
 * The diary that takes over from one opened for the wrong role: the same event, and the same phase if the
 * role has it. `inputs` follow its opening, and keep the time at which that phase began.
 */
export function diaryForRole(
  state: DiaryState,
  plan: PlanData,
  role: string,
): { header: Header; snapshot: Snapshot; inputs: Input[] } {
  const { mode, event } = state.header;
  const variant = lastVariant(state) ?? defaultVariant(plan);
  const samePhase = state.current && snapshotOf(plan, role, state.current.phase, variant);
  const first = plan.checklists.find((list) => list.role === role)!;
  const header = headerFor(plan, role, { id: randomId(), mode, event });
  if (!samePhase)
    return { header, snapshot: snapshotOf(plan, role, first.phase, first.variant)!, inputs: [] };
  const time = timeOf(state, phaseStart(state, samePhase.phase)!);
  const reason = `Fase aperta per errore nel diario di ${state.header.role.name}`;
  return {
    header,
    snapshot: samePhase,
    inputs: [{ kind: 'correction', amends: 2, change: 'time', time, reason }],
  };
}
