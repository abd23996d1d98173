import type { Element, ElementContent, Properties, Root } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import { toHtml } from 'hast-util-to-html';
import { annexMentions, termFinder, type Mention } from '../plan/mentions.ts';
import { routes } from '../plan/routes.ts';
import type { Plan, Term } from '../plan/types.ts';
import { href } from './href.ts';

const UNTOUCHED = 'a button label summary legend code pre h1 h2 h3 h4 svg astro-island script style'.split(
  ' ',
);
const BLOCKS = ['p', 'li', 'td', 'th', 'dd'];

const text = (value: string): ElementContent => ({ type: 'text', value });
const element = (tagName: string, properties: Properties, ...children: ElementContent[]): Element => ({
  type: 'element',
  tagName,
  properties,
  children,
});

function explanation(term: Term, id: string): Element {
  return element(
    'div',
    { id, popover: '', className: ['explanation'] },
    element('b', {}, text(term.term)),
    text(` ${term.meaning}`),
  );
}

/**
 * Makes a plan's HTML explain itself: abbreviations open their meaning, annexes become links, and
 * wide tables scroll on their own. `rebase` adds the base path to the links that an author wrote.
 */
export function annotate(html: string, plan: Plan, rebase: boolean): string {
  const findTerms = termFinder(plan.glossary);
  const used = new Map<Term, string>();

  // A term is marked once in each block, which keeps the text readable and the tab stops few.
  const mark = (value: string, seen: Set<Term>): ElementContent[] => {
    const marks: Mention<(label: ElementContent) => Element>[] = [];
    for (const found of annexMentions(value)) {
      const annex = plan.annexes.find(({ id }) => id === found.value);
      if (annex)
        marks.push({
          ...found,
          value: (label) => element('a', { href: href(routes.annex(plan.id, annex)) }, label),
        });
    }
    for (const found of findTerms(value)) {
      if (seen.has(found.value) || marks.some(({ start, end }) => found.start < end && start < found.end))
        continue;
      seen.add(found.value);
      const id = used.get(found.value) ?? `sigla-${plan.id}-${used.size}`;
      used.set(found.value, id);
      marks.push({
        ...found,
        value: (label) =>
          element('button', { type: 'button', className: ['term'], popoverTarget: id }, label),
      });
    }
    let from = 0;
    const pieces = marks
      .sort((a, b) => a.start - b.start)
      .flatMap(({ start, end, value: wrap }) => {
        const before = text(value.slice(from, start));
        from = end;
        return [before, wrap(text(value.slice(start, end)))];
      });
    return [...pieces, text(value.slice(from))];
  };

  let tables = 0;
  const walk = (parent: Root | Element, seen: Set<Term>): void => {
    parent.children = (parent.children as ElementContent[]).flatMap((node) => {
      if (node.type === 'text') return mark(node.value, seen);
      if (node.type !== 'element') return [node];
      // Markdown aligns a column with an inline style, which the policy forbids.
      const align = /^text-align: ?(\w+)/.exec(String(node.properties.style))?.[1];
      if (align) node.properties = { className: [`align-${align}`] };
      const link = node.properties.href;
      if (rebase && typeof link === 'string' && /^\/(?!\/)/.test(link)) node.properties.href = href(link);
      if (!UNTOUCHED.includes(node.tagName)) walk(node, BLOCKS.includes(node.tagName) ? new Set() : seen);
      if (node.tagName !== 'table' || node.properties.className) return [node];
      return [
        element(
          'div',
          { className: ['scroll'], tabIndex: 0, role: 'group', ariaLabel: `Tabella ${++tables}` },
          node,
        ),
      ];
    });
  };

  const tree = fromHtml(html, { fragment: true });
  walk(tree, new Set());
  tree.children.push(...[...used].map(([term, id]) => explanation(term, id)));
  return toHtml(tree);
}
