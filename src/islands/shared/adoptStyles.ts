const adopted = new Set<string>();

/**
 * Applies style sheets that were imported with `?inline`, so that they arrive with the script of the screen
 * that uses them. Astro links a plainly imported sheet in every page that could ever load that screen, where
 * it delays the first paint. The security policy forbids a `<style>` element, but not this.
 */
export function adoptStyles(...sheets: string[]): void {
  // An island that is rendered at build time has its sheets linked by the Astro component around it.
  if (typeof document === 'undefined') return;
  for (const text of sheets) {
    if (adopted.has(text)) continue;
    adopted.add(text);
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(text);
    document.adoptedStyleSheets.push(sheet);
  }
}
