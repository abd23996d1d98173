import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { foldersBelow, ROWS } from './.dependency-cruiser.mjs';

export default defineConfig(
  globalIgnores(['dist', 'lib', '.astro', '.cache', 'test-results']),
  js.configs.recommended,
  typescript.configs.recommended,
  astro.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    // The browser and the command line run these folders alike.
    files: ['src/{base,plan,diary,forms,geo,study,drill,debrief,signature,verify,pdf,tools}/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'localStorage', 'indexedDB'] },
  },
  // dependency-cruiser cannot read Astro files, so its order of folders is applied to them here.
  ROWS.slice(0, -1).map((row, index) => ({
    files: row.map((folder) => `src/${folder}/**/*.astro`),
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: `^(\\.\\./)+(${foldersBelow(index).join('|')})/`,
              message: 'A folder imports only from those above it in docs/architecture.md.',
            },
          ],
        },
      ],
    },
  })),
);
