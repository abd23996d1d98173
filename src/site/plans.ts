import { loadPlans } from '../tools/load-plans.ts';
import type { Plan, Role } from '../plan/types.ts';

let cached: Plan[] | undefined;

/** Every plan. The development server reads them afresh, so that edits show. */
export function allPlans(): Plan[] {
  if (!cached || import.meta.env.DEV) cached = loadPlans();
  return cached;
}

/** `getStaticPaths` for a page that each plan has once. */
export function planPaths(): { params: { plan: string }; props: { plan: Plan } }[] {
  return allPlans().map((plan) => ({ params: { plan: plan.id }, props: { plan } }));
}

/** `getStaticPaths` for a page that each role of each plan has once. */
export function rolePaths(): { params: { plan: string; role: string }; props: { plan: Plan; role: Role } }[] {
  return allPlans().flatMap((plan) =>
    plan.roles.map((role) => ({ params: { plan: plan.id, role: role.id }, props: { plan, role } })),
  );
}
