import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { loadPlans } from '../tools/load-plans.ts';
import { finishIslandPages } from './island-pages.ts';
import { writeOfflineCopy } from './offline.ts';
import { recordImports, type Imports } from './preloads.ts';
import { writeSearchIndex } from './search-index.ts';

/** The steps that follow Astro's own build, in order. */
export function finishSite(): AstroIntegration {
  let base = '/';
  const imports: Imports = new Map();
  return {
    name: 'diario-di-sala',
    hooks: {
      'astro:config:setup': ({ updateConfig }) => {
        updateConfig({ vite: { plugins: [recordImports(imports)] } });
      },
      'astro:config:done': ({ config }) => {
        base = config.base.replace(/\/?$/, '/');
      },
      'astro:build:done': async ({ dir }) => {
        const dist = fileURLToPath(dir);
        finishIslandPages(dist, base, imports);
        await writeSearchIndex(dist, loadPlans());
        await writeOfflineCopy(dist);
      },
    },
  };
}
