import { href } from '../../site/href.ts';
import type { Catalog } from '../../study/search/catalog.ts';
import { indexOf, type Index } from '../../study/search/search.ts';

let loading: Promise<Index> | undefined;

async function load(): Promise<Index> {
  const response = await fetch(href('/pagefind/catalog.json'));
  const catalog = (await response.json()) as Catalog;
  const pagefind = await import(/* @vite-ignore */ href('/pagefind/pagefind.js'));
  await pagefind.options({ basePath: href('/pagefind/'), noWorker: true });
  return indexOf(pagefind, catalog);
}

/** Loads Pagefind once. After a failure, the next call tries again. */
export function loadIndex(): Promise<Index> {
  loading ??= load().catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}
