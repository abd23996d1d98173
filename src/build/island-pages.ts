import { globSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromHtml } from 'hast-util-from-html';
import { toHtml } from 'hast-util-to-html';
import { digestOf } from '../base/digest.ts';
import { moveInlineCode } from './inline-code.ts';
import { preloadIslands, type Imports } from './preloads.ts';

/** Changes how the built pages that have an island load their scripts. */
export function finishIslandPages(dist: string, base: string, imports: Imports): void {
  const store = (code: string): string => {
    const name = `_astro/island.${digestOf(code).slice(0, 8)}.js`;
    writeFileSync(join(dist, name), code);
    return base + name;
  };
  for (const name of globSync(join('**', '*.html'), { cwd: dist })) {
    const html = readFileSync(join(dist, name), 'utf8');
    if (!html.includes('<astro-island')) continue;
    const page = fromHtml(html);
    moveInlineCode(page, store);
    preloadIslands(page, imports, base);
    writeFileSync(join(dist, name), toHtml(page));
  }
}
