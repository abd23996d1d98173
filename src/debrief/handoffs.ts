// Who waited for whom: each link between two steps, with the ticks at its two ends.
import { parseRef } from '../plan/refs.ts';
import type { StepRef } from '../plan/types.ts';
import type { Ticks } from './ticks.ts';
import { secondsBetween } from './timeline.ts';
import type { Row } from './types.ts';

/** No plan sets this. It only decides which waits are pointed out. */
export const SLOW_SECONDS = 60;

export type End = { ref: StepRef; role: string; name: string; text: string };
export type Link = { from: End; to: End; phase: string; phaseName: string };

/** `seconds` is negative when the receipt is timed before the sending. */
export type Handoff = Link & { sent: Row; received: Row; seconds: number };
export type Unacknowledged = Link & { sent: Row; why: string };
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
function sendersByReceiver(ticks: Ticks): Map<StepRef, Set<StepRef>> {
  const links = new Map<StepRef, Set<StepRef>>();
  const add = (to: StepRef, from: StepRef): unknown => links.set(to, (links.get(to) ?? new Set()).add(from));
  for (const { ref, step } of ticks.steps) for (const from of step.answers ?? []) add(ref, from);
  for (const { ref, step } of ticks.steps) {
    for (const { ref: to, item } of step.answeredBy ?? []) {
      // Where two revisions disagree on the sub-item, the receiver's link stands, so it is timed once.
      const known = [...(links.get(to) ?? [])].some((from) => from.split('#')[0] === ref);
      if (!known) add(to, item ? `${ref}#${item}` : ref);
    }
  }
  return links;
}

function linkOf(ticks: Ticks, from: StepRef, to: StepRef): Link {
  const end = (ref: StepRef): End => {
    const { role, step } = parseRef(ref);
    return { ref, role, name: ticks.roleName(role), text: ticks.at(ref)[0]?.step.text ?? step };
  };
  const { list } = (ticks.at(from)[0] ?? ticks.at(to)[0])!;
  return { from: end(from), to: end(to), phase: list.phase, phaseName: list.phaseName };
}

/** Whether the role opened the step's phase under another revision of the plan, which has no such step. */
function revisedAway(ticks: Ticks, ref: StepRef, other: StepRef): boolean {
  const { phase, role } = parseRef(ref);
  const hash = ticks.at(other)[0]?.list.planHash;
  const lists = ticks.logsOf(role).flatMap(({ state }) => [...state.checklists.values()]);
  return ticks.at(ref).length === 0 && lists.some((list) => list.phase === phase && list.planHash !== hash);
}

/** Why a receipt is missing, or undefined if none was due. */
function silence(ticks: Ticks, { from, to }: Link, sent: Row): string | undefined {
  const steps = ticks.at(to.ref);
  const logs = ticks.logsOf(to.role);
  const declared = steps.find(({ progress }) => progress.status === 'not-done')?.progress.mark;
  if (declared) return `Dichiarato non eseguito: ${declared.reason}`;
  if (steps.some(({ step, progress }) => step.conditional || progress.status === 'not-applicable'))
    return undefined;
  if (revisedAway(ticks, to.ref, from.ref)) return undefined;
  if (logs.every((log) => ticks.rowOf(log, log.state.closed ?? log.state.entries.at(-1)!).at < sent.at))
    return "Nessuna conferma: il suo diario finisce prima dell'invio.";
  if (steps.length > 0) return 'Nessuna conferma nel suo diario.';
  return logs.some(({ state }) => state.openings.some(({ list }) => list.phase === parseRef(to.ref).phase))
    ? 'Nessuna conferma: ha seguito una variante che non ha questo passo.'
    : 'Nessuna conferma: non ha mai aperto questa fase.';
}

export function linksOf(ticks: Ticks): Links {
  const links: Links = { handoffs: [], unacknowledged: [], unsent: [], unchecked: [] };
  for (const [to, senders] of sendersByReceiver(ticks)) {
    const received = ticks.received(to);
    const all = [...senders].map((from) => ({ ...linkOf(ticks, from, to), sent: ticks.sent(from) }));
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
          ticks.logsOf(from.role).length > 0 &&
          !ticks.at(from.ref).some(({ step }) => step.conditional) &&
          !revisedAway(ticks, from.ref, to),
      );
      if (silent) links.unsent.push({ ...all[0]!, received });
    } else if (first && ticks.logsOf(first.to.role).length === 0) links.unchecked.push(first);
    else if (first) {
      const why = silence(ticks, first, first.sent);
      if (why) links.unacknowledged.push({ ...first, why });
    }
  }
  return links;
}

export const isSlow = ({ seconds }: Handoff): boolean => seconds > SLOW_SECONDS;
export const isClockProblem = ({ seconds }: Handoff): boolean => seconds < 0;

export type Absent = { role: string; name: string; phases: string[]; alerts: number };

/** The posts that the plan involves in a phase that was opened, and that have no diary here. */
export function absentOf(ticks: Ticks, { unchecked }: Links): Absent[] {
  const due = new Map<string, Set<string>>();
  for (const { list } of ticks.steps)
    for (const role of list.peers) due.set(role, (due.get(role) ?? new Set()).add(list.phaseName));
  return [...due]
    .filter(([role]) => ticks.logsOf(role).length === 0)
    .map(([role, phases]) => ({
      role,
      name: ticks.roleName(role),
      phases: [...phases],
      alerts: unchecked.filter(({ to }) => to.role === role).length,
    }));
}
