import type { Annex } from './types.ts';

/** Every path inside a plan, from the site's root. `src/site/href.ts` adds the base path. */
export const routes = {
  plan: (plan: string): string => `/${plan}/`,
  checklist: (plan: string, phase: string, role: string, step?: string): string =>
    `/${plan}/${phase}/${role}/${step ? `#${stepAnchor(step)}` : ''}`,
  chapter: (plan: string, slug: string, anchor?: string): string =>
    `/${plan}/capitoli/${slug}/${anchor ? `#${anchor}` : ''}`,
  /** `page` is `slug` or `slug#anchor`, as annexes and decks write it. */
  page: (plan: string, page: string): string => routes.chapter(plan, ...(page.split('#') as [string])),
  annex: (plan: string, annex: Annex): string => routes.page(plan, annex.page),
  role: (plan: string, role: string): string => `/${plan}/ruoli/${role}/`,
  card: (plan: string, role: string): string => `/${plan}/schede/${role}/`,
  chain: (plan: string, phase: string): string => `/${plan}/catena/${phase}/`,
  form: (plan: string, form: string): string => `/${plan}/moduli/${form}/`,
  glossary: (plan: string): string => `/${plan}/glossario/`,
  quiz: (plan: string): string => `/${plan}/quiz/`,
  practice: (plan: string): string => `/${plan}/simulazione/`,
  simulation: (plan: string, slot: string): string =>
    `${routes.practice(plan)}?diario=${encodeURIComponent(slot)}`,
  operate: (plan: string): string => `/opera/${plan}/`,
  diary: (slot: string): string => `/diario/?diario=${encodeURIComponent(slot)}`,
  /** A director's or an observer's diary. */
  staffDiary: (slot: string): string => `/esercitazione/?diario=${encodeURIComponent(slot)}`,
  data: (plan: string): string => `/dati/${plan}.json`,
  decks: (plan: string): string => `/dati/quiz/${plan}.json`,
  scenarios: (plan: string): string => `/dati/scenari/${plan}.json`,
};

export const stepAnchor = (step: string): string => `passo-${step}`;

/** Path segments that the site's own pages take, so no plan or phase may use them as an id. */
export const RESERVED_PLAN_IDS =
  'studia opera cerca diario diari debriefing dati guida esercitazione firma font note-di-lettura pagefind'.split(
    ' ',
  );
export const RESERVED_PHASE_IDS = 'capitoli ruoli schede catena moduli glossario quiz simulazione'.split(' ');
