import type { APIRoute } from 'astro';
import type { Plan } from '../../../plan/types.ts';

export { planPaths as getStaticPaths } from '../../../site/plans.ts';

export const GET: APIRoute<{ plan: Plan }> = ({ props }) => Response.json(props.plan.decks);
