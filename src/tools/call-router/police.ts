// The choice between the two police forces. The plan gives criteria, and no table of who is competent where.
import { isCounted, valueOf, type Row } from '../../forms/rows.ts';
import { FIELD } from './fields.ts';
import { destinationOf } from './routing.ts';
import { sheetName } from './sheet-routing.ts';
import type { Police, RouterData } from './types.ts';

export type Split = { counts: [force: string, calls: number][]; next: string };

/** How the calls that were split evenly have gone so far, and the force that is behind. */
export function evenSplit(data: RouterData, { forces, criteria }: Police, rows: Row[]): Split {
  const even = criteria.find((each) => each.even)?.name;
  const split = rows.filter((row) => isCounted(row) && valueOf(row, FIELD.criterion) === even);
  const counts = forces.map((id): [string, number] => {
    const name = sheetName(destinationOf(data, id));
    return [name, split.filter((row) => valueOf(row, FIELD.recipient) === name).length];
  });
  return { counts, next: counts.toSorted((one, other) => one[1] - other[1])[0]![0] };
}
