import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { loadPlans } from '../tools/load-plans.ts';
import { moveInlineCode } from './inline-code.ts';
import { writeOfflineCopy } from './offline.ts';
import { writeSearchIndex } from './search-index.ts';

/** The steps that follow Astro's own build, in order. */
export function finishSite(): AstroIntegration {
  let base = '/';
  return {
    name: 'diario-di-sala',
    hooks: {
      'astro:config:done': ({ config }) => {
        base = config.base.replace(/\/?$/, '/');
      },
      'astro:build:done': async ({ dir }) => {
        const dist = fileURLToPath(dir);
        moveInlineCode(dist, base);
        await writeSearchIndex(dist, loadPlans());
        await writeOfflineCopy(dist);
      },
    },
  };
}
