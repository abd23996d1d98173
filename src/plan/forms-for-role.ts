import type { Form, PlanData } from './types.ts';

/** The forms that a plan offers a role: its own, and any that one of its steps opens. */
export function formsFor(plan: PlanData | null | undefined, role: string): Form[] {
  const opens = (form: string): boolean =>
    !!plan?.checklists.some(
      (list) => list.role === role && list.steps.some(({ forms }) => forms?.includes(form)),
    );
  return plan?.forms.filter(({ id, roles }) => !roles || roles.includes(role) || opens(id)) ?? [];
}
