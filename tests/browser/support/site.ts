import { once } from 'node:events';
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
