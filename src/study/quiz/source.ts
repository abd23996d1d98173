import { routes } from '../../plan/routes.ts';
import type { Link, PlanData } from '../../plan/types.ts';

export type List = PlanData['checklists'][number];

const nameIn = (list: { id: string; name: string }[], id: string | null): string | undefined =>
  list.find((each) => each.id === id)?.name;

export const roleName = (plan: PlanData, role: string): string =>
  plan.roles.find(({ id }) => id === role)!.short;

/** "Incidente · TWR · Più di due occupanti", with the parts that are given. */
export function contextOf(
  plan: PlanData,
  phase: string,
  role?: string,
  variant: string | null = null,
): string {
  return [nameIn(plan.phases, phase), role && roleName(plan, role), nameIn(plan.variants, variant)]
    .filter(Boolean)
    .join(' · ');
}

export function stepSource(plan: PlanData, { phase, role }: List, step: string): Link {
  return {
    text: `Checklist ${contextOf(plan, phase, role)}`,
    href: routes.checklist(plan.id, phase, role, step),
  };
}
