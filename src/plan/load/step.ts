import type { Nodes } from 'mdast';
import { ownCondition } from '../conditions.ts';
import { annexMentions } from '../mentions.ts';
import { routes } from '../routes.ts';
import type { Annex, AsideKind, Link, Part, Passage, Step, StepRef, ValueType } from '../types.ts';
import { readWhen, type Above } from './conditions.ts';
import { attributesOf, isTag, lineOf, plainText, type Tag } from './mdx.ts';
import { oneOf, type Report } from './problems.ts';
import { ID, ID_RULE } from './schema.ts';

export type SheetContext = {
  plan: string;
  phase: string;
  variants: (string | null)[];
  annexes: Annex[];
  forms: string[];
  report: Report;
  /** Registers a link, to be checked once every sheet is read. */
  expectRef: (ref: StepRef, line: number, only: string | undefined) => void;
};

/** What a group hands down to the tags inside it. */
export type Inherited = Pick<Step, 'group' | 'only' | 'when'>;

export const ASIDES: Partial<Record<string, AsideKind>> = {
  Note: 'note',
  Warning: 'warning',
  Reading: 'reading',
};

const PART_ATTRIBUTES: Partial<Record<string, string[]>> = {
  Detail: [],
  Note: [],
  Warning: [],
  Reading: [],
  Item: ['id'],
  Option: ['id'],
  Value: ['id', 'type', 'personal'],
  Target: ['within', 'aim', 'from', 'source'],
};
const VALUE_TYPES = ['text', 'number', 'time'];
const SECONDS = { s: 1, m: 60, h: 3600 };

const words = (list: string | undefined): string[] | undefined => list?.split(/\s+/).filter(Boolean);

export function readOnly(only: string | undefined, tag: Tag, context: SheetContext): string | undefined {
  if (only === undefined || context.variants.includes(only)) return only;
  const fix = context.variants[0]
    ? `Use one of: ${oneOf(context.variants)}.`
    : 'This phase has none: remove "only".';
  context.report(lineOf(tag), `Unknown variant "${only}". ${fix}`);
  return undefined;
}

export function linkAnnexes(
  text: string,
  line: number,
  context: Pick<SheetContext, 'plan' | 'annexes' | 'report'>,
): Link[] {
  if (context.annexes.length === 0) return [];
  return annexMentions(text).flatMap(({ value }) => {
    const annex = context.annexes.find(({ id }) => id === value);
    if (!annex)
      context.report(line, `Unknown annex "${value}". Add it to annexes.yaml or correct the letter.`);
    return annex ? [{ text: `Allegato ${annex.id}`, href: routes.annex(context.plan, annex) }] : [];
  });
}

/** A tag's own text. Other tags inside it go to `onPart`, where there may be any. */
export function readPassage(tag: Tag, context: SheetContext, onPart?: (part: Tag) => void): Passage {
  const phones: string[] = [];
  const links: Link[] = [];
  const text = plainText(tag.children, (node: Nodes) => {
    if (node.type === 'link') links.push({ text: plainText(node.children), href: node.url });
    if (node.type === 'mdxTextExpression')
      context.report(lineOf(node), 'Braces hide their text. Write \\{ instead.');
    if (!isTag(node) || node.name === 'cite') return false;
    if (node.name === 'Tel') phones.push(plainText(node.children));
    else if (onPart && PART_ATTRIBUTES[node.name ?? '']) onPart(node);
    else context.report(lineOf(node), `<${node.name}> cannot stand inside <${tag.name}>. Move or remove it.`);
    return node.name !== 'Tel';
  });
  if (!text) context.report(lineOf(tag), `<${tag.name}> has no text. Write it between the tags.`);
  links.push(...linkAnnexes(text, lineOf(tag), context));
  return { text, ...(phones.length > 0 && { phones }), ...(links.length > 0 && { links }) };
}

export function readId(id: string | undefined, tag: Tag, taken: object[], report: Report): string {
  if (!id) report(lineOf(tag), `<${tag.name}> has no id. Add id="…", and keep it when you reword.`);
  else if (!ID.test(id)) report(lineOf(tag), `The id "${id}" is not valid. ${ID_RULE}`);
  else if (taken.some((each) => 'id' in each && each.id === id))
    report(lineOf(tag), `Duplicate id "${id}". Give this <${tag.name}> an id of its own.`);
  return id ?? '';
}

function readRef(written: string, tag: Tag, only: string | undefined, context: SheetContext): StepRef {
  const ref = written.split('/').length === 2 ? `${context.phase}/${written}` : written;
  context.expectRef(ref, lineOf(tag), only);
  return ref;
}

function readDuration(written: string | undefined, tag: Tag, report: Report): number {
  const match = /^(\d+)([smh])$/.exec(written ?? '');
  if (!match) report(lineOf(tag), `"${written ?? ''}" is not a duration. Write within="90s", "3m" or "2h".`);
  return match ? Number(match[1]) * SECONDS[match[2] as keyof typeof SECONDS] : 0;
}

function readPart(tag: Tag, siblings: Part[], context: SheetContext): Part {
  const { report } = context;
  const given = attributesOf(tag, [...(PART_ATTRIBUTES[tag.name ?? ''] ?? []), 'only'], report);
  const passage = { ...readPassage(tag, context), only: readOnly(given.only, tag, context) };
  switch (tag.name) {
    case 'Item':
    case 'Option':
      return {
        kind: tag.name === 'Item' ? 'item' : 'option',
        id: readId(given.id, tag, siblings, report),
        ...passage,
      };
    case 'Value': {
      const type = (given.type ?? 'text') as ValueType;
      if (!VALUE_TYPES.includes(type))
        report(lineOf(tag), `Unknown type "${type}". Use one of: ${oneOf(VALUE_TYPES)}.`);
      return {
        kind: 'value',
        id: readId(given.id, tag, siblings, report),
        type,
        personal: 'personal' in given,
        ...passage,
      };
    }
    case 'Target':
      if (!given.source)
        report(lineOf(tag), '<Target> has no source. Add source="…" with the rule that sets it.');
      return {
        kind: 'target',
        within: readDuration(given.within, tag, report),
        aim: given.aim === undefined ? undefined : readDuration(given.aim, tag, report),
        from: given.from && readRef(given.from, tag, passage.only, context),
        source: given.source ?? '',
        ...passage,
      };
    default:
      return { kind: ASIDES[tag.name ?? ''] ?? 'detail', ...passage };
  }
}

export function readStep(tag: Tag, above: Above, inherited: Inherited, context: SheetContext): Step {
  const { report } = context;
  const given = attributesOf(
    tag,
    ['id', 'source', 'only', 'answers', 'conditional', 'optional', 'when', 'form'],
    report,
  );
  const id = readId(given.id, tag, [...above.steps, ...above.questions], report);
  if (!given.source)
    report(lineOf(tag), `Step "${id}" has no source. Add source="…" with its number in the document.`);
  const forms = words(given.form);
  for (const form of forms?.filter((each) => !context.forms.includes(each)) ?? []) {
    report(
      lineOf(tag),
      `Unknown form "${form}". Add forms/${form}.yaml, or use one of: ${oneOf(context.forms)}.`,
    );
  }
  const only = readOnly(given.only, tag, context) ?? inherited.only;
  const when = readWhen(given.when, { ...inherited, only }, above, (problem) => report(lineOf(tag), problem));
  const hasOwnCondition = 'conditional' in given || 'optional' in given;
  const parts: Part[] = [];
  return {
    id,
    ...readPassage(tag, context, (part) => parts.push(readPart(part, parts, context))),
    source: given.source ?? '',
    parts,
    only,
    group: inherited.group,
    conditional: hasOwnCondition || !!when || undefined,
    optional: 'optional' in given || undefined,
    when: when && hasOwnCondition ? [...when, ownCondition(id)] : when,
    forms,
    answers: words(given.answers)?.map((ref) => readRef(ref, tag, only, context)),
  };
}
