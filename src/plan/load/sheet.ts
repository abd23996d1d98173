import type { Nodes } from 'mdast';
import { appliesTo } from '../checklists.ts';
import type { Aside, Question, Sheet } from '../types.ts';
import { readWhen } from './conditions.ts';
import { attributesOf, isTag, lineOf, plainText } from './mdx.ts';
import { readQuestion } from './question.ts';
import { ASIDES, readOnly, readPassage, readStep, type Inherited, type SheetContext } from './step.ts';

type Body = Pick<Sheet, 'steps' | 'asides' | 'questions' | 'notInvolved'>;

/** Reads the body of a checklist file. */
export function readSheetBody(nodes: Nodes[], context: SheetContext): Body {
  const { report, variants } = context;
  const body: Body = { steps: [], asides: [], notInvolved: [] };
  const unplaced: (Aside | Question)[] = [];
  const questionLines = new Map<Question, number>();
  const above = { steps: body.steps, questions: [] as Question[] };

  const read = (node: Nodes, inherited: Inherited): void => {
    if (node.type === 'paragraph') return node.children.forEach((child) => read(child, inherited));
    if (!isTag(node)) {
      if (plainText([node])) report(lineOf(node), 'This text is in no step. Put it in a <Step> or a <Note>.');
      return;
    }
    if (node.name === 'Step') {
      const step = readStep(node, above, inherited, context);
      for (const aside of unplaced.splice(0)) aside.before = step.id;
      body.steps.push(step);
      return;
    }
    if (node.name === 'Question') {
      const question = readQuestion(node, above, inherited, context);
      above.questions.push(question);
      unplaced.push(question);
      questionLines.set(question, lineOf(node));
      return;
    }
    const given = attributesOf(node, node.name === 'Group' ? ['title', 'only', 'when'] : ['only'], report);
    const only = readOnly(given.only, node, context) ?? inherited.only;
    const kind = ASIDES[node.name ?? ''];
    if (kind) {
      const aside = { kind, ...readPassage(node, context), only, when: inherited.when, before: null };
      body.asides.push(aside);
      unplaced.push(aside);
    } else if (node.name === 'Group') {
      if (!given.title) report(lineOf(node), '<Group> has no title. Add title="…".');
      const when = readWhen(given.when, { ...inherited, only }, above, (problem) =>
        report(lineOf(node), problem),
      );
      node.children.forEach((child) => read(child, { group: given.title, only, when }));
    } else if (node.name === 'NotInvolved') {
      body.notInvolved.push(...(only ? [only] : variants));
    } else {
      report(
        lineOf(node),
        `<${node.name}> cannot stand here. Use Step, Group, Question, Note, Warning, Reading or NotInvolved.`,
      );
    }
  };
  nodes.forEach((node) => read(node, {}));

  for (const [{ id }, line] of questionLines) {
    if (!body.steps.some(({ when }) => when?.some(({ on }) => on === id)))
      report(line, `No step hangs on question "${id}". Add when="${id}=…" to one, or remove the question.`);
  }
  if (above.questions.length > 0) body.questions = above.questions;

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
