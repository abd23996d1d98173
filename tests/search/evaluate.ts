// Scores batches of queries against the built site: node tests/search/evaluate.ts <batch.json>...
import { existsSync, readFileSync } from 'node:fs';
import { z } from 'zod';
import { missesOf, openBuiltIndex, type Case } from './built-index.ts';

const SHAPE = 'A batch is a JSON array of { "query": "...", "pages": ["/path/", ...] }.';
const batchFile = z.array(z.object({ query: z.string(), pages: z.array(z.string()).min(1) })).min(1);

function stop(message: string): never {
  console.error(message);
  process.exit(2);
}

function readBatch(file: string): Case[] {
  try {
    return batchFile.parse(JSON.parse(readFileSync(file, 'utf8')));
  } catch (error) {
    return stop(`${file}: ${error instanceof z.ZodError ? z.prettifyError(error) : String(error)}\n${SHAPE}`);
  }
}

const files = process.argv.slice(2);
if (files.length === 0) stop(`Name one or more batches. ${SHAPE}`);
if (!existsSync('dist/pagefind/catalog.json'))
  stop('There is no built site here. Run "npm run build" first.');

const index = await openBuiltIndex();
for (const file of files) {
  const batch = readBatch(file);
  for (const page of new Set(batch.flatMap(({ pages }) => pages)))
    if (!existsSync(`dist/${page.split('#')[0]}`)) console.log(`NOTE ${page} is not a page of the site.`);
  const misses = await missesOf(index, batch);
  for (const { query, pages, top } of misses)
    console.log(`MISS ${query}\n  wanted ${pages.join(' ')}\n  got    ${top.join(' ') || 'nothing'}`);
  const found = batch.length - misses.length;
  console.log(
    `${file}: ${found} of ${batch.length} in the top three (${((100 * found) / batch.length).toFixed(1)}%)`,
  );
}
