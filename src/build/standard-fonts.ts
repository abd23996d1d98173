import type { Plugin } from 'vite';

/**
 * Leaves pdf-lib's metrics for the 14 standard fonts out of a bundle: a third of its gzipped size.
 * It reads them only to use one of those fonts unembedded, which PDF/A forbids.
 */
export const withoutStandardFonts = (): Plugin => ({
  name: 'without-standard-fonts',
  enforce: 'pre',
  load: (id) => (/pdf-lib\/.*standard-fonts\/[A-Z][\w-]*\.compressed\.json$/.test(id) ? '""' : undefined),
});
