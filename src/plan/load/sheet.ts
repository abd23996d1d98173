import type { Nodes } from 'mdast';
import { appliesTo } from '../checklists.ts';
import type { Aside, Sheet, Step } from '../types.ts';
import { attributesOf, isTag, lineOf, plainText } from './mdx.ts';
import { ASIDES, readOnly, readPassage, readStep, type SheetContext } from './step.ts';

type Body = Pick<Sheet, 'steps' | 'asides' | 'notInvolved'>;

/** Reads the body of a checklist file. */
export function readSheetBody(nodes: Nodes[], context: SheetContext): Body {
  const { report, variants } = context;
  const body: Body = { steps: [], asides: [], notInvolved: [] };
  const unplaced: Aside[] = [];

  const read = (node: Nodes, inherited: Pick<Step, 'group' | 'only'>): void => {
    if (node.type === 'paragraph') return node.children.forEach((child) => read(child, inherited));
    if (!isTag(node)) {
      if (plainText([node])) report(lineOf(node), 'This text is in no step. Put it in a <Step> or a <Note>.');
      return;
    }
    if (node.name === 'Step') {
      const step = readStep(node, body.steps, inherited, context);
      for (const aside of unplaced.splice(0)) aside.before = step.id;
      body.steps.push(step);
      return;
    }
    const given = attributesOf(node, node.name === 'Group' ? ['title', 'only'] : ['only'], report);
    const only = readOnly(given.only, node, context) ?? inherited.only;
    const kind = ASIDES[node.name ?? ''];
    if (kind) {
      const aside = { kind, ...readPassage(node, context), only, before: null };
      body.asides.push(aside);
      unplaced.push(aside);
    } else if (node.name === 'Group') {
      if (!given.title) report(lineOf(node), '<Group> has no title. Add title="…".');
      node.children.forEach((child) => read(child, { group: given.title, only }));
    } else if (node.name === 'NotInvolved') {
      body.notInvolved.push(...(only ? [only] : variants));
    } else {
      report(
        lineOf(node),
        `<${node.name}> cannot stand here. Use Step, Group, Note, Warning, Reading or NotInvolved.`,
      );
    }
  };
  nodes.forEach((node) => read(node, {}));

  for (const variant of variants) {
    const where = variant ? ` in "${variant}"` : '';
    const steps = body.steps.filter((step) => appliesTo(step, variant));
    if (!body.notInvolved.includes(variant)) {
      if (steps.length === 0) report(1, `There are no steps${where}. Add some, or <NotInvolved />.`);
    } else if (
      steps.some((step) => step.only) ||
      (steps.length > 0 && body.notInvolved.length === variants.length)
    ) {
      report(
        1,
        `The role is not involved${where}, yet has steps there. Remove the steps or <NotInvolved />.`,
      );
    }
  }
  return body;
}
