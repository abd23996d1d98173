import type { Stamp } from '../../diary/types.ts';
import type { Revision } from './revision.ts';
import type { Dict, Value } from './syntax.ts';
import { readTextString } from './text-string.ts';

/** A field or a widget, with the type and value that it inherits (ISO 32000-1, 12.7.3.1). */
export type FormNode = { parent?: Dict; isSignature: boolean; value: Value };

/** Every node of the form. It inherits along `Kids`, since a widget may not name its `Parent`. */
export function formNodes(pdf: Revision): Map<Dict, FormNode> {
  const parents = new Map<Dict | undefined, Dict>();
  const nodes = new Map<Dict, FormNode>();
  for (const node of pdf.tree(pdf.list(pdf.catalog, 'AcroForm', 'Fields'))) {
    const parent = parents.get(node);
    const above = parent && nodes.get(parent);
    const isSignature = node.has('FT') ? pdf.get(node, 'FT') === '/Sig' : !!above?.isSignature;
    nodes.set(node, { parent, isSignature, value: pdf.get(node, 'V') ?? above?.value ?? null });
    for (const kid of pdf.list(node, 'Kids')) parents.set(pdf.dict(kid), node);
  }
  return nodes;
}

/** Reads every page, so it is for the rare file that needs it. */
export const annotations = (pdf: Revision): Dict[] =>
  pdf.pages().flatMap((page) => pdf.list(page, 'Annots').flatMap((item) => pdf.dict(item) ?? []));

/** The signature dictionaries of the form, and of any further `widgets`, each once. */
export function signatureValues(pdf: Revision, widgets: Dict[] = []): Dict[] {
  const values = [
    ...[...formNodes(pdf).values()].map(({ isSignature, value }) => isSignature && value),
    ...widgets.map((widget) => pdf.inherited(widget, 'FT') === '/Sig' && pdf.get(widget, 'V')),
  ];
  return [...new Set(values.filter((value) => value instanceof Map))];
}

/** ISO 32000-1, 7.9.4. */
export function readDate(value: Value): Stamp | undefined {
  const parts = /^D:(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)?(?:([+-])(\d\d)'?(\d\d)?)?/.exec(
    readTextString(value),
  );
  if (!parts) return undefined;
  const part = (index: number): number => Number(parts[index] ?? 0);
  const minutes = part(8) * 60 + part(9);
  const offset = parts[7] === '-' ? 0 - minutes : minutes;
  return { at: Date.UTC(part(1), part(2) - 1, part(3), part(4), part(5) - offset, part(6)), offset };
}
