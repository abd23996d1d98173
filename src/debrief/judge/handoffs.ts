// Who waited for whom: each link between two steps, with the ticks at its two ends.
import { parseRef } from '../../plan/refs.ts';
import type { StepRef } from '../../plan/types.ts';
import type { Row } from '../types.ts';
import { StepIndex, type End } from './step-index.ts';
import { secondsBetween } from './timeline.ts';

/** No plan sets this. It only decides which waits are pointed out. */
export const SLOW_SECONDS = 60;

export type Link = { from: End; to: End; phase: string; phaseName: string };

/** `seconds` is negative when the receipt is timed before the sending. */
export type Handoff = Link & { sent: Row; received: Row; seconds: number };
/** `reason` is the receiver's own, when it declared the step not done. */
export type MissingReceipt = {
  cause: 'declared' | 'diary-ended' | 'no-tick' | 'other-variant' | 'phase-not-opened';
  reason?: string;
};
export type Unacknowledged = Link & MissingReceipt & { sent: Row };
export type Unsent = Link & { received: Row };

export type Links = {
  handoffs: Handoff[];
  unacknowledged: Unacknowledged[];
  /** Received, but the sender's diary has no tick for it. */
  unsent: Unsent[];
  /** Sent to a post that has no diary here, so nothing can be said of the receipt. */
  unchecked: (Link & { sent: Row })[];
};

/** Each receiving step with its senders. Both ends declare a link, so either diary is enough to know of it. */
function sendersByReceiver(index: StepIndex): Map<StepRef, Set<StepRef>> {
  const links = new Map<StepRef, Set<StepRef>>();
  const add = (to: StepRef, from: StepRef): unknown => links.set(to, (links.get(to) ?? new Set()).add(from));
  for (const { ref, step } of index.steps) for (const from of step.answers ?? []) add(ref, from);
  for (const { ref, step } of index.steps) {
    for (const { ref: to, item } of step.answeredBy ?? []) {
      // Where two revisions disagree on the sub-item, the receiver's link stands, so it is timed once.
      const known = [...(links.get(to) ?? [])].some((from) => from.split('#')[0] === ref);
      if (!known) add(to, item ? `${ref}#${item}` : ref);
    }
  }
  return links;
}

function linkOf(index: StepIndex, from: StepRef, to: StepRef): Link {
  const { list } = (index.at(from)[0] ?? index.at(to)[0])!;
  return { from: index.endOf(from), to: index.endOf(to), phase: list.phase, phaseName: list.phaseName };
}

/** Whether the role opened the step's phase under another revision of the plan, which has no such step. */
function revisedAway(index: StepIndex, ref: StepRef, other: StepRef): boolean {
  const { phase, role } = parseRef(ref);
  const hash = index.at(other)[0]?.list.planHash;
  const lists = index.logsOf(role).flatMap(({ state }) => [...state.checklists.values()]);
  return index.at(ref).length === 0 && lists.some((list) => list.phase === phase && list.planHash !== hash);
}

/** Why a receipt is missing, or undefined if none was due. */
function whyNoReceipt(index: StepIndex, { from, to }: Link, sent: Row): MissingReceipt | undefined {
  const steps = index.at(to.ref);
  const logs = index.logsOf(to.role);
  const declared = steps.find(({ progress }) => progress.status === 'not-done')?.progress.mark;
  if (declared) return { cause: 'declared', reason: declared.reason };
  if (steps.some(({ step, progress }) => step.conditional || progress.status === 'not-applicable'))
    return undefined;
  if (revisedAway(index, to.ref, from.ref)) return undefined;
  if (logs.every((log) => index.rowOf(log, log.state.closed ?? log.state.entries.at(-1)!).at < sent.at))
    return { cause: 'diary-ended' };
  if (steps.length > 0) return { cause: 'no-tick' };
  return logs.some(({ state }) => state.openings.some(({ list }) => list.phase === parseRef(to.ref).phase))
    ? { cause: 'other-variant' }
    : { cause: 'phase-not-opened' };
}

export function linksOf(index: StepIndex): Links {
  const links: Links = { handoffs: [], unacknowledged: [], unsent: [], unchecked: [] };
  for (const [to, senders] of sendersByReceiver(index)) {
    const received = index.received(to);
    const all = [...senders].map((from) => ({ ...linkOf(index, from, to), sent: index.sent(from) }));
    const sendings = all
      .flatMap(({ sent, ...link }) => (sent ? [{ ...link, sent }] : []))
      .sort((a, b) => a.sent.at - b.sent.at);
    const [first] = sendings;
    if (received && first) {
      const timed = sendings.map((each) => ({
        ...each,
        received,
        seconds: secondsBetween(each.sent, received),
      }));
      // With several senders, one that spoke after the receipt is no clock problem if another spoke before.
      const inOrder = timed.filter(({ seconds }) => seconds >= 0);
      links.handoffs.push(...(inOrder.length > 0 ? inOrder : timed.slice(0, 1)));
    } else if (received) {
      const silent = all.every(
        ({ from }) =>
          index.logsOf(from.role).length > 0 &&
          !index.at(from.ref).some(({ step }) => step.conditional) &&
          !revisedAway(index, from.ref, to),
      );
      if (silent) links.unsent.push({ ...all[0]!, received });
    } else if (first && index.logsOf(first.to.role).length === 0) links.unchecked.push(first);
    else if (first) {
      const why = whyNoReceipt(index, first, first.sent);
      if (why) links.unacknowledged.push({ ...first, ...why });
    }
  }
  return links;
}

export const isSlow = ({ seconds }: Handoff): boolean => seconds > SLOW_SECONDS;
export const isClockProblem = ({ seconds }: Handoff): boolean => seconds < 0;
