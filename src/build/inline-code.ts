import { globSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { digestOf } from '../base/digest.ts';
import { diaryPreloader } from './preloads.ts';

/**
 * Moves the island loader that Astro repeats inside each page into shared files. The policy can then
 * forbid inline code outright, and the offline copy holds the loader once.
 */
export function moveInlineCode(dist: string, base: string): void {
  const store = (code: string, extension: string): string => {
    const name = `_astro/island.${digestOf(code).slice(0, 8)}.${extension}`;
    writeFileSync(join(dist, name), code);
    return base + name;
  };
  const preload = diaryPreloader(dist, base);
  for (const page of globSync(join('**', '*.html'), { cwd: dist })) {
    const html = readFileSync(join(dist, page), 'utf8')
      .replace(
        /<script>(.*?)<\/script>/gs,
        (_, code: string) => `<script defer src="${store(code, 'js')}"></script>`,
      )
      // The same rule is in base.css.
      .replace(/<style>astro-island,[^<]*<\/style>/, '');
    writeFileSync(join(dist, page), preload(html));
  }
}
