import type { Position } from '../types.ts';

export type Reading = { position: Position } | { error: string };

export const EXAMPLES = {
  dms: `42°25'10,5" N 12°06'30" E`,
  degrees: '42,41958 12,10833',
  utm: '33T 262104 4700412',
};
