import { readFileSync } from 'node:fs';
import { decodePlanText } from '../base/decode-text.ts';
import { frontmatterFirst } from '../plan/load/mdx.ts';

/** A Vite plugin that gives Astro a chapter's text as the plan loader reads it, whatever the editor saved. */
export function readContent(): { name: string; enforce: 'pre'; load: (id: string) => string | undefined } {
  return {
    name: 'diario-di-sala:content',
    enforce: 'pre',
    // An undecodable file is left for the loader, which names the cause.
    load: (id) =>
      id.endsWith('.mdx') ? frontmatterFirst(decodePlanText(readFileSync(id)) ?? '') : undefined,
  };
}
