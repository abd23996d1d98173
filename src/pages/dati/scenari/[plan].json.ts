import type { APIRoute } from 'astro';
import { loadScenarios } from '../../../drill/load/scenarios.ts';
import { publishScenario } from '../../../drill/scenario.ts';
import type { Plan } from '../../../plan/types.ts';

export { planPaths as getStaticPaths } from '../../../site/plans.ts';

export const GET: APIRoute<{ plan: Plan }> = ({ props }) =>
  Response.json(loadScenarios(props.plan).map(publishScenario));
