import { fieldOf, optionsOf } from '../../forms/rows.ts';
import type { Form } from '../../plan/types.ts';
import { callsOf, fillsOf } from './classify.ts';
import { FIELD, YES } from './fields.ts';
import { destinationOf } from './routing.ts';
import { recipientsOf, redirectsOf, sheetName } from './sheet-routing.ts';
import type { RouterData } from './types.ts';

/** The quality measures read these, and must come out the same in a copy without personal data. */
const COUNTED = [
  FIELD.category,
  FIELD.special,
  FIELD.improper,
  FIELD.language,
  FIELD.recipient,
  FIELD.seat,
  FIELD.closure,
  FIELD.seconds,
];

/** Every value that the router can write on the sheet, with its field. */
function writtenValues(data: RouterData): [string, string][] {
  const { forces = [], criteria = [] } = data.police ?? {};
  const inField = (id: string, values: string[]): [string, string][] => values.map((value) => [id, value]);
  return [
    ...data.categories.flatMap(callsOf).flatMap((call) => Object.entries(fillsOf(call))),
    ...inField(FIELD.recipient, recipientsOf(data).map(sheetName)),
    ...inField(
      FIELD.closure,
      recipientsOf(data).flatMap(({ closure }) => closure ?? []),
    ),
    ...inField(
      FIELD.force,
      forces.map((id) => sheetName(destinationOf(data, id))),
    ),
    ...inField(
      FIELD.criterion,
      criteria.map(({ name }) => name),
    ),
    ...inField(FIELD.improper, data.quality?.falseCalls ?? []),
    ...[FIELD.departs, FIELD.priority, ...redirectsOf(data).map(({ id }) => id)].flatMap((id) =>
      inField(id, [YES]),
    ),
  ];
}

/** Where a form and the router's data disagree, so that a call could not be recorded. */
export function sheetProblems(form: Form, data: RouterData): string[] {
  const written = writtenValues(data);
  const needed = [...Object.values(FIELD), ...written.map(([id]) => id)];
  const refused = written.filter(([id, value]) => {
    const field = fieldOf(form, id);
    return field && value && optionsOf(field).length > 0 && !optionsOf(field).includes(value);
  });
  const routes = [...data.categories.flatMap(callsOf).map(({ event }) => event), ...redirectsOf(data)];
  const unsendable = routes
    .map(({ to = [] }) => to)
    .filter(
      (to) => to.length > 1 || (to[0] !== data.police?.competent && !destinationOf(data, to[0]!).closure),
    );
  return [
    ...new Set([
      ...(form.kind === 'list' ? [] : ['A call sheet is a list. Write "kind: list".']),
      ...needed.filter((id) => !fieldOf(form, id)).map((id) => `The tool needs a field "${id}". Add it.`),
      ...refused.map(
        ([id, value]) => `The tool writes "${value}" in "${id}". Add it to that field's options.`,
      ),
      ...COUNTED.filter((id) => fieldOf(form, id)?.personal).map(
        (id) => `The quality measures count "${id}". Do not mark it personal.`,
      ),
      ...unsendable.map(
        (to) => `A call cannot go to "${to.join(', ')}". Name one destination that has a "closure".`,
      ),
    ]),
  ];
}
