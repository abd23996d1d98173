import type { Plugin } from 'vite';

/**
 * Leaves out of geotiff its LERC and ZSTD decoders and its own worker, which would double what base maps add
 * to the offline site. A file that needs them is refused before they are asked for (islands/map/base/geotiff/blocks.ts).
 */
export const withoutRareCodecs = (): Plugin => ({
  name: 'without-rare-codecs',
  enforce: 'pre',
  load: (id) =>
    /geotiff\/dist-module\/(compression\/(lerc|zstd)|worker\/create)\.js$/.test(id)
      ? 'export default () => {};'
      : undefined,
});
