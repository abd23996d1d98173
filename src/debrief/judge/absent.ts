// The posts that the plan involves in a phase of the event, and of which nothing can be judged there.
import { openingsInForce, postOf } from '../files/branches.ts';
import type { Doubt, Log } from '../types.ts';
import { doubtIfOpen, doubtsAmong } from './doubts.ts';
import type { Links } from './handoffs.ts';
import { StepIndex } from './step-index.ts';

export type Absent = { role: string; name: string; phases: string[]; alerts: number };

/** A post whose diary lacks a phase, and so the list of what was due in it. */
export type UnopenedPhase = { log: Log; phase: string; phaseName: string; doubts: Doubt[] };

/** For each role, the names of the opened phases that involve it, by their ids. */
function phasesByRole({ logs }: StepIndex): Map<string, Map<string, string>> {
  const due = new Map<string, Map<string, string>>();
  const inForce = logs.flatMap((log) => [
    ...new Map(openingsInForce(log).map(({ list }) => [list.phase, list])).values(),
  ]);
  for (const list of inForce.filter(({ steps }) => steps.length > 0))
    for (const role of list.peers)
      due.set(role, (due.get(role) ?? new Map()).set(list.phase, list.phaseName));
  return due;
}

export function absentOf(index: StepIndex, { unchecked }: Links): Absent[] {
  return [...phasesByRole(index)]
    .filter(([role]) => index.postsOf(role).length === 0)
    .map(([role, phases]) => ({
      role,
      name: index.roleName(role),
      phases: [...phases.values()],
      alerts: unchecked.filter(({ to }) => to.role === role).length,
    }));
}

/** Without this, never opening a checklist would be the way to have no omission. */
export function unopenedPhasesOf(index: StepIndex): UnopenedPhase[] {
  const due = phasesByRole(index);
  const posts = index.logs.filter(
    (log, at, all) => all.findIndex((each) => postOf(each) === postOf(log)) === at,
  );
  return posts.flatMap((log) => {
    const logs = index.logsOfPost(postOf(log));
    const opened = logs.flatMap(openingsInForce).map(({ list }) => list.phase);
    const doubts = doubtsAmong(doubtIfOpen(logs), log.maybeOtherEvent && 'maybe-other-event');
    return [...(due.get(log.role) ?? [])]
      .filter(([phase]) => !opened.includes(phase))
      .map(([phase, phaseName]) => ({ log, phase, phaseName, doubts }));
  });
}
