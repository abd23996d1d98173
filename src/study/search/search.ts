import type { Catalog } from './catalog.ts';
import { excerpt, type Piece } from './excerpt.ts';
import { isLight, rootsOf } from './keywords.ts';
import { readFragment, type Pagefind, type PagefindResult } from './pagefind.ts';
import { queryReader, type Correction, type Query, type Sought } from './query.ts';
import { matchPage, namesItsPlan, pageOf, scorePage, type Matched, type Page } from './rank.ts';
import type { PageKind } from './records.ts';
import { varied } from './variety.ts';
import { WEIGHTS } from './weights.ts';

export type Index = {
  pagefind: Pagefind;
  catalog: Catalog;
  read: (query: string) => Query;
  /** The pages and look-ups met so far. A query is searched again at every pause in typing. */
  pages: Map<string, Page>;
  lookUps: Map<string, PagefindResult[]>;
};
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
  /** The typing slips, and what was searched in their place. */
  corrections: Correction[];
  /** The typed words that no page holds. The hits are for the others. */
  absent: string[];
  /** No page holds all the other words together. */
  partial: boolean;
};

const MOST_HITS = 60;
const EXCERPT_WORDS = 26;
/** A hit that scores below this share of the best one is noise. */
const FLOOR = 0.3;
const PRIOR: Partial<Record<PageKind, number>> = WEIGHTS.kind;

export function indexOf(pagefind: Pagefind, catalog: Catalog): Index {
  return { pagefind, catalog, read: queryReader(catalog), pages: new Map(), lookUps: new Map() };
}

async function lookUp(index: Index, term: string, filters: Partial<Filters>): Promise<PagefindResult[]> {
  const chosen = Object.fromEntries(Object.entries(filters).filter(([, value]) => value));
  const key = JSON.stringify([term, chosen]);
  if (!index.lookUps.has(key))
    index.lookUps.set(key, (await index.pagefind.search(term, { filters: chosen })).results);
  return index.lookUps.get(key)!;
}

/** The pages that Pagefind finds under any reading, each with its score for every word. */
async function candidates(index: Index, sought: Sought[], filters: Filters): Promise<Map<Page, number[]>> {
  const found = new Map<Page, number[]>();
  for (const [word, { readings }] of sought.entries()) {
    for (const { words, worth, plan = filters.plan } of readings) {
      if (filters.plan && plan !== filters.plan) continue;
      // Pagefind stems in its own way, and matches the start of a word. The roots reach what that misses.
      for (const term of new Set([words.join(' '), ...(words.length > 1 ? [] : rootsOf(words[0]!))])) {
        const results = await lookUp(index, term, { ...filters, plan });
        const pages = await Promise.all(
          results.map(async (each) => index.pages.get(each.id) ?? load(index, each)),
        );
        for (const [at, result] of results.entries()) {
          const page = pages[at]!;
          const scores = found.get(page) ?? sought.map(() => 0);
          // Scores of different look-ups compare only as shares of each one's best.
          scores[word] = Math.max(scores[word]!, (worth * result.score) / (results[0]!.score || 1));
          found.set(page, scores);
        }
      }
    }
  }
  return found;
}

async function load({ pages, catalog }: Index, result: PagefindResult): Promise<Page> {
  const record = readFragment(await result.data());
  const subject = catalog.plans.find(({ id }) => id === record.plan)?.subject ?? '';
  // Two searches may overlap, and both must hold the same page.
  if (!pages.has(result.id)) pages.set(result.id, pageOf(record, subject));
  return pages.get(result.id)!;
}

/** Each word's share of the query: more as fewer pages hold it, and none if no page does. */
function weightsOf(sought: Sought[], matched: Matched[], pages: number): number[] {
  const rarities = sought.map(({ word }, at) => {
    // A page that has only a synonym counts in part.
    const holders = matched.reduce((sum, { strengths }) => sum + strengths[at]! ** 3, 0);
    return holders === 0
      ? 0
      : Math.log(1 + pages / (holders + WEIGHTS.word.commonest)) * (isLight(word) ? WEIGHTS.word.light : 1);
  });
  const total = rarities.reduce((sum, rarity) => sum + rarity, 0);
  return rarities.map((rarity) => rarity / (total || 1));
}

/** A glossary answers a lone word, or a question about meaning. A checklist seldom answers the latter. */
function priorOf(kind: PageKind, asksMeaning: boolean, words: number): number {
  if (kind === 'Glossario' && (asksMeaning || words === 1)) return 1;
  return kind === 'Checklist' && asksMeaning ? WEIGHTS.meaning.checklist : (PRIOR[kind] ?? 1);
}

/** `home` is the plan whose page the reader is on. Its pages win a near tie. */
export async function search(index: Index, query: string, filters: Filters, home?: string): Promise<Results> {
  const { sought, corrections, interrogative, asksMeaning } = index.read(query);
  const found = await candidates(index, sought, filters);
  // Pagefind answers an absent word with pages that share only its first letters.
  const matched = [...found.keys()]
    .map((page) => matchPage(page, sought))
    .filter(({ strengths }) => strengths.some(Boolean));
  const weights = weightsOf(sought, matched, index.catalog.pages);
  const scored = matched.map((each) => {
    const { page, strengths } = each;
    const { score, ...place } = scorePage(each, weights, interrogative);
    const whole = found
      .get(page)!
      .reduce((sum, own, at) => sum + (strengths[at] ? own * weights[at]! : 0), 0);
    const favour =
      priorOf(page.kind, asksMeaning, sought.length) *
      (namesItsPlan(each) ? WEIGHTS.plan.named : 1) *
      (page.plan === home ? WEIGHTS.plan.home : 1);
    return { page, ...place, score: (score + WEIGHTS.bonus.pagefind * whole) * favour };
  });
  const best = Math.max(...scored.map(({ score }) => score));
  const hits = varied(
    scored.filter(({ score }) => score >= best * FLOOR),
    MOST_HITS,
  ).map(({ page: { url, plan, kind, title }, block, question }) => ({
    url: block.anchor ? `${url}#${block.anchor}` : url,
    plan,
    kind,
    title: excerpt(title, sought, plan),
    heading: excerpt(question ?? block.heading, sought, plan),
    text: excerpt(block.text, sought, plan, EXCERPT_WORDS),
  }));
  const complete = matched.some(({ strengths }) =>
    strengths.every((strength, at) => strength || !weights[at]),
  );
  return {
    hits,
    corrections,
    absent: sought.filter((_, at) => !weights[at]).map(({ word }) => word),
    partial: hits.length > 0 && !complete,
  };
}
