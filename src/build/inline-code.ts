import type { Element, Root } from 'hast';
import { visit } from 'unist-util-visit';

const codeOf = ({ children: [first] }: Element): string => (first?.type === 'text' ? first.value : '');

/**
 * Astro writes its island loader inside each page, and has no setting to link it instead. The policy
 * that hosts send as a header forbids inline code outright, so `store` gives each script an address.
 */
export function moveInlineCode(page: Root, store: (code: string) => string): void {
  visit(page, 'element', (element, index, parent) => {
    if (element.tagName === 'script' && !element.properties.src) {
      element.properties = { defer: true, src: store(codeOf(element)) };
      element.children = [];
    } else if (element.tagName === 'style' && codeOf(element).startsWith('astro-island')) {
      // The same rule is in base.css.
      parent!.children.splice(index!, 1);
      return index;
    }
    return undefined;
  });
}
