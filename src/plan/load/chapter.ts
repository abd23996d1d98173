import Slugger from 'github-slugger';
import type { Nodes } from 'mdast';
import type { Chapter } from '../types.ts';
import { attributesOf, isTag, lineOf, plainText } from './mdx.ts';
import { oneOf } from './problems.ts';
import { linkAnnexes, type SheetContext } from './step.ts';

const COMPONENTS: Partial<Record<string, string[]>> = {
  Note: [],
  Warning: [],
  Reading: [],
  Tel: [],
  Missing: ['annex'],
  Tool: ['name'],
};

type Context = Pick<SheetContext, 'plan' | 'annexes' | 'report'> & { tools: string[] };

/** Validates a chapter's body and extracts what search and the list of reading notes need. */
export function readChapterBody(
  nodes: Nodes[],
  context: Context,
): Pick<Chapter, 'sections' | 'flags' | 'embeds'> {
  const { report } = context;
  const slugger = new Slugger();
  let section = { anchor: '', heading: '', text: '' };
  const sections = [section];
  const flags: Chapter['flags'] = [];
  const embeds: Chapter['embeds'] = [];

  const inspect = (node: Nodes): false => {
    if (/^mdx(Flow|Text)Expression$|^mdxjsEsm$/.test(node.type)) {
      report(lineOf(node), 'A chapter holds no code. Write \\{ for a brace, or use backticks.');
    }
    if (!isTag(node) || /^[a-z]/.test(node.name ?? '')) return false;
    const allowed = COMPONENTS[node.name ?? ''];
    if (!allowed)
      report(
        lineOf(node),
        `Unknown component <${node.name}>. Use one of: ${oneOf(Object.keys(COMPONENTS))}.`,
      );
    const { annex, name = '' } = allowed ? attributesOf(node, allowed, report) : {};
    if (node.name === 'Tool' && !context.tools.includes(name)) {
      report(lineOf(node), `The tool "${name}" has no data. Add tools/${name}.yaml.`);
    }
    if (node.name === 'Tool') embeds.push({ tool: name, anchor: section.anchor });
    if (node.name === 'Reading' || node.name === 'Missing') {
      const kind = node.name === 'Reading' ? 'reading' : 'missing';
      flags.push({ kind, text: plainText(node.children), anchor: section.anchor, annex });
    }
    return false;
  };

  for (const node of nodes) {
    const text = plainText([node], inspect);
    linkAnnexes(text, lineOf(node), context);
    if (node.type === 'heading') {
      if (node.depth === 1)
        report(lineOf(node), 'The title is the only top heading. Start this one with ##.');
      section = { anchor: slugger.slug(text), heading: text, text: '' };
      sections.push(section);
    } else {
      section.text = `${section.text} ${text}`.trim();
    }
  }
  return { sections, flags, embeds };
}
