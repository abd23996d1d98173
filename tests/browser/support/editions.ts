// Other editions of the built site, made in a moment by changing a copy of it.
import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateSW } from 'workbox-build';
import { writeOfflineCopy } from '../../../src/build/offline.ts';
import { offlineFilesOf } from './site.ts';

export function edit(dist: string, path: string, change: (text: string) => string): void {
  writeFileSync(join(dist, path), change(readFileSync(join(dist, path), 'utf8')));
}

export async function newEdition(folder: string, change: (dist: string) => void): Promise<string> {
  cpSync('dist', folder, { recursive: true });
  change(folder);
  await writeOfflineCopy(folder);
  return folder;
}

/** Gives every script a new name, as a change to the code does. */
export function renameScripts(dist: string): void {
  const names = new Set(readdirSync(join(dist, '_astro')).filter((name) => name.endsWith('.js')));
  for (const name of names) renameSync(join(dist, '_astro', name), join(dist, '_astro', `new-${name}`));
  for (const path of offlineFilesOf(dist).filter((each) => /\.(html|js)$/.test(each)))
    edit(dist, path, (text) =>
      text.replace(/[\w.-]+\.js\b/g, (name) => (names.has(name) ? `new-${name}` : name)),
    );
}

/** A site of one page, whose service worker is made as that of release 1.0.0 was. */
export async function workboxEdition(folder: string): Promise<string> {
  cpSync('dist/icon.svg', join(folder, '_astro/lazy.old.svg'));
  writeFileSync(
    join(folder, 'index.html'),
    `<!doctype html><h1>Versione 1.0.0</h1><script>navigator.serviceWorker.register('/sw.js')</script>`,
  );
  await generateSW({
    globDirectory: folder,
    globPatterns: ['**/*'],
    swDest: join(folder, 'sw.js'),
    inlineWorkboxRuntime: true,
    sourcemap: false,
    dontCacheBustURLsMatching: /^_astro\//,
    ignoreURLParametersMatching: [/./],
    clientsClaim: true,
    skipWaiting: false,
  });
  return folder;
}
