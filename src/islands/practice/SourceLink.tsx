import type { JSX } from 'preact';
import type { Task } from '../../drill/practice/part.ts';
import { citation } from '../../plan/refs.ts';
import { routes } from '../../plan/routes.ts';
import type { PlanData } from '../../plan/types.ts';
import { href } from '../../site/href.ts';

/** Leads to the step on its checklist's page, which cites the official document. */
export function SourceLink({
  plan,
  list,
  step,
}: { plan: PlanData } & Pick<Task, 'list' | 'step'>): JSX.Element {
  return (
    <a
      class="source-link"
      href={href(routes.checklist(plan.id, list.phase, list.role, step.id))}
      target="_blank"
    >
      {citation(step.source)} · {list.phaseName}
      <span class="visually-hidden"> (si apre in un'altra scheda)</span>
    </a>
  );
}
