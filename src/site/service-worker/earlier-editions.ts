/// <reference lib="webworker" />
// A tab that was open during an update still runs the earlier edition, and may yet ask for its
// scripts. So each edition leaves a list of its files, and they stay for as long as a tab may need them.
import { openFiles, readFile, ROOT } from './store.ts';

declare const self: ServiceWorkerGlobalScope;

type Listing = {
  /** The key in the store of each path. */
  keys: Record<string, string>;
  /** When another edition took over, and the tabs that were open then. */
  replaced?: { at: number; tabs: string[] };
};

const LISTINGS = `diario-di-sala-editions-${ROOT}`;

/** Where release 1.0.0 kept its files, by address. */
const WORKBOX_CACHE = `workbox-precache-v2-${ROOT}`;

/** A page that Back would bring out of the browser's page cache is not among the open tabs. */
const GRACE_MS = 24 * 60 * 60 * 1000;

const addressOf = (id: string): string => `${ROOT}offline/${id}.json`;
const WORKBOX_LISTING = addressOf('workbox');

async function write(address: string, listing: Listing): Promise<void> {
  await (await caches.open(LISTINGS)).put(address, new Response(JSON.stringify(listing)));
}

async function readAll(): Promise<Map<string, Listing>> {
  const cache = await caches.open(LISTINGS);
  const listings = new Map<string, Listing>();
  for (const { url } of await cache.keys()) {
    const response = await cache.match(url);
    if (response) listings.set(url, await response.json());
  }
  return listings;
}

const openTabs = async (): Promise<string[]> =>
  (await self.clients.matchAll({ includeUncontrolled: true })).map(({ id }) => id);

/** Call it before downloading an edition, so that no file that it shares with another is cleared away. */
export const listEdition = (id: string, keys: Map<string, string>): Promise<void> =>
  write(addressOf(id), { keys: Object.fromEntries(keys) });

export async function markOthersReplaced(id: string): Promise<void> {
  const listings = await readAll();
  if (!listings.has(WORKBOX_LISTING) && (await caches.has(WORKBOX_CACHE)))
    listings.set(WORKBOX_LISTING, { keys: {} });
  const replaced = { at: Date.now(), tabs: await openTabs() };
  for (const [address, listing] of listings)
    if (address !== addressOf(id) && !listing.replaced) await write(address, { ...listing, replaced });
}

export async function findInEarlierEditions(path: string): Promise<Response | undefined> {
  for (const { keys } of (await readAll()).values()) {
    const response = Object.hasOwn(keys, path) && (await readFile(keys[path]!));
    if (response) return response;
  }
  return caches.match(ROOT + path, { cacheName: WORKBOX_CACHE, ignoreSearch: true });
}

/** Deletes the editions that no tab can need any more, except for the files that `inUse` shares with them. */
export async function clearEarlierEditions(inUse: Iterable<string>): Promise<void> {
  const listings = await readAll();
  const tabs = new Set(await openTabs());
  const isOver = ({ replaced }: Listing): boolean =>
    !!replaced && Date.now() - replaced.at > GRACE_MS && !replaced.tabs.some((tab) => tabs.has(tab));
  const kept = [...listings.values()].filter((listing) => !isOver(listing));
  const needed = new Set([...inUse, ...kept.flatMap(({ keys }) => Object.values(keys))]);
  for (const [address, listing] of listings) {
    if (!isOver(listing)) continue;
    const files = await openFiles();
    for (const key of Object.values(listing.keys)) if (!needed.has(key)) await files.delete(key);
    if (address === WORKBOX_LISTING) await caches.delete(WORKBOX_CACHE);
    await (await caches.open(LISTINGS)).delete(address);
  }
}
