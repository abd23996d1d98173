/** The Content-Security-Policy of every page. Pagefind needs 'wasm-unsafe-eval'. */
export const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
].join('; ');
