import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { dictionary } from '@zxcvbn-ts/language-it';
import * as pagefind from 'pagefind';
import type { Plan } from '../plan/types.ts';
import { catalogOf } from '../study/search/catalog.ts';
import { recordHtml } from '../study/search/pagefind.ts';
import { recordsOf } from '../study/search/records.ts';
import { TOOLS } from '../tools/list.ts';
import { siteRecords } from './search-pages.ts';

// Every file is precached. Search has its own interface, runs without Pagefind's worker, and is in Italian.
const UNUSED = /^pagefind-(.*ui|highlight|worker)\.|^wasm\.unknown\./;
const FRAGMENT_FILES = 16;

function check<T extends { errors: string[] }>(response: T): T {
  if (response.errors.length > 0) throw new Error(`Pagefind: ${response.errors.join('; ')}`);
  return response;
}

/** Writes `pagefind/` from the plans themselves, so that no menu or repeated card is ever a hit. */
export async function writeSearchIndex(dist: string, plans: Plan[]): Promise<void> {
  const write = (name: string, content: string | Uint8Array): void => {
    const path = join(dist, 'pagefind', name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  };
  const records = [...plans.flatMap((plan) => recordsOf(plan, TOOLS)), ...siteRecords(dist)];
  try {
    const index = check(
      await pagefind.createIndex({ forceLanguage: 'it', maxFragments: FRAGMENT_FILES }),
    ).index!;
    for (const record of records)
      check(await index.addHTMLFile({ url: record.url, content: recordHtml(record) }));
    for (const { path, content } of check(await index.getFiles()).files)
      if (!UNUSED.test(path)) write(path, content);
  } finally {
    await pagefind.close();
  }
  write(
    'catalog.json',
    JSON.stringify(catalogOf(plans, records, [...dictionary.commonWords, ...dictionary.wikipedia])),
  );
}
