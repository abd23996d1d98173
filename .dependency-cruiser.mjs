// Holds the folders of src/ to one direction. docs/architecture.md draws the same order.
import { readdirSync } from 'node:fs';

/** A folder imports only from the rows above its own, and from its own row. */
export const ROWS = [
  ['base'],
  ['plan'],
  ['diary'],
  ['forms'],
  ['geo'],
  ['study'],
  ['drill'],
  ['debrief'],
  ['signature'],
  ['verify'],
  ['pdf'],
  ['tools'],
  ['storage'],
  ['styles', 'site'],
  ['islands'],
  ['components'],
  ['layouts'],
  ['build'],
  ['pages', 'cli'],
];

const unplaced = readdirSync(new URL('src', import.meta.url)).filter(
  (folder) => !ROWS.flat().includes(folder),
);
if (unplaced.length > 0) throw new Error(`Give src/${unplaced[0]} a row in .dependency-cruiser.mjs.`);

const within = (folders) => `^src/(${folders.join('|')})/`;
export const foldersBelow = (index) => ROWS.slice(index + 1).flat();

export default {
  forbidden: [
    { name: 'no-circle', severity: 'error', from: {}, to: { circular: true } },
    ...ROWS.slice(0, -1).map((row, index) => ({
      name: `${row[0]}-imports-only-from-above`,
      severity: 'error',
      from: { path: within(row) },
      to: { path: within(foldersBelow(index)) },
    })),
    {
      name: 'a-tool-imports-no-other-tool',
      severity: 'error',
      from: { path: '^src/tools/([^/]+)/' },
      to: { path: '^src/tools/[^/]+/', pathNot: '^src/tools/$1/' },
    },
    { name: 'no-missing-file', severity: 'error', from: {}, to: { couldNotResolve: true, path: '^\\.' } },
  ],
  // An import of types alone counts too.
  options: { tsPreCompilationDeps: true, doNotFollow: 'node_modules' },
};
