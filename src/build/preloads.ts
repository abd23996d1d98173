import { globSync } from 'node:fs';
import { basename } from 'node:path';

/**
 * Makes a function that lists a diary page's scripts in its head. They import one another, so
 * without the list they would arrive in three rounds.
 */
export function diaryPreloader(dist: string, base: string): (html: string) => string {
  const shared = globSync('_astro/{mount,diary,preact,site}.*.js', { cwd: dist }).map(
    (name) => `${base}_astro/${basename(name)}`,
  );
  return (html) => {
    if (!html.includes('id="post"')) return html;
    const own = [
      ...html.replace(/<template.*?<\/template>/gs, '').matchAll(/<script type="module" src="([^"]+)"/g),
    ].map(([, src]) => src);
    return html.replace(
      '</head>',
      `${[...own, ...shared].map((src) => `<link rel="modulepreload" href="${src}">`).join('')}</head>`,
    );
  };
}
