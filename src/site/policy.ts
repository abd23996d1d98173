import { MAP_SERVER } from './map-server.ts';

/** The Content-Security-Policy of every page. Pagefind needs 'wasm-unsafe-eval'. */
export const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
  ...(MAP_SERVER ? [`img-src 'self' ${MAP_SERVER.origin}`] : []),
].join('; ');
