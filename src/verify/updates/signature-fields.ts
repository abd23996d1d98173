// The form and the pages' annotations may gain signature fields and their widgets, and nothing else.
import type { PageBox } from '../additions.ts';
import { isValueOf, type SignedRange } from '../pdf/byte-ranges.ts';
import { formNodes, type FormNode } from '../pdf/fields.ts';
import type { Revision } from '../pdf/revision.ts';
import { Ref, type Dict, type Value } from '../pdf/syntax.ts';
import { Rejection } from '../problems.ts';
import type { SignatureReport } from '../signature-report.ts';
import { appearanceOf, FARTHEST, SMALLEST } from './appearance.ts';
import { coversContent, isVisible } from './covered-content.ts';
import type { Comparison } from './object-comparison.ts';
import { boxOf } from './printed-areas.ts';

/** A signature or a time-stamp made after the post's. */
export type Countersignature = { range: SignedRange; report: SignatureReport };

/** One update, with its pages before and after, and the signature that closes it, if any does. */
export type Step = {
  before: Revision;
  after: Revision;
  comparison: Comparison;
  pages: [before: Dict, after: Dict][];
  closing?: Countersignature;
};

const FREE_IN_FORM = ['Fields', 'SigFlags', 'DA', 'DR', 'NeedAppearances'];
/** Tables 164, 188, 220, 222 and 232 of ISO 32000-1, less actions, layers, notes and files. */
const FIELD_KEYS = new Set(
  `Type Subtype Rect P NM M F AP AS Border BS C StructParent H MK
   FT Parent Kids T TU TM Ff V DV DA DR Q Lock SV`.split(/\s+/),
);
/** Annex E: a maker's own key has its prefix, and no other program acts on it. */
const PRIVATE_KEY = /^\w{4}[_:]/;

function insist(condition: unknown): asserts condition {
  if (!condition) throw new Rejection('annotations-changed');
}

const numberOf = (value: Value): number | undefined => (value instanceof Ref ? value.number : undefined);

/** The nodes that wait for a signature. They are judged afresh in each revision, like new ones. */
export function waitingNodes(pdf: Revision): Set<Dict> {
  const nodes = formNodes(pdf);
  const waiting = new Set(nodes.keys());
  for (const [node, { isSignature, value }] of nodes) {
    if (value === null && (isSignature || node.has('Kids'))) continue;
    for (let up: Dict | undefined = node; up && waiting.delete(up);) up = nodes.get(up)!.parent;
  }
  return waiting;
}

/** The fields or annotations that a list gained. It must have kept the others as they were. */
function gained({ before, comparison }: Step, waiting: Set<Dict>, old: Value[], now: Value[]): Value[] {
  const kept = old.filter((item) => !waiting.has(before.dict(item)!));
  const added: Value[] = [];
  let next = 0;
  for (const item of now) {
    if (next === kept.length || numberOf(item) !== numberOf(kept[next]!)) added.push(item);
    else insist(comparison.same(kept[next++], item));
  }
  insist(next === kept.length && added.every((item) => item instanceof Ref));
  return added;
}

function newNodes(step: Step, waiting: Set<Dict>): Map<Dict, FormNode> {
  const { before, after, comparison, closing } = step;
  const [old, now] = [before, after].map((pdf) => pdf.dict(pdf.catalog, 'AcroForm') ?? new Map());
  const added = gained(step, waiting, before.list(old, 'Fields'), after.list(now, 'Fields'));
  insist(comparison.sameEntries(old!, now!, FREE_IN_FORM));
  // With it, a viewer redraws every field by its own rules.
  insist(!after.get(now, 'NeedAppearances') || before.get(old, 'NeedAppearances'));
  insist(added.every((item) => after.dict(item)));
  const all = formNodes(after);
  const nodes = new Map(after.tree(added).map((node) => [node, all.get(node)!]));
  for (const [node, { parent, isSignature, value }] of nodes) {
    insist(isSignature || (node.has('Kids') && !node.has('FT') && !node.has('Rect')));
    insist([...node.keys()].every((key) => FIELD_KEYS.has(key) || PRIVATE_KEY.test(key)));
    insist(!node.has('Parent') || (parent && after.dict(node, 'Parent') === parent));
    if (value !== null && !(closing && value instanceof Map && isValueOf(after, value, closing.range))) {
      throw new Rejection('countersignature-invalid');
    }
  }
  return nodes;
}

/** Only a person's own signature may show anything, and only inside its rectangle. */
async function checkLook({ after, closing }: Step, widget: Dict, isSigned: boolean): Promise<void> {
  const box = boxOf(after, after.get(widget, 'Rect'));
  const sides = [box[2] - box[0], box[3] - box[1]];
  const isPoint = sides.every((side) => side === 0);
  const look = await appearanceOf(after, widget);
  const decorated = [...(after.dict(widget, 'MK')?.keys() ?? [])].some((key) => key !== 'R');
  const mayDraw = isSigned && (isPoint || !closing!.report.timestamp);
  insist(mayDraw || (look === 'blank' && !decorated));
  const isThin = !isPoint && sides.some((side) => side < SMALLEST);
  if (
    look === 'loose' ||
    (isThin && (look !== 'blank' || decorated)) ||
    box.some((side) => Math.abs(side) > FARTHEST)
  ) {
    throw new Rejection('content-covered');
  }
}

/** The visible boxes of the update's signature, and of every field that is still empty. */
export async function checkSignatureFields(step: Step): Promise<{ signed: PageBox[]; empty: PageBox[] }> {
  const { before, after, pages } = step;
  const waiting = waitingNodes(before);
  const nodes = newNodes(step, waiting);
  const boxes = { signed: [] as PageBox[], empty: [] as PageBox[] };
  const placed = new Set<Dict>();
  for (const [index, [old, now]] of pages.entries()) {
    const added = gained(step, waiting, before.list(old, 'Annots'), after.list(now, 'Annots'));
    const widgets = added.map((item) => after.dict(item)!);
    for (const widget of widgets) {
      insist(nodes.get(widget)?.isSignature && after.get(widget, 'Subtype') === '/Widget');
      const isSigned = nodes.get(widget)!.value !== null;
      await checkLook(step, widget, isSigned);
      if (!widget.has('P') || after.dict(widget, 'P') === now) placed.add(widget);
      const rectangle = boxOf(after, after.get(widget, 'Rect'));
      if (isVisible(after, widget)) boxes[isSigned ? 'signed' : 'empty'].push({ page: index + 1, rectangle });
    }
    if (coversContent(after, now, widgets)) throw new Rejection('content-covered');
  }
  // A viewer may draw a widget on the page that it names, whether or not that page lists it.
  for (const node of nodes.keys()) {
    if (!node.has('Rect') || placed.has(node)) continue;
    insist(!isVisible(after, node) && (await appearanceOf(after, node)) === 'blank');
  }
  return boxes;
}
