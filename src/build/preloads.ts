import type { Element, Root } from 'hast';
import { visit } from 'unist-util-visit';
import type { Plugin } from 'vite';

/** The scripts that each built script imports, by path from the site's root. */
export type Imports = Map<string, string[]>;

export const recordImports = (imports: Imports): Plugin => ({
  name: 'diario-di-sala:record-imports',
  applyToEnvironment: ({ name }) => name === 'client',
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle))
      if (file.type === 'chunk') imports.set(file.fileName, file.imports);
  },
});

/**
 * Lists in a page's head all the scripts that its islands need. Otherwise each is found only when the one
 * that imports it has arrived. docs/performance.md gives the time that this saves.
 */
export function preloadIslands(page: Root, imports: Imports, base: string): void {
  const scripts = new Set<string>();
  let head: Element | undefined;
  visit(page, 'element', (element) => {
    if (element.tagName === 'head') head = element;
    if (element.tagName !== 'astro-island') return;
    for (const name of ['component-url', 'renderer-url'])
      scripts.add(String(element.properties[name]).slice(base.length));
  });
  // A set's loop also visits what is added during it.
  for (const script of scripts) for (const imported of imports.get(script) ?? []) scripts.add(imported);
  for (const script of scripts) {
    const properties = { rel: ['modulepreload'], href: base + script };
    head?.children.push({ type: 'element', tagName: 'link', properties, children: [] });
  }
}
