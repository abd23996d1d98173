import type { Ref, Value } from '../pdf/syntax.ts';
import type { Place } from '../pdf/xref.ts';

/** An object as the grammar found it. */
export type Definition = {
  number: number;
  place: NonNullable<Place>;
  value: Value;
  references: Ref[];
  keysWithReals: Set<string>;
};
