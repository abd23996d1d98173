import { addReverseLinks } from '../../../src/plan/load/links.ts';
import type { Plan, Sheet, Step } from '../../../src/plan/types.ts';

type Draft = Partial<Omit<Sheet, 'steps'>> & { steps: (Partial<Step> & { text: string })[] };

/** A made-up plan from sheets keyed `phase/role`. Steps are numbered, and their ids are s1, s2… */
export function madeUpPlan(drafts: Record<string, Draft>, variants: string[] = []): Plan {
  const sheets = Object.entries(drafts).map(([key, { steps, ...sheet }]): Sheet => {
    const [phase, role] = key.split('/');
    const full = steps.map((step, index) => ({
      id: `s${index + 1}`,
      source: `${index + 1}`,
      parts: [],
      ...step,
    }));
    return { phase, role, source: 'Piano', asides: [], notInvolved: [], steps: full, ...sheet };
  });
  addReverseLinks(sheets);
  const ids = (key: 'phase' | 'role') => [...new Set(sheets.map((sheet) => sheet[key]))];
  return {
    ...{
      id: 'porto',
      title: 'Porto',
      short: 'Porto',
      summary: '',
      version: '1',
      document: '',
      hash: '',
      order: 1,
    },
    ...{ forms: [], glossary: [], chapters: [], annexes: [], decks: [], tools: {}, channels: ['Radio'] },
    roles: ids('role').map((id) => ({ id, name: id, short: id })),
    phases: ids('phase').map((id) => ({ id, name: id, tone: 'neutral', variants: variants.length > 0 })),
    variants: variants.map((id) => ({ id, name: id })),
    sheets,
  };
}
