/// <reference lib="webworker" />
// The service worker, which the build bundles as sw.js. It serves one edition of the site from the device.
import { download } from './download.ts';
import {
  clearEarlierEditions,
  findInEarlierEditions,
  listEdition,
  markOthersReplaced,
} from './earlier-editions.ts';
import type { Edition, PageMessage, WorkerMessage } from './edition.ts';
import { keyOf, readFile, ROOT } from './store.ts';
import { DownloadError } from './transfer.ts';

declare const self: ServiceWorkerGlobalScope;

/** The build writes it in. Any change to the site thus changes sw.js, which is how browsers learn of it. */
declare const EDITION: Edition;

const edition = EDITION;
const keys = new Map(edition.packs.flatMap(({ files }) => files.map((file) => [file.path, keyOf(file)])));

async function tellTabs(message: WorkerMessage): Promise<void> {
  for (const tab of await self.clients.matchAll({ includeUncontrolled: true }))
    if (tab.url.startsWith(ROOT)) tab.postMessage(message);
}

async function completeCopy(update: boolean, prepare?: () => Promise<void>): Promise<void> {
  try {
    await prepare?.();
    await download(edition, (percent) => void tellTabs({ update, state: 'downloading', percent }));
  } catch (error) {
    await tellTabs({
      update,
      state: 'failed',
      failure: error instanceof DownloadError ? error.failure : 'storage',
    });
    throw error;
  }
}

/** "Ready" is never taken on trust: each page asks, and the answer comes from what the device holds now. */
async function check(): Promise<void> {
  await completeCopy(false);
  await tellTabs({ update: false, state: 'ready' });
  await clearEarlierEditions(keys.values());
}

async function takeOver(): Promise<void> {
  await listEdition(edition.id, keys);
  await markOthersReplaced(edition.id);
}

// An install that fails leaves the edition in use as it is, and its own files for the next attempt.
self.addEventListener('install', (event) =>
  event.waitUntil(completeCopy(!!self.registration.active, () => listEdition(edition.id, keys))),
);

// Claiming takes the page of the first visit offline too.
self.addEventListener('activate', (event) => event.waitUntil(takeOver().finally(() => self.clients.claim())));

let checking: Promise<void> | undefined;

self.addEventListener('message', (event) => {
  const { type } = event.data as PageMessage;
  if (type === 'SKIP_WAITING') event.waitUntil(self.skipWaiting());
  if (type === 'CHECK') event.waitUntil((checking ??= check().finally(() => (checking = undefined))));
});

/** A path from the site's root. The query names no other file, be it `?diario=` or Pagefind's `?ts=`. */
function pathOf({ origin, pathname }: URL): string {
  const path = (origin + pathname).slice(ROOT.length).replace(/(^|\/)$/, '$1index.html');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET' || !request.url.startsWith(ROOT)) return;
  const url = new URL(request.url);
  const path = pathOf(url);
  const key = keys.get(path);
  const orNetwork = async (stored: Promise<Response | undefined>): Promise<Response> =>
    (await stored.catch(() => undefined)) ?? fetch(request);

  if (key) event.respondWith(orNetwork(readFile(key)));
  else if (request.mode !== 'navigate') event.respondWith(orNetwork(findInEarlierEditions(path)));
  else if (keys.has(`${path}/index.html`)) {
    url.pathname += '/';
    event.respondWith(Response.redirect(url.href));
  }
});
