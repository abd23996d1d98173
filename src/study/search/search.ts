import type { Catalog } from './catalog.ts';
import { readFragment, type Pagefind, type PagefindResult } from './pagefind.ts';
import { readQuery, type Sought } from './query.ts';
import { excerpt, scorePage, type Piece, type Weighted } from './rank.ts';
import type { PageKind } from './records.ts';

export type Index = { pagefind: Pagefind; catalog: Catalog };
/** An empty filter lets everything through. */
export type Filters = { plan: string; role: string; phase: string };

export type Hit = {
  url: string;
  plan: string;
  kind: PageKind;
  title: Piece[];
  heading: Piece[];
  text: Piece[];
};
export type Results = {
  hits: Hit[];
  /** The typed words that no page holds. The hits are for the others. */
  absent: string[];
  /** No page holds all the other words together. */
  partial: boolean;
};

const CANDIDATES = 60;
const EXCERPT_WORDS = 26;
/** A hit that scores below this share of the best one is noise. */
const FLOOR = 0.45;
const PAGEFIND_SHARE = 0.15;
const HOME_PLAN = 1.15;
/** Many checklists mention a thing that one chapter explains, and a plan's own page only names. */
const PRIOR: Partial<Record<PageKind, number>> = { Capitolo: 1.04, Piano: 0.9 };

/** The pages that hold a word under any of its readings. */
async function lookUp(pagefind: Pagefind, { readings }: Sought, filters: Filters): Promise<PagefindResult[]> {
  const chosen = Object.fromEntries(Object.entries(filters).filter(([, value]) => value));
  const pages = new Map<string, PagefindResult>();
  for (const { words, plan } of readings) {
    if (plan && filters.plan && plan !== filters.plan) continue;
    const { results } = await pagefind.search(words.join(' '), {
      filters: { ...chosen, ...(plan && { plan }) },
    });
    for (const result of results) {
      // Scores of different look-ups compare only as shares of each one's best.
      const score = result.score / (results[0]!.score || 1);
      if (score >= (pages.get(result.id)?.score ?? 0)) pages.set(result.id, { ...result, score });
    }
  }
  return [...pages.values()].sort((a, b) => b.score - a.score);
}

/** Pagefind answers an absent word with pages that share only its first letters. */
async function isPresent(sought: Sought, results: PagefindResult[]): Promise<boolean> {
  for (const result of results.slice(0, CANDIDATES))
    if (scorePage(readFragment(await result.data()), [{ ...sought, rarity: 1 }]).holds[0]) return true;
  return false;
}

/** `home` is the plan whose page the reader is on. Its pages win a near tie. */
export async function search(index: Index, query: string, filters: Filters, home?: string): Promise<Results> {
  const absent: string[] = [];
  const words: Weighted[] = [];
  const candidates = new Map<string, PagefindResult & { promise: number }>();
  for (const each of readQuery(query, index.catalog)) {
    const results = await lookUp(index.pagefind, each, filters);
    if (!(await isPresent(each, results))) {
      absent.push(each.word);
      continue;
    }
    const rarity = Math.log(1 + index.catalog.pages / results.length);
    words.push({ ...each, rarity });
    for (const result of results) {
      const { score = 0, promise = 0 } = candidates.get(result.id) ?? {};
      candidates.set(result.id, {
        ...result,
        score: score + result.score,
        promise: promise + rarity * (1 + result.score),
      });
    }
  }

  const likely = [...candidates.values()].sort((a, b) => b.promise - a.promise).slice(0, CANDIDATES);
  const scored = await Promise.all(
    likely.map(async (result) => {
      const page = readFragment(await result.data());
      const { score, ...place } = scorePage(page, words);
      const blended = (score + (PAGEFIND_SHARE * result.score) / words.length) * (PRIOR[page.kind] ?? 1);
      return { page, ...place, score: blended * (page.plan === home ? HOME_PLAN : 1) };
    }),
  );
  const ranked = scored.filter(({ holds }) => holds.includes(true)).sort((a, b) => b.score - a.score);
  const hits = ranked
    .filter(({ score }) => score >= ranked[0]!.score * FLOOR)
    .map(({ page: { url, plan, kind, title }, block }) => ({
      url: block.anchor ? `${url}#${block.anchor}` : url,
      plan,
      kind,
      title: excerpt(title, words, plan),
      heading: excerpt(block.heading, words, plan),
      text: excerpt(block.text, words, plan, EXCERPT_WORDS),
    }));
  return { hits, absent, partial: hits.length > 0 && !ranked.some(({ holds }) => holds.every(Boolean)) };
}
