// Who waited for whom: each link between two steps, with the ticks at its two ends.
import { parseRef, withoutItem } from '../../plan/refs.ts';
import type { StepRef } from '../../plan/types.ts';
import type { Doubt, Log, Row, RowOf } from '../types.ts';
import { isDueInAll } from './cases.ts';
import { doubtIfMaybeOtherEvent, doubtIfOpen, doubtsAmong, doubtsBetween, doubtsOfTiming } from './doubts.ts';
import { StepIndex, type End } from './step-index.ts';
import { secondsBetween } from './timeline.ts';

/** No plan sets this. It only decides which waits are pointed out. */
export const SLOW_SECONDS = 60;

export type Link = { from: End; to: End; phase: string; phaseName: string };

/** `seconds` is negative when the receipt is timed before the sending. */
export type Handoff = Link & {
  sent: Row;
  received: Row;
  seconds: number;
  /** How many of those seconds the exercise was paused. */
  paused?: number;
  doubts: Doubt[];
};
/** `reason` is the receiver's own, when it declared the step not done. */
export type MissingReceipt = {
  cause: 'declared' | 'diary-ended' | 'diary-maybe-ended' | 'no-tick' | 'other-variant' | 'phase-not-opened';
  reason?: string;
};
export type Unacknowledged = Link & MissingReceipt & { sent: Row; receiver: Log; doubts: Doubt[] };
export type Unsent = Link & { received: Row; doubts: Doubt[] };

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
      const known = [...(links.get(to) ?? [])].some((from) => withoutItem(from) === ref);
      if (!known) add(to, item ? `${ref}#${item}` : ref);
    }
  }
  return links;
}

function linkOf(index: StepIndex, from: StepRef, to: StepRef): Link {
  const { list } = (index.at(from)[0] ?? index.at(to)[0])!;
  return { from: index.endOf(from), to: index.endOf(to), phase: list.phase, phaseName: list.phaseName };
}

/** Whether these diaries opened the step's phase under another revision of the plan, which has no such step. */
function revisedAway(index: StepIndex, logs: Log[], ref: StepRef, other: StepRef): boolean {
  const { phase } = parseRef(ref);
  const hash = index.at(other)[0]?.list.planHash;
  return (
    !index.at(ref).some(({ log }) => logs.includes(log)) &&
    logs.some(({ state }) =>
      state.openings.some(({ list }) => list.phase === phase && list.planHash !== hash),
    )
  );
}

type Sending = Link & { sent: Row; doubts: Doubt[] };

/** Why a post's receipt is missing, or undefined if none was due. */
function whyNoReceipt(
  index: StepIndex,
  { from, to, sent }: Sending,
  post: string,
): MissingReceipt | undefined {
  const [steps, logs] = [index.at(to.ref, post), index.logsOfPost(post)];
  const declared = steps.find(({ progress }) => progress.status === 'not-done')?.progress.mark;
  if (declared) return { cause: 'declared', reason: declared.reason };
  if (!isDueInAll(steps) || steps.some(({ progress }) => progress.status === 'not-applicable'))
    return undefined;
  if (revisedAway(index, logs, to.ref, from.ref)) return undefined;
  const ends = logs.map((log) => index.rowOf(log, log.state.closed ?? log.state.entries.at(-1)!));
  if (ends.every(({ at }) => at < sent.at)) {
    const sure = ends.every((end) => doubtsBetween(end, sent, index.rowOf).length === 0);
    return { cause: sure ? 'diary-ended' : 'diary-maybe-ended' };
  }
  if (steps.length > 0) return { cause: 'no-tick' };
  return logs.some(({ state }) => state.openings.some(({ list }) => list.phase === parseRef(to.ref).phase))
    ? { cause: 'other-variant' }
    : { cause: 'phase-not-opened' };
}

function sendingsOf(index: StepIndex, link: Link): Sending[] {
  const rows = index.sendings(link.from.ref);
  return rows.map((sent) => ({ ...link, sent, doubts: index.doubtsOfSending(link.from.ref, sent, rows) }));
}

function handoffsTo(received: Row, sendings: Sending[], rowOf: RowOf): Handoff[] {
  const timed = sendings.map((each) => ({
    ...each,
    received,
    seconds: secondsBetween(each.sent, received),
    doubts: doubtsAmong(...doubtsOfTiming(each.sent, received, rowOf), ...each.doubts),
  }));
  // With several senders, one that spoke after the receipt is no clock problem if another spoke before.
  const inOrder = timed.filter(({ seconds }) => seconds >= 0);
  return inOrder.length > 0 ? inOrder : timed.slice(0, 1);
}

/** A receipt that no sender ticked, if every sender has a diary here and had to tick. */
function unsentOf(index: StepIndex, links: Link[], received: Row): Unsent[] {
  const logsOf = ({ from }: Link): Log[] => index.logs.filter(({ role }) => role === from.role);
  const due = links.every(
    (link) =>
      logsOf(link).length > 0 &&
      isDueInAll(index.at(link.from.ref)) &&
      !revisedAway(index, logsOf(link), link.from.ref, link.to.ref),
  );
  const senders = links.flatMap(logsOf);
  const doubts = doubtsAmong(doubtIfOpen(senders), doubtIfMaybeOtherEvent(received.log, ...senders));
  return due ? [{ ...links[0]!, received, doubts }] : [];
}

function unacknowledgedOf(index: StepIndex, sending: Sending, post: string): Unacknowledged[] {
  const why = whyNoReceipt(index, sending, post);
  const logs = index.logsOfPost(post);
  const doubts = doubtsAmong(
    why?.cause !== 'declared' && doubtIfOpen(logs),
    doubtIfMaybeOtherEvent(sending.sent.log, ...logs),
  );
  return why ? [{ ...sending, ...why, receiver: logs[0]!, doubts }] : [];
}

/** Every post of a receiving role answers for itself. */
export function linksOf(index: StepIndex): Links {
  const found: Links = { handoffs: [], unacknowledged: [], unsent: [], unchecked: [] };
  for (const [to, senders] of sendersByReceiver(index)) {
    const links = [...senders].map((from) => linkOf(index, from, to));
    const sendings = links.flatMap((link) => sendingsOf(index, link)).sort((a, b) => a.sent.at - b.sent.at);
    const [first] = sendings;
    const posts = index.postsOf(parseRef(to).role);
    if (first && posts.length === 0) found.unchecked.push(first);
    for (const post of posts) {
      const received = index.received(to, post);
      if (received && first) found.handoffs.push(...handoffsTo(received, sendings, index.rowOf));
      else if (received) found.unsent.push(...unsentOf(index, links, received));
      else if (first) found.unacknowledged.push(...unacknowledgedOf(index, first, post));
    }
  }
  return found;
}

export const isSlow = ({ seconds }: Handoff): boolean => seconds > SLOW_SECONDS;
export const isClockProblem = ({ seconds }: Handoff): boolean => seconds < 0;
