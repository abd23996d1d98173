import type { Page, Scored } from './rank.ts';
import { WEIGHTS } from './weights.ts';

type Ranked = Scored & { page: Page };

const REPEAT = WEIGHTS.repeat;

function likenessCost({ page, block }: Ranked, above: Ranked): number {
  if (page.kind !== above.page.kind) return 1;
  if (page.kind === 'Capitolo' || page.kind === 'Modulo' || page.kind === 'Guida') return 1;
  if (page.kind === 'Glossario') return REPEAT.glossary;
  if (block.heading && block.heading === above.block.heading) return REPEAT.sameStep;
  const shares = (key: 'roles' | 'phases'): boolean => page[key].some((id) => above.page[key].includes(id));
  const related = page.plan === above.page.plan && (shares('roles') || shares('phases'));
  return related || page.kind === 'Schema' ? REPEAT.sameRoleOrPhase : 1;
}

/** Best first, except that one step repeated on many checklists does not crowd out everything else. */
export function varied<T extends Ranked>(hits: T[], most: number): T[] {
  const waiting = hits.map((hit) => ({ hit, score: hit.score, repeats: 0 }));
  const ordered: T[] = [];
  while (waiting.length > 0 && ordered.length < most) {
    const { hit } = waiting.sort((a, b) => b.score - a.score).shift()!;
    ordered.push(hit);
    for (const each of waiting) {
      const cost = likenessCost(each.hit, hit);
      // Two of a kind may be the same duty in two phases, and the reader may want either. Three are a crowd.
      if (cost < 1) each.score *= cost ** (each.repeats++ === 0 ? REPEAT.second : REPEAT.later);
    }
  }
  return ordered;
}
