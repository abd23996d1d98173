/**
 * Groups scripts by who needs them, each with everything that it imports. Left alone, the bundler
 * gives a checklist sixteen small files, which gzip 3 kB worse than these three. `site` holds all that
 * runs on every page, so that nothing it shares with a diary draws the diary's script into a page of prose.
 */
export const CHUNKS = [
  { name: 'site', test: /src[\\/]site[\\/](dial|offline)\.ts|vite[\\/]preload-helper/, priority: 3 },
  { name: 'preact', test: /node_modules[\\/]preact[\\/](dist|hooks|jsx-runtime)/, priority: 2 },
  { name: 'diary', test: /islands[\\/]runner[\\/]Post\.tsx/, priority: 1 },
];
