import type { Named, Plan, Term } from '../../plan/types.ts';
import { isStopWord, wordsOf } from '../words.ts';

/** The ways in which a plan's text writes one thing, and the further words by which people ask for it. */
export type Names = { written: string[]; asked: string[] };

/** What the search box needs besides the index: the filters' choices and the glossary's synonyms. */
export type Catalog = {
  pages: number;
  plans: (Named & { roles: Named[]; phases: Named[]; names: Names[] })[];
};

/** The few words that a meaning starts with, if they spell the abbreviation out. */
function expansionOf({ term, meaning }: Term): string[] {
  const [head = ''] = meaning.split(/[.:,]/);
  const words = wordsOf(head).filter((word) => !isStopWord(word));
  const abbreviation = /\p{Lu}.*\p{Lu}/u.test(term) && !term.includes(' ');
  return abbreviation && words.length <= 5 && words[0]?.[0] === term[0]?.toLowerCase() ? [head] : [];
}

export function catalogOf(plans: Plan[], pages: number): Catalog {
  return {
    pages,
    plans: plans.map(({ id, short, roles, phases, glossary }) => ({
      id,
      name: short,
      roles: roles.map((role) => ({ id: role.id, name: role.short })),
      phases: phases.map((phase) => ({ id: phase.id, name: phase.name })),
      names: glossary
        .map((term) => ({
          written: [term.term, ...term.aliases, ...expansionOf(term)],
          asked: term.synonyms,
        }))
        .filter(({ written, asked }) => written.length + asked.length > 1),
    })),
  };
}
