import type { APIRoute } from 'astro';
import { loadExamples } from '../../../build/examples.ts';
import { allPlans } from '../../../site/plans.ts';

export const GET: APIRoute = () => Response.json(allPlans().flatMap((plan) => loadExamples(plan)));
