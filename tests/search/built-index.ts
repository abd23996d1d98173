import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Catalog } from '../../src/study/search/catalog.ts';
import { indexOf, search, type Index, type Results } from '../../src/study/search/search.ts';

/** `pages` are paths, any of which is right. */
export type Case = { query: string; pages: string[] };
export type Miss = Case & { top: string[] };

/** The built site's own Pagefind and index. Pagefind fetches its files, so `fetch` is made to read them. */
export async function openBuiltIndex(dist = 'dist'): Promise<Index> {
  const folder = resolve(dist, 'pagefind');
  globalThis.fetch = async (address) =>
    new Response(readFileSync(join(folder, String(address).replace(/^.*\/pagefind\/|\?.*$/g, ''))));
  const pagefind = await import(/* @vite-ignore */ pathToFileURL(join(folder, 'pagefind.js')).href);
  await pagefind.options({ basePath: '/pagefind/', noWorker: true, language: 'it' });
  return indexOf(pagefind, JSON.parse(readFileSync(join(folder, 'catalog.json'), 'utf8')) as Catalog);
}

/** As from /cerca/: no filter, and no plan favoured. */
export const ask = (index: Index, query: string): Promise<Results> =>
  search(index, query, { plan: '', role: '', phase: '' });

const pathOf = (url: string): string => url.replace(/\/?(#.*)?$/, '/');

export async function missesOf(index: Index, batch: Case[]): Promise<Miss[]> {
  const misses: Miss[] = [];
  for (const { query, pages } of batch) {
    const top = (await ask(index, query)).hits.slice(0, 3).map(({ url }) => pathOf(url));
    if (!pages.some((page) => top.includes(pathOf(page)))) misses.push({ query, pages, top });
  }
  return misses;
}
