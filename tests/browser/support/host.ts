import { once } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { lookup } from 'mrmime';

export type Host = {
  /** The site's address, with its base path and no final slash. */
  url: string;
  /** The folder being served. Change it to publish another edition. */
  dist: string;
  /** Added to every request, in milliseconds. */
  delay: number;
  headers: Record<string, string>;
  /** Gives the body to send for a path, or `undefined` to drop the connection. */
  tamper: (path: string, body: Buffer) => Buffer | undefined;
  /** The files sent so far, by their path from the site's root. */
  sent: { path: string; bytes: number }[];
  requests: number;
  close(): void;
};

/** A plain static host on loopback, which gzips text, and which a test can make slow, cut off or wrong. */
export async function openHost(dist = 'dist', base = ''): Promise<Host> {
  const gzipped = new Map<string, Buffer>();
  const server = createServer(async (request, response) => {
    host.requests++;
    await setTimeout(host.delay);
    const { pathname } = new URL(request.url!, host.url);
    const path = decodeURIComponent(pathname).slice(base.length).replace(/\/$/, '/index.html');
    const file = join(host.dist, path);
    if (!pathname.startsWith(base) || !existsSync(file) || !statSync(file).isFile())
      return response.writeHead(404).end();
    let body = host.tamper(path, readFileSync(file));
    if (!body) return response.destroy();
    const type = lookup(path) ?? 'application/octet-stream';
    if (/^text|json/.test(type)) {
      const text = body.toString('latin1');
      if (!gzipped.has(text)) gzipped.set(text, gzipSync(body));
      body = gzipped.get(text)!;
      response.setHeader('Content-Encoding', 'gzip');
    }
    if (request.method === 'GET') host.sent.push({ path, bytes: body.length });
    response.writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-cache', ...host.headers }).end(body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const host: Host = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    dist,
    delay: 0,
    headers: {},
    tamper: (_, body) => body,
    sent: [],
    requests: 0,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
  return host;
}
