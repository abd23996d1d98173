import { existsSync, readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { POLICY } from '../site/policy.ts';

/** The base path that a site was built for, read from its home page. */
export function baseOf(dist: string): string {
  return /href="([^"]*\/)icon\.svg"/.exec(readFileSync(join(dist, 'index.html'), 'utf8'))?.[1] ?? '/';
}

/** A site built with a map server allows more than POLICY, and a stricter header would block its tiles. */
function policyOf(dist: string): string {
  const home = readFileSync(join(dist, 'index.html'), 'utf8');
  return (
    /"Content-Security-Policy" content="([^"]*)"/.exec(home)?.[1]?.replace(/&#(39|x27);/g, "'") ?? POLICY
  );
}

/** A static server for a built site, under its base path. */
export function siteServer(dist: string): Server {
  const base = baseOf(dist);
  const policy = policyOf(dist);
  // `dev` looks each file up when asked, so a rebuild needs no restart.
  const files = sirv(dist, { dev: true, etag: true });
  const notFound = join(dist, '404.html');
  return createServer((request, response) => {
    const url = request.url ?? '/';
    response.setHeader('Content-Security-Policy', `${policy}; frame-ancestors 'none'`);
    response.setHeader('X-Content-Type-Options', 'nosniff');
    if (!url.startsWith(base)) return response.writeHead(302, { Location: base }).end();
    request.url = url.slice(base.length - 1);
    return files(request, response, () => {
      response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' });
      response.end(existsSync(notFound) ? readFileSync(notFound) : 'Pagina non trovata');
    });
  });
}
