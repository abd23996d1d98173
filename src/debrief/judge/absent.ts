import type { Links } from './handoffs.ts';
import { StepIndex } from './step-index.ts';

export type Absent = { role: string; name: string; phases: string[]; alerts: number };

/** The posts that the plan involves in a phase that was opened, and that have no diary here. */
export function absentOf(index: StepIndex, { unchecked }: Links): Absent[] {
  const due = new Map<string, Set<string>>();
  for (const { list } of index.steps)
    for (const role of list.peers) due.set(role, (due.get(role) ?? new Set()).add(list.phaseName));
  return [...due]
    .filter(([role]) => index.logsOf(role).length === 0)
    .map(([role, phases]) => ({
      role,
      name: index.roleName(role),
      phases: [...phases],
      alerts: unchecked.filter(({ to }) => to.role === role).length,
    }));
}
