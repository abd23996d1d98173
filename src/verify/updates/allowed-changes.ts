// Everything that a viewer reaches from the catalog must be as it was, but for what signing needs.
import type { Addition } from '../additions.ts';
import type { Revision } from '../pdf/revision.ts';
import type { Dict } from '../pdf/syntax.ts';
import { Rejection } from '../problems.ts';
import { Comparison } from './object-comparison.ts';
import { keepsTitle } from './properties.ts';
import { checkSignatureFields, waitingNodes, type Countersignature, type Step } from './signature-fields.ts';

/** None of these is drawn on a page. `DSS` holds the certificates and revocation lists of signatures. */
const FREE_IN_CATALOG = ['AcroForm', 'DSS', 'Metadata', 'Extensions', 'Version'];
const FREE_IN_PAGE = ['Annots', 'Tabs'];

/** Throws a Rejection unless the pages, the attachments and the catalog are as they were. */
export function compareContent(before: Revision, after: Revision): Step {
  const comparison = new Comparison(before, after);
  const [oldPages, newPages] = [before.pages(), after.pages()];
  if (oldPages.length !== newPages.length) throw new Rejection('pages-changed');
  const pages = oldPages.map((page, index): [Dict, Dict] => [page, newPages[index]!]);
  for (const pair of pages) comparison.settle(...pair);
  comparison.settle(before.catalog, after.catalog);

  const sameKey = (key: string): boolean => comparison.same(before.catalog.get(key), after.catalog.get(key));
  if (!sameKey('Pages') || !pages.every((pair) => comparison.sameEntries(...pair, FREE_IN_PAGE))) {
    throw new Rejection('pages-changed');
  }
  if (!sameKey('Names') || !sameKey('AF')) throw new Rejection('attachment-changed');
  const version = after.get(after.catalog, 'Version') ?? '/1.7';
  if (
    !comparison.sameEntries(before.catalog, after.catalog, FREE_IN_CATALOG) ||
    !/^\/[12]\.\d$/.test(String(version))
  ) {
    throw new Rejection('structure-changed');
  }
  return { before, after, comparison, pages };
}

/** What one update added. Throws a Rejection if it did anything that signing does not need. */
export async function additionsBetween(
  before: Revision,
  after: Revision,
  closing?: Countersignature,
): Promise<Addition[]> {
  const step = { ...compareContent(before, after), closing };
  const { signed, empty } = await checkSignatureFields(step);
  const by = closing?.report.timestamp === false ? closing.report.signer : undefined;
  if (!(await keepsTitle(before, after, by !== undefined))) throw new Rejection('retitled');

  // A comparison that has met a difference is spent, so each of these takes its own.
  const differs = (from: 'catalog' | 'trailer', key: string): boolean =>
    !new Comparison(before, after).same(before[from].get(key), after[from].get(key));
  const additions: Addition[] = [];
  if (closing)
    additions.push({
      kind: by === undefined ? 'timestamp' : 'signature',
      by: closing.report.signer,
      boxes: signed,
    });
  const [waited, waits] = [waitingNodes(before), waitingNodes(after)];
  const known = new Set(
    [...waited].filter((node) => node.has('Rect')).map((node) => String(before.list(node, 'Rect'))),
  );
  const moved = [...waits].some((node) => node.has('Rect') && !known.has(String(after.list(node, 'Rect'))));
  if (waits.size > waited.size || moved) additions.push({ kind: 'empty-fields', by, boxes: empty });
  if (after.catalog.has('DSS') && differs('catalog', 'DSS')) additions.push({ kind: 'validation-data', by });
  // An update that nobody signed must at least serve a signature.
  if (additions.length === 0) throw new Rejection('structure-changed');
  if (differs('trailer', 'Info') || differs('catalog', 'Metadata'))
    additions.push({ kind: 'properties', by });
  // Some viewers would follow it all the same, to an object that was never looked at.
  if (after.metStaleReference) throw new Rejection('structure-changed');
  return additions;
}
