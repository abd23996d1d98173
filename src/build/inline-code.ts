import type { Element, Root } from 'hast';
import { visit } from 'unist-util-visit';

const codeOf = ({ children: [first] }: Element): string => (first?.type === 'text' ? first.value : '');

/**
 * Astro writes its island loader inside each page, and has no setting to link it instead. The policy
 * that hosts send as a header forbids inline code outright, so `store` gives the loader an address.
 */
export function moveInlineCode(page: Root, store: (code: string) => string): void {
  const scripts: string[] = [];
  let head: Element | undefined;
  visit(page, 'element', (element, index, parent) => {
    if (element.tagName === 'head') head = element;
    const isScript = element.tagName === 'script' && !element.properties.src;
    // The same rule is in base.css.
    const isStyle = element.tagName === 'style' && codeOf(element).startsWith('astro-island');
    if (!isScript && !isStyle) return undefined;
    if (isScript) scripts.push(codeOf(element));
    parent!.children.splice(index!, 1);
    return index;
  });
  // At its usual low priority, Chromium holds it back for a round trip, until the styles have arrived.
  const properties = { defer: true, fetchpriority: 'high', src: store(scripts.join(';\n')) };
  head?.children.push({ type: 'element', tagName: 'script', properties, children: [] });
}
