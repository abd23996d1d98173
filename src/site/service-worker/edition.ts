// What the build, the service worker and the pages tell one another. See docs/offline.md.

export type SiteFile = {
  /** From the site's root, with no leading slash. */
  path: string;
  /** The start of the SHA-256 of its bytes, in hex. */
  hash: string;
  size: number;
  /** About how many bytes it takes to download on its own. */
  cost: number;
};

/** Several files, joined in order and gzipped, so that one request brings them all. */
export type Pack = { path: string; size: number; files: SiteFile[] };

/** One build of the site. `types` gives the media type of each file extension. */
export type Edition = { id: string; types: Record<string, string>; packs: Pack[] };

export const HASH_LENGTH = 16;

export const extensionOf = (path: string): string => /\.([^./]+)$/.exec(path)?.[1] ?? '';

/** The network failed, the host has other files than the edition lists, or the device has no room. */
export type Failure = 'network' | 'host' | 'storage';

/** Pages of release 1.0.0 send SKIP_WAITING too, so it keeps the name that Workbox gave it. */
export type PageMessage = { type: 'CHECK' | 'SKIP_WAITING' };

/** `update` marks news of an edition that is to replace the one in use. */
export type WorkerMessage = { update: boolean } & (
  { state: 'ready' } | { state: 'downloading'; percent: number } | { state: 'failed'; failure: Failure }
);
