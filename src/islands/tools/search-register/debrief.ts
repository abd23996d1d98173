import type { LINKS } from '../../../tools/search-register/fold.ts';
import type { DebriefTool } from '../../debrief/tools.ts';

/** Spelled out, since every debrief loads this file and must not load the register with it. */
const DRAWN: [typeof LINKS.shape, typeof LINKS.outline] = ['_shape', '_outline'];

export const debriefTool: DebriefTool = {
  part: { id: 'ricerca', short: 'Ricerca', title: 'La ricerca sulla mappa' },
  hasSection: (entries) =>
    entries.some(({ values, personal }) => DRAWN.some((name) => values[name] || personal?.[name]?.value)),
  loadSection: async () => (await import('./replay/SearchReplay.tsx')).SearchReplay,
  example: {
    label: 'Esempio di ricerca persona',
    make: async (plan) => (await import('../../../tools/search-register/example.ts')).exampleSearch(plan),
  },
};
