import type { Stamp } from '../../diary/types.ts';
import type { Revision } from './revision.ts';
import { textOf, type Dict, type Value } from './syntax.ts';

/** Every node of the form: fields, and the widgets that show them. */
export const formNodes = (pdf: Revision): Dict[] => pdf.tree(pdf.list(pdf.catalog, 'AcroForm', 'Fields'));

export const isSignatureField = (pdf: Revision, node: Dict): boolean => pdf.inherited(node, 'FT') === '/Sig';

/** Reads every page, so it is for the rare file that needs it. */
export const annotations = (pdf: Revision): Dict[] =>
  pdf.pages().flatMap((page) => pdf.list(page, 'Annots').flatMap((item) => pdf.dict(item) ?? []));

/** The signature dictionaries of some fields or widgets, each once. */
export const signatureValues = (pdf: Revision, nodes: Dict[] = formNodes(pdf)): Dict[] => [
  ...new Set(nodes.flatMap((node) => (isSignatureField(pdf, node) && pdf.dict(node, 'V')) || [])),
];

/** ISO 32000-1, 7.9.4. */
export function readDate(value: Value): Stamp | undefined {
  const parts = /^D:(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)?(?:([+-])(\d\d)'?(\d\d)?)?/.exec(textOf(value));
  if (!parts) return undefined;
  const part = (index: number): number => Number(parts[index] ?? 0);
  const minutes = part(8) * 60 + part(9);
  const offset = parts[7] === '-' ? 0 - minutes : minutes;
  return { at: Date.UTC(part(1), part(2) - 1, part(3), part(4), part(5) - offset, part(6)), offset };
}
