import { defaultVariant } from '../plan/checklists.ts';
import type { Named, PlanData } from '../plan/types.ts';
import { randomId } from './chain.ts';
import { MODE_NAMES } from './describe.ts';
import type { Input } from './recorder.ts';
import { lastVariant, listKey, phaseStart, timeOf, type DiaryState } from './state.ts';
import { formatDate } from '../base/time.ts';
import type { Body, Header, Mode, Snapshot, Stamp } from './types.ts';

/** What an event is called until someone names it. */
export const defaultEventName = (mode: Mode, opened: Stamp): string =>
  `${MODE_NAMES[mode]} del ${formatDate(opened)}`;

/** The event of a new diary: the drill that the device has joined, or else one of its own. */
export function eventFor(
  mode: Mode,
  typedName: string,
  drill: Named | undefined,
  now: Stamp,
): Header['event'] {
  return drill && mode === 'esercitazione'
    ? { id: drill.id, name: drill.name, shared: true }
    : { id: randomId(), name: typedName.trim() || defaultEventName(mode, now), shared: false };
}

export function headerFor(plan: PlanData, role: string, rest: Pick<Header, 'id' | 'mode' | 'event'>): Header {
  const { id, title, version, hash } = plan;
  return {
    ...rest,
    plan: { id, title, version, hash, roles: plan.roles.map((each) => ({ id: each.id, name: each.short })) },
    role: { id: role, name: plan.roles.find((each) => each.id === role)?.name ?? role },
  };
}

/** A role's checklist, ready to be carried by a diary. `variant` is ignored where the phase has none. */
export function snapshotOf(
  plan: PlanData,
  role: string,
  phase: string,
  variant: string | null,
): Snapshot | undefined {
  const lists = plan.checklists.filter(
    (each) => each.phase === phase && [null, variant].includes(each.variant),
  );
  const found = lists.find((each) => each.role === role);
  const about = plan.phases.find(({ id }) => id === phase);
  if (!found || !about) return undefined;
  const { notes, steps, ...list } = found;
  return {
    ...list,
    steps: steps.map(({ details, ...step }) => step),
    phaseName: about.name,
    tone: about.tone,
    variantName: plan.variants.find(({ id }) => id === list.variant)?.name ?? null,
    planVersion: plan.version,
    planHash: plan.hash,
    peers: lists.filter(({ involved }) => involved).map((each) => each.role),
  };
}

/** The entry that moves a diary to a checklist. The text travels only if `state` does not carry it yet. */
export function moveTo(snapshot: Snapshot, state?: DiaryState): Body {
  const { phase, variant } = snapshot;
  return {
    kind: 'checklist',
    phase,
    variant,
    ...(!state?.checklists.has(listKey(phase, variant)) && { snapshot }),
  };
}

/** The checklists that a diary can move to. One that it carries wins over the plan's present wording. */
export function reachableLists(state: DiaryState, plan: PlanData | null): Snapshot[] {
  const role = state.header.role.id;
  const offered = (plan?.checklists ?? [])
    .filter((list) => list.role === role)
    .map(
      ({ phase, variant }) => [listKey(phase, variant), snapshotOf(plan!, role, phase, variant)!] as const,
    );
  return [...new Map([...offered, ...state.checklists]).values()];
}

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
