import type { PageKind, SearchRecord } from './records.ts';

// A record on its way into Pagefind, and on its way back.

export type Fragment = {
  raw_url: string;
  raw_content: string;
  meta: { title: string; kind: PageKind };
  filters: { plan: string[]; role?: string[]; phase?: string[] };
  anchors: { id: string; text: string; location: number }[];
};
export type PagefindResult = { id: string; score: number; data: () => Promise<Fragment> };

/** The part of Pagefind's browser API that search uses. It ships no typings. */
export type Pagefind = {
  search: (
    term: string,
    options: { filters: Record<string, string> },
  ) => Promise<{ results: PagefindResult[] }>;
};

/** An id cannot be empty, so this stands for the top of a page. */
const TOP = '_';
/** The questions travel as a last block, under this id. */
const QUESTIONS = '_questions';

const escape = (text: string): string =>
  text
    .replace(/’/g, "'")
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

export function recordHtml({ title, kind, plan, roles, phases, blocks, questions }: SearchRecord): string {
  const filters = [`plan:${plan}`, ...roles.map((id) => `role:${id}`), ...phases.map((id) => `phase:${id}`)];
  const asked =
    questions.length > 0 ? [{ anchor: QUESTIONS, heading: 'FAQ', text: questions.join(' ') }] : [];
  const body = [...blocks, ...asked].map(
    ({ anchor, heading, text }) =>
      `${heading && `<h2 id="${escape(anchor || TOP)}">${escape(heading)}</h2>`}<p>${escape(text)}</p>`,
  );
  const marks = filters.map((filter) => `<meta data-pagefind-filter="${filter}">`).join('');
  const head = `<head><meta data-pagefind-meta="kind:${kind}">${marks}</head>`;
  return `<html lang="it">${head}<body><h1>${escape(title)}</h1>${body.join('')}</body></html>`;
}

export function readFragment({ raw_url, raw_content, meta, filters, anchors }: Fragment): SearchRecord {
  const words = raw_content.replace(/&lt;/g, '<').replace(/&gt;/g, '>').split(' ');
  const length = (heading: string): number => heading.split(' ').length;
  const starts = [{ id: TOP, text: '', location: length(meta.title) }, ...anchors];
  const blocks = starts.map(({ id, text, location }, index) => ({
    anchor: id === TOP ? '' : id,
    heading: text,
    text: words.slice(location + (text ? length(text) : 0), starts[index + 1]?.location).join(' '),
  }));
  const asked = blocks.at(-1)?.anchor === QUESTIONS ? blocks.pop()!.text : '';
  return {
    url: raw_url,
    title: meta.title,
    kind: meta.kind,
    plan: filters.plan[0]!,
    roles: filters.role ?? [],
    phases: filters.phase ?? [],
    blocks,
    questions: asked.match(/[^?\s][^?]*\?/g) ?? [],
  };
}
