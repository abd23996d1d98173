import type { Nodes, Root } from 'mdast';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import type { z } from 'zod';
import { oneOf, type Report } from './problems.ts';
import { readYaml } from './yaml.ts';

export type Tag = Extract<Nodes, { type: 'mdxJsxFlowElement' | 'mdxJsxTextElement' }>;

const parser = unified().use(remarkParse).use(remarkFrontmatter).use(remarkGfm).use(remarkMdx);

export const isTag = (node: Nodes): node is Tag =>
  node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement';

export const lineOf = (node: Nodes): number => node.position?.start.line ?? 1;

export const tidy = (text: string): string => text.replace(/[ \t\n]+/g, ' ').trim();

/** Frontmatter must open the file, so blank lines before it move inside, where they keep the line numbers. */
export const frontmatterFirst = (text: string): string => text.replace(/^(\s*\n)---[ \t]*\n/, '---\n$1');

export function readMdx<T>(
  text: string,
  schema: z.ZodType<T>,
  report: Report,
): { meta: T; body: Nodes[] } | undefined {
  let tree: Root;
  try {
    tree = parser.parse(frontmatterFirst(text));
  } catch (error) {
    const { line, reason } = error as { line?: number; reason?: string };
    // An unclosed tag's own position is in the reason; `line` is only its paragraph's.
    const where = Number(/\((\d+):\d+/.exec(reason ?? '')?.[1] ?? line ?? 1);
    report(where, `${reason}. Close every tag, and write &lt; for "<" and \\{ for "{".`);
    return undefined;
  }
  const [head, ...body] = tree.children;
  if (head?.type !== 'yaml') {
    report(1, 'The file has no frontmatter. Start it with a block between two "---" lines.');
    return undefined;
  }
  const meta = readYaml(head.value, schema, (line, message) => report(line + 1, message));
  return meta && { meta, body };
}

/** A tag's attributes. One written without a value is the empty string. */
export function attributesOf(tag: Tag, allowed: string[], report: Report): Partial<Record<string, string>> {
  const found: Record<string, string> = {};
  for (const attribute of tag.attributes) {
    if (attribute.type !== 'mdxJsxAttribute' || (attribute.value && typeof attribute.value !== 'string')) {
      report(lineOf(tag), `<${tag.name}> has an expression as an attribute. Write it as name="text".`);
    } else if (!allowed.includes(attribute.name)) {
      report(
        lineOf(tag),
        `<${tag.name}> has no attribute "${attribute.name}". Use one of: ${oneOf(allowed)}.`,
      );
    } else {
      found[attribute.name] = attribute.value?.trim() ?? '';
    }
  }
  return found;
}

const BLOCKS = ['paragraph', 'listItem', 'tableRow', 'tableCell', 'heading', 'break', 'code'];

/** The text of some nodes. `intercept` sees each node first, and returns true to leave it out. */
export function plainText(nodes: Nodes[], intercept: (node: Nodes) => boolean = () => false): string {
  const read = (node: Nodes): string => {
    if (intercept(node) || /^mdx(Flow|Text)Expression$/.test(node.type)) return '';
    const inner = 'value' in node ? node.value : 'children' in node ? node.children.map(read).join('') : '';
    return BLOCKS.includes(node.type) || node.type === 'mdxJsxFlowElement' ? ` ${inner} ` : inner;
  };
  return tidy(nodes.map(read).join(''));
}
