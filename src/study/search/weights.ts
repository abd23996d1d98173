/** Every number that the ranking turns on. After changing one, score the batches in tests/search/. */
export const WEIGHTS = {
  /** What a match is worth by what stands for the typed word. */
  reading: { family: 0.78, plan: 0.92, italian: 0.78, completion: 0.7 },
  /** What it is worth by where it stands. `near` is within one run of a block's text. */
  place: {
    title: 1,
    heading: 0.92,
    question: 0.92,
    near: 0.8,
    subject: 0.8,
    block: 0.6,
    asked: 0.5,
    page: 0.4,
  },
  /** Added to a block's score. `pagefind` is for Pagefind's own score of the whole page. */
  bonus: { wholeTitle: 0.3, wholeHeading: 0.25, together: 0.15, sameInterrogative: 0.1, pagefind: 0.1 },
  /** A word's share of the query. `commonest` keeps one rare word from outweighing all the others. */
  word: { light: 0.35, commonest: 2 },
  /** Many checklists mention a thing that one chapter explains, and a plan's own page only names. */
  kind: { Capitolo: 1.04, Piano: 0.9, Glossario: 0.87, Ruolo: 0.95, Schema: 0.88 },
  /** In place of `kind`, when the query asks what something means. */
  meaning: { checklist: 0.85 },
  /** For the plan that the query names, and the one that the reader is on. */
  plan: { named: 1.08, home: 1.15 },
  /** What is left of a score for each page like it that stands higher, raised to `second` or `later`. */
  repeat: { sameStep: 0.86, glossary: 0.75, sameRoleOrPhase: 0.95, second: 0.3, later: 1.5 },
};
