/**
 * Groups scripts by who needs them, each with everything that it imports. Left alone, the bundler
 * gives a checklist sixteen small files, which gzip 3 kB worse than these three.
 */
export const CHUNKS = [
  { name: 'site', test: /src[\\/]site[\\/](href|lock)\.ts|vite[\\/]preload-helper/, priority: 3 },
  { name: 'preact', test: /node_modules[\\/]preact[\\/](dist|hooks|jsx-runtime)/, priority: 2 },
  { name: 'diary', test: /islands[\\/]runner[\\/]Post\.tsx/, priority: 1 },
];

/**
 * Replaces Vite's loader for dynamic imports, 1 kB that preloads scripts and styles, with a plain
 * `import()`. The service worker has the scripts at hand, and pages link every style themselves.
 */
export function plainImports(): { name: string; enforce: 'pre'; load: (id: string) => string | undefined } {
  return {
    name: 'diario-di-sala:plain-imports',
    enforce: 'pre',
    load: (id) =>
      id === '\0vite/preload-helper.js' ? 'export const __vitePreload = (load) => load();' : undefined,
  };
}
