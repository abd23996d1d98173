import { satteri } from '@astrojs/markdown-satteri';
import mdx from '@astrojs/mdx';
import preact from '@astrojs/preact';
import { defineConfig } from 'astro/config';
import { CHUNKS } from './src/build/chunks.ts';
import { finishSite } from './src/build/finish-site.ts';
import { mapServerDefinition } from './src/build/map-server.ts';
import { withoutRareCodecs } from './src/build/rare-codecs.ts';
import { withoutStandardFonts } from './src/build/standard-fonts.ts';
import { readContent } from './src/build/read-content.ts';
import { withSynchronousWorkbookZip } from './src/build/workbook-zip.ts';

export default defineConfig({
  base: process.env.DIARIO_BASE ?? '/',
  trailingSlash: 'always',
  cacheDir: '.cache/astro',
  compressHTML: true,
  devToolbar: { enabled: false },
  build: { inlineStylesheets: 'never' },
  markdown: {
    // Highlighting writes inline styles, and curled apostrophes defeat search.
    syntaxHighlight: false,
    processor: satteri({ features: { smartPunctuation: false } }),
  },
  integrations: [mdx(), preact(), finishSite()],
  vite: {
    cacheDir: '.cache/vite',
    worker: {
      format: 'es',
      plugins: () => [withoutStandardFonts(), withoutRareCodecs(), withSynchronousWorkbookZip()],
    },
    define: mapServerDefinition(),
    plugins: [readContent()],
    environments: {
      client: {
        build: {
          rolldownOptions: { output: { codeSplitting: { groups: CHUNKS } } },
        },
      },
    },
    build: { assetsInlineLimit: 0, chunkSizeWarningLimit: 1500 },
  },
});
