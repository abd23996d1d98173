import type { Named, PlanData } from '../plan/types.ts';
import { randomId } from './chain.ts';
import { MODE_NAMES } from './describe.ts';
import { listKey, type DiaryState } from './state.ts';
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
