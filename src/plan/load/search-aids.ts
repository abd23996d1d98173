import type { Aid, PlanOutline, SearchAids, Term } from '../types.ts';
import type { PlanFolder } from './folder.ts';
import { oneOf } from './problems.ts';
import { glossaryFile, searchFile } from './schema.ts';

const KINDS = { roles: 'role', phases: 'phase', forms: 'form' } as const;

/**
 * Reads the glossary and `search.yaml`. What serves search alone is kept apart from the terms, roles and
 * forms, so that it reaches no page, self-test or diary, and leaves the plan's hash as it is.
 */
export function readGlossaryAndAids(
  folder: PlanFolder,
  plan: Pick<PlanOutline, 'roles' | 'phases'>,
  forms: string[],
): { glossary: Term[]; aids: SearchAids } {
  const entries = folder.yaml('glossary.yaml', glossaryFile) ?? [];
  const file = folder.yaml('search.yaml', searchFile) ?? searchFile.parse({});
  const known = { roles: plan.roles.map(({ id }) => id), phases: plan.phases.map(({ id }) => id), forms };
  for (const kind of ['roles', 'phases', 'forms'] as const) {
    for (const id of Object.keys(file[kind]).filter((each) => !known[kind].includes(each))) {
      const problem = `Unknown ${KINDS[kind]} "${id}". Use one of: ${oneOf(known[kind])}.`;
      folder.reportAt('search.yaml', `${id}:`, problem);
    }
  }
  const terms = entries.map(({ term, everyday }): [string, Aid] => [term, { everyday }]);
  return {
    glossary: entries.map(({ everyday, ...term }) => term),
    aids: { ...file, terms: Object.fromEntries(terms) },
  };
}
