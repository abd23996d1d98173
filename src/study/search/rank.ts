import { interrogativeOf } from './keywords.ts';
import { matchesIn, prepare, strengthsOf, type Match, type Texts } from './match.ts';
import type { Sought } from './query.ts';
import type { Block, SearchRecord } from './records.ts';
import { WEIGHTS } from './weights.ts';

// Pagefind scores whole pages. A trainee wants the one step or section that holds all the words, so
// the pages that it finds are scored again, block by block.

/** A page's texts are its title, its plan's subject, each block's heading and text, then its questions. */
export type Page = SearchRecord & { texts: Texts };
/** `strengths` says, word by word, how well the page has it anywhere. */
export type Matched = { page: Page; matches: Match[][]; strengths: number[] };
/** `question` is there if it answers the query better than any block. */
export type Scored = { score: number; block: Block; question?: string };

const { place: WORTH, bonus: BONUS } = WEIGHTS;
/** The length of a run, in keywords: about a sentence or a row of a table. */
const RUN = 14;
const FIRST_BLOCK = 2;

export function pageOf(record: SearchRecord, subject: string): Page {
  const blocks = record.blocks.flatMap(({ heading, text }) => [heading, text]);
  return { ...record, texts: prepare([record.title, subject, ...blocks, ...record.questions]) };
}

export function matchPage(page: Page, sought: Sought[]): Matched {
  const matches = matchesIn(page.texts, sought, page.plan);
  return { page, matches, strengths: strengthsOf(matches.flat(), sought.length) };
}

/** Whether the query says which plan it is about, and the page is of that plan. */
export const namesItsPlan = ({ matches }: Matched): boolean =>
  matches[1]!.some(({ strength }) => strength > 0.9);

/** The share of the query's neighbouring words that are neighbours in the text too. */
function togetherness(matches: Match[], count: number): number {
  const pairs = matches.filter((one) =>
    matches.some(({ word, at }) => word === one.word + 1 && Math.abs(at - one.at) <= one.length + 1),
  );
  return new Set(pairs.map(({ word }) => word)).size / Math.max(1, count - 1);
}

/** `weights` has each sought word's share of the query, and adds up to 1. */
export function scorePage(
  { page, matches, strengths }: Matched,
  weights: number[],
  interrogative?: string,
): Scored {
  const count = weights.length;
  const weigh = (worths: number[]): number =>
    weights.reduce((sum, weight, word) => sum + weight * worths[word]!, 0);
  const strengthsIn = (text: number): number[] => strengthsOf(matches[text] ?? [], count);
  /** Grows as the query and the text each hold more of the other. */
  const agreement = (text: number): number => {
    const covered = matches[text]!.flatMap(({ at, length }) =>
      Array.from({ length }, (_, step) => at + step),
    );
    return (weigh(strengthsIn(text)) * new Set(covered).size) / Math.max(1, page.texts.words[text]!.length);
  };
  const [title, subject] = [strengthsIn(0), strengthsIn(1)];
  const firstQuestion = FIRST_BLOCK + 2 * page.blocks.length;
  const inQuestions = strengthsOf(matches.slice(firstQuestion).flat(), count);
  const anywhere = strengths.map((strength, word) =>
    Math.max(
      WORTH.title * title[word]!,
      WORTH.subject * subject[word]!,
      WORTH.asked * inQuestions[word]!,
      WORTH.page * strength,
    ),
  );
  const titled = BONUS.wholeTitle * agreement(0);
  const titleTogether = togetherness(matches[0]!, count);

  const scoreOf = (headingAt: number, worth: number, body: Match[]): number => {
    const [heading, block] = [strengthsIn(headingAt), strengthsOf(body, count)];
    const runs = body.map(({ at }) => body.filter((other) => other.at >= at && other.at < at + RUN));
    const headingTogether = Math.max(titleTogether, togetherness(matches[headingAt]!, count));
    const covers = [[], ...runs].map((run) => {
      const worths = strengthsOf(run, count).map((near, word) =>
        Math.max(anywhere[word]!, worth * heading[word]!, WORTH.near * near, WORTH.block * block[word]!),
      );
      const together = Math.max(headingTogether, togetherness(run, count));
      return weigh(worths) + BONUS.together * together;
    });
    return Math.max(...covers) + Math.max(titled, titled / 2 + BONUS.wholeHeading * agreement(headingAt));
  };

  const blocks = page.blocks.flatMap((block, index) => {
    const at = FIRST_BLOCK + 2 * index;
    const idle = index > 0 && matches[at]!.length + matches[at + 1]!.length === 0;
    return idle ? [] : [{ block, score: scoreOf(at, WORTH.heading, matches[at + 1]!) }];
  });
  const best = blocks.reduce((most, each) => (each.score > most.score ? each : most));
  const asked = page.questions.flatMap((question, index) => {
    const at = firstQuestion + index;
    if (matches[at]!.length === 0) return [];
    const alike = interrogative && interrogative === interrogativeOf(question) ? weigh(strengthsIn(at)) : 0;
    return [{ ...best, question, score: scoreOf(at, WORTH.question, []) + BONUS.sameInterrogative * alike }];
  });
  return asked.reduce<Scored>((most, each) => (each.score > most.score ? each : most), best);
}
