// Everything that a viewer reaches from the catalog must be as it was, but for what signing needs.
import { formNodes, isSignatureField } from '../pdf/fields.ts';
import type { Revision } from '../pdf/revision.ts';
import { Ref, type Dict, type Value } from '../pdf/syntax.ts';
import type { Problem } from '../problems.ts';
import { coversContent, isVisible } from './covered-content.ts';
import { Comparison } from './object-comparison.ts';

/** None of these is drawn on a page. `DSS` holds the certificates and revocation lists of signatures. */
const FREE_IN_CATALOG = ['AcroForm', 'DSS', 'Metadata', 'Extensions', 'Version'];
const FREE_IN_FORM = ['Fields', 'SigFlags', 'DA', 'DR', 'NeedAppearances'];
const FREE_IN_PAGE = ['Annots', 'Tabs'];
const ACTIONS = ['A', 'AA'];

type Step = { before: Revision; after: Revision; comparison: Comparison };

/** A field that waits for a signature is judged afresh in each revision, like a new one. */
const isBlank = (pdf: Revision, node: Dict | undefined): boolean =>
  !!node && isSignatureField(pdf, node) && pdf.inherited(node, 'V') === null;

const numberOf = (value: Value): number | undefined => (value instanceof Ref ? value.number : undefined);

/** The fields or annotations that a list gained, or undefined if it lost or changed any. */
function gained({ before, comparison }: Step, old: Value[], now: Value[]): Value[] | undefined {
  const kept = old.filter((item) => !isBlank(before, before.dict(item)));
  const added: Value[] = [];
  let next = 0;
  for (const item of now) {
    if (next === kept.length || numberOf(item) !== numberOf(kept[next]!)) added.push(item);
    else if (!comparison.same(kept[next++], item)) return undefined;
  }
  return next === kept.length ? added : undefined;
}

const isInert = (pdf: Revision, node: Dict): boolean =>
  isSignatureField(pdf, node) && !ACTIONS.some((key) => node.has(key));

/** The nodes that the form gained, or undefined if it changed in any other way. */
function newFields(step: Step): Set<Dict> | undefined {
  const { before, after, comparison } = step;
  const [old, now] = [before, after].map((pdf) => pdf.dict(pdf.catalog, 'AcroForm') ?? new Map());
  const added = gained(step, before.list(old, 'Fields'), after.list(now, 'Fields'));
  if (!added || !comparison.sameEntries(old!, now!, FREE_IN_FORM)) return undefined;
  const nodes = after.tree(added);
  return nodes.every((node) => isInert(after, node)) ? new Set(nodes) : undefined;
}

function widgetProblem(step: Step, pages: [Dict, Dict][], signed: boolean): Problem | undefined {
  const { before, after } = step;
  const fields = newFields(step);
  if (!fields) return 'annotations-changed';
  for (const [old, now] of pages) {
    const added = gained(step, before.list(old, 'Annots'), after.list(now, 'Annots'));
    if (!added) return 'annotations-changed';
    const widgets = added.map((item) => after.dict(item));
    for (const widget of widgets) {
      if (!widget || !fields.has(widget) || after.get(widget, 'Subtype') !== '/Widget') {
        return 'annotations-changed';
      }
      // Nobody answers for what an unsigned update draws.
      if (!signed && isVisible(after, widget) && (widget.has('AP') || widget.has('MK'))) {
        return 'annotations-changed';
      }
    }
    if (coversContent(after, now, widgets as Dict[])) return 'content-covered';
  }
  return undefined;
}

/** An update that nobody signed must at least serve a signature: with its DSS, or a field for it. */
function servesSignature({ before, after, comparison }: Step): boolean {
  if (formNodes(after).length > formNodes(before).length) return true;
  return after.catalog.has('DSS') && !comparison.same(before.catalog.get('DSS'), after.catalog.get('DSS'));
}

/** What an update changed beyond adding signatures. It is `signed` if some later signature covers it. */
export function changeBetween(before: Revision, after: Revision, signed: boolean): Problem | undefined {
  if (after.trailer.has('Encrypt')) return 'structure-changed';
  const comparison = new Comparison(before, after);
  const step = { before, after, comparison };
  const [oldPages, newPages] = [before.pages(), after.pages()];
  if (oldPages.length !== newPages.length) return 'pages-changed';
  const pages = oldPages.map((page, index): [Dict, Dict] => [page, newPages[index]!]);
  for (const pair of pages) comparison.settle(...pair);
  comparison.settle(before.catalog, after.catalog);

  const sameKey = (key: string): boolean => comparison.same(before.catalog.get(key), after.catalog.get(key));
  if (!sameKey('Pages') || !pages.every((pair) => comparison.sameEntries(...pair, FREE_IN_PAGE))) {
    return 'pages-changed';
  }
  if (!sameKey('Names') || !sameKey('AF')) return 'attachment-changed';
  if (!comparison.sameEntries(before.catalog, after.catalog, FREE_IN_CATALOG)) return 'structure-changed';
  return (
    widgetProblem(step, pages, signed) ?? (signed || servesSignature(step) ? undefined : 'structure-changed')
  );
}
