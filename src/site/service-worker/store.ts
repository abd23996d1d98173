/// <reference lib="webworker" />
// Files are stored under their hash, so editions share what is the same and can never be mixed.
import { extensionOf, type SiteFile } from './edition.ts';

declare const self: ServiceWorkerGlobalScope;

export const ROOT = self.registration.scope;

/** A site under another base path of the same origin has a cache of its own. */
const cacheName = `diario-di-sala-files-${ROOT}`;

export const keyOf = ({ hash, path }: SiteFile): string => `${ROOT}offline/${hash}.${extensionOf(path)}`;

export const openFiles = (): Promise<Cache> => caches.open(cacheName);

export const readFile = (key: string): Promise<Response | undefined> => caches.match(key, { cacheName });

export async function storedKeys(): Promise<Set<string>> {
  return new Set((await (await openFiles()).keys()).map(({ url }) => url));
}
