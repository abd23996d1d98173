import { join } from 'node:path';
import { generateSW } from 'workbox-build';

/** Writes the service worker that holds the whole site. It must run after every other step. */
export async function writeServiceWorker(dist: string): Promise<void> {
  const { warnings } = await generateSW({
    globDirectory: dist,
    globPatterns: ['**/*'],
    swDest: join(dist, 'sw.js'),
    inlineWorkboxRuntime: true,
    sourcemap: false,
    maximumFileSizeToCacheInBytes: 20 * 1024 * 1024,
    dontCacheBustURLsMatching: /^_astro\//,
    // `?diario=` on pages and Pagefind's `?ts=` name no other file.
    ignoreURLParametersMatching: [/./],
    // The first visit's page goes offline too. An update, though, waits: see src/site/offline.ts.
    clientsClaim: true,
    skipWaiting: false,
  });
  if (warnings.length > 0) throw new Error(`The offline copy would be incomplete:\n${warnings.join('\n')}`);
}
