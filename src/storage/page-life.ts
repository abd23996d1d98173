// WebKit keeps a page that has been left in its page cache, frozen along with any transaction that it
// had begun, and that transaction then blocks every later write from any page of the site.
// tests/browser/leaving.spec.ts reproduces it. So a page that is being left begins none.

let back: Promise<void> | undefined;

globalThis.addEventListener?.('pagehide', () => {
  back = new Promise((resolve) =>
    addEventListener('pageshow', () => resolve((back = undefined)), { once: true }),
  );
});

/** Resolves at once, unless the page has been left: then only if the operator comes back to it. */
export const whileOnPage = (): Promise<void> | undefined => back;

export const isPageLeft = (): boolean => !!back;

/** Calls `listener` whenever the page comes back into view, and never as it goes. Returns how to stop. */
export function onReturn(listener: () => void): () => void {
  const ifVisible = (): void => {
    if (!document.hidden) listener();
  };
  document.addEventListener('visibilitychange', ifVisible);
  return () => document.removeEventListener('visibilitychange', ifVisible);
}
