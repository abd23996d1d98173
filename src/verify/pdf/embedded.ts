import type { Revision } from './revision.ts';
import type { Value } from './syntax.ts';
import { readTextString } from './text-string.ts';

export type Embedded = { name: string; specification: Value };

/** ISO 32000-1, 7.11.4: the name tree of embedded files, as a viewer lists it. */
export function embeddedFiles(pdf: Revision): Embedded[] {
  return pdf.tree([pdf.get(pdf.catalog, 'Names', 'EmbeddedFiles')]).flatMap((node) => {
    const pairs = pdf.list(node, 'Names');
    return pairs.flatMap((key, index) =>
      index % 2 === 0 ? { name: readTextString(pdf.get(key)), specification: pdf.get(pairs[index + 1]) } : [],
    );
  });
}
