import { once } from 'node:events';
import { globSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { AddressInfo } from 'node:net';
import { siteServer } from '../../../src/cli/server.ts';

/** Serves a built site on a free loopback port. */
export async function serve(dist = 'dist') {
  const server = siteServer(dist).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** Every file of a built site, as a path from its root. */
export const filesOf = (dist = 'dist') =>
  globSync('**/*', { cwd: dist })
    .filter((name) => statSync(join(dist, name)).isFile())
    .map((name) => `/${name.replaceAll(sep, '/')}`)
    .sort();

/** The files that a device keeps: all but the service worker, and the packs that bring the others. */
export const offlineFilesOf = (dist = 'dist') =>
  filesOf(dist).filter((path) => path !== '/sw.js' && !path.startsWith('/offline/'));

/** The address of every page of a built site. */
export const pagesOf = (dist = 'dist') =>
  filesOf(dist)
    .filter((path) => path.endsWith('.html'))
    .map((path) => path.replace(/index\.html$/, ''));
